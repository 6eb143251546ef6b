import { readFile } from 'node:fs/promises'
import writeFileAtomic from 'write-file-atomic'
import { crc32 } from '../mpeg/crc'
import { splitSections } from '../mpeg/section'
import { readTable } from '../si/tables'
import type { TextOptions } from '../si/text/dvb-text'
import type { Guide } from './guide'

/** Raw sections follow. The broadcast refills the guide, so a cache of another version is passed over. */
const SIGNATURE = Buffer.from('NowNext guide cache 1\n')

export async function loadGuideCache(path: string, guide: Guide, text: TextOptions): Promise<void> {
  const bytes = await readFile(path).catch(() => null)
  if (!bytes?.subarray(0, SIGNATURE.length).equals(SIGNATURE)) return
  splitSections(bytes.subarray(SIGNATURE.length), (section) => {
    const table = crc32(section) === 0 ? readTable(new Uint8Array(section), text) : null
    if (table?.kind === 'eit') guide.add(table, text)
  })
}

export async function saveGuideCache(path: string, guide: Guide): Promise<void> {
  await writeFileAtomic(path, Buffer.concat([SIGNATURE, ...guide.rawSections()]), { fsync: false })
}
