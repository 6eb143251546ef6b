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
  options: { minutes: { type: 'string', default: '10' } },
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

console.log(`${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`)
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
  console.log(`\n== ${name}`)
  const folder = mkdtempSync(join(tmpdir(), 'nownext-bench-'))
  await parts[name]!(folder).finally(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }))
}
