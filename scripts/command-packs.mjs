import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import Module from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { buildSync, transformSync } from 'esbuild'

/** The commands whose start is a good part of their time, and the arguments with which each is rehearsed. */
const REHEARSALS = {
  guide: ['sample.ts'],
  tables: ['sample.ts'],
  record: ['sample.ts', '--service', '105', '--out', 'recorded.ts'],
}

/** One script that gives, by their names, the chunks that a command needs at once. */
function packOf(command, bundle, dir) {
  const entry = new RegExp(`src.main.cli.(program|${command})\\.ts$`)
  const chunks = new Set(Object.values(bundle).filter(({ moduleIds }) => moduleIds?.some((id) => entry.test(id))))
  for (const { imports } of chunks) for (const name of imports) if (bundle[name]) chunks.add(bundle[name])
  const members = [...chunks].flatMap(({ fileName }) => {
    const source = readFileSync(join(dir, fileName), 'utf8')
    // A Script cannot use import().
    return /\bimport\(/.test(source) ? [] : `'./${fileName}': ${Module.wrap(source).replace(/;$/, '')}`
  })
  const { code } = transformSync(`({${members.join()}})`, { minifyIdentifiers: true, minifyWhitespace: true })
  // esbuild leaves regular expressions alone, and one wide character doubles the size of the source in memory.
  return code.replace(/[\u0080-\uffff]/g, (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** Writes the packs that src/main/cli/main.ts loads, each with the bytecode of what ran in a rehearsal. */
export const commandPacks = {
  name: 'command-packs',
  writeBundle({ dir }, bundle) {
    const folder = mkdtempSync(join(tmpdir(), 'nownext-build-'))
    const run = (...args) => execFileSync(process.execPath, args, { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] })
    try {
      buildSync({
        entryPoints: ['scripts/sample-broadcast.ts'],
        tsconfig: 'tsconfig.node.json',
        bundle: true,
        platform: 'node',
        outfile: join(folder, 'sample.cjs'),
      })
      run('sample.cjs', 'sample.ts')
      for (const [command, args] of Object.entries(REHEARSALS)) {
        writeFileSync(join(dir, `${command}.pack`), packOf(command, bundle, dir))
        run('--require', resolve('scripts/save-bytecode.cjs'), join(dir, 'nownext.js'), command, ...args)
      }
    } catch (error) {
      this.warn(`Some commands will start more slowly, as they could not be rehearsed: ${error.message}`)
    } finally {
      rmSync(folder, { recursive: true, force: true })
    }
  },
}
