import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir, totalmem } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { benchDecoding } from './decoding'
import { benchLoad } from './load'
import { benchPlanning } from './planning'
import { benchSpeed } from './speed'
import { benchWindow } from './window'
import { benchXmltv } from './xmltv'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { minutes: { type: 'string', default: '10' }, child: { type: 'boolean' } },
})

const parts: Record<string, (folder: string) => Promise<void>> = {
  speed: benchSpeed,
  decoding: benchDecoding,
  xmltv: benchXmltv,
  planning: benchPlanning,
  window: benchWindow,
  load: (folder) => benchLoad(folder, Number(values.minutes)),
}

const unknown = positionals.find((name) => !(name in parts))
if (unknown) {
  console.error(`There is no benchmark named ${unknown}. They are: ${Object.keys(parts).join(', ')}.`)
  process.exit(2)
}

const names = positionals.length > 0 ? positionals : Object.keys(parts)
if (!values.child)
  console.log(`${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`)
for (const name of names) {
  if (names.length > 1) {
    // Each has a process of its own, so that none meets the garbage of another.
    execFileSync(process.execPath, [process.argv[1]!, name, '--child', '--minutes', values.minutes], {
      stdio: 'inherit',
    })
    continue
  }
  console.log(`\n== ${name}`)
  const folder = mkdtempSync(join(tmpdir(), 'nownext-bench-'))
  await parts[name]!(folder).finally(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }))
}
