import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import Module from 'node:module'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { commandLine } from '../../scripts/build.mjs'
import { runCli, startProgram } from '../support/cli'
import { needCapture } from '../support/needs'
import { scratchFolder } from '../support/scratch'

const built = dirname(commandLine)
const caches = () => readdirSync(built).filter((name) => name.endsWith('.cache'))

test('the Node that made the build takes its bytecode', async () => {
  const script = `const { readFileSync } = require('fs')
    const [code, cache] = process.argv.slice(1).map((path) => readFileSync(path))
    console.log(new vm.Script(code.toString(), { cachedData: cache }).cachedDataRejected)`
  const wrapped = join(scratchFolder(), 'wrapped.js')
  writeFileSync(wrapped, Module.wrap(readFileSync(join(built, 'program.js'), 'utf8')))
  const { stdout } = await startProgram(process.execPath, [
    '-e',
    script,
    wrapped,
    join(built, `program.js.${process.version}.cache`),
  ]).ended
  expect(stdout.trim()).toBe('false')
})

test('bytecode that V8 refuses changes nothing', async (context) => {
  const args = ['guide', needCapture(context, 'sections/japan-isdb-t.bin')]
  const copy = scratchFolder()
  cpSync(built, copy, { recursive: true })
  expect(caches().length).toBeGreaterThan(3)
  // The second word of V8's header stands for its version.
  for (const name of caches()) writeFileSync(join(copy, name), readFileSync(join(copy, name)).fill(1, 4, 8))
  const [usual, other] = await Promise.all([
    runCli(args),
    startProgram(process.execPath, [join(copy, 'nownext.js'), ...args]).ended,
  ])
  expect(usual.stdout).toMatch(/\p{Script=Han}/u)
  expect(other).toEqual(usual)
})
