import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

export const root = join(import.meta.dirname, '..')
export const commandLine = join(root, 'out/main/nownext.js')

const INPUTS = ['src', 'resources', 'scripts', 'package.json', 'package-lock.json', 'electron.vite.config.ts']
const stampFile = join(root, 'out/.sources')

function filesUnder(path) {
  if (!existsSync(path)) return []
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesUnder(join(path, name))) : [path]
}

function hashInputs() {
  const hash = createHash('sha256')
  for (const file of INPUTS.flatMap((input) => filesUnder(join(root, input))))
    hash.update(file).update(readFileSync(file))
  return hash.digest('hex')
}

/** Builds out/, unless it was made from exactly these sources. */
export function buildIfNeeded() {
  const stamp = hashInputs()
  if (existsSync(commandLine) && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return
  console.error('Building NowNext…')
  rmSync(stampFile, { force: true })
  const builder = join(root, 'node_modules/electron-vite/bin/electron-vite.js')
  // A test run sets NODE_ENV, which would otherwise give Vue's development build.
  const env = { ...process.env, NODE_ENV: 'production' }
  const { status } = spawnSync(process.execPath, [builder, 'build', '--logLevel', 'warn'], {
    cwd: root,
    env,
    stdio: ['ignore', 2, 2],
  })
  if (status !== 0) throw new Error('The build failed.')
  writeFileSync(stampFile, stamp)
}
