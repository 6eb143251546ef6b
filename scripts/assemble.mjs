import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import loadWabt from 'wabt'

const stem = join(import.meta.dirname, '../src/main/mpeg/packet-routines')

/** The packet routines as a WebAssembly module, in base64. */
export async function assemble() {
  const parsed = (await loadWabt()).parseWat(`${stem}.wat`, readFileSync(`${stem}.wat`, 'utf8'))
  parsed.validate()
  return Buffer.from(parsed.toBinary({}).buffer).toString('base64')
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const comment = '/** Made from packet-routines.wat by `npm run assemble`. */'
  writeFileSync(`${stem}.ts`, `${comment}\nexport const PACKET_ROUTINES =\n  '${await assemble()}'\n`)
}
