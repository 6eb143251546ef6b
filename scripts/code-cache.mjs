import { readFileSync, writeFileSync } from 'node:fs'
import Module from 'node:module'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { Script } from 'node:vm'

/** The commands whose start is a good part of their time. */
const QUICK_COMMANDS = /src.main.cli.(program|guide|record|tables)\.ts$/

/** With every function in it, and not just those that run at once. */
function bytecodeOf(source, filename) {
  setFlagsFromString('--no-lazy')
  const script = new Script(Module.wrap(source), { filename })
  // V8 takes a cache only if it was saved under the same flags.
  setFlagsFromString('--lazy')
  return script.createCachedData()
}

/** Writes the bytecode that src/main/cli/main.ts loads. */
export const codeCache = {
  name: 'code-cache',
  writeBundle({ dir }, bundle) {
    const isQuick = ({ moduleIds = [] }) => moduleIds.some((id) => QUICK_COMMANDS.test(id))
    const chunks = new Set(Object.values(bundle).filter(isQuick))
    for (const { imports } of chunks) for (const name of imports) if (bundle[name]) chunks.add(bundle[name])
    for (const { fileName } of chunks) {
      const source = readFileSync(join(dir, fileName), 'utf8')
      // A Script cannot use import().
      if (!/\bimport\(/.test(source))
        writeFileSync(join(dir, `${fileName}.${process.version}.cache`), bytecodeOf(source, fileName))
    }
  },
}
