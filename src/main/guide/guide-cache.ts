import { readFile } from 'node:fs/promises'
import { STANDARDS } from '@shared/standard'
import writeFileAtomic from 'write-file-atomic'
import { crc32 } from '../mpeg/crc'
import { splitSections } from '../mpeg/section'
import type { ContextMaker, DecodingContext } from '../si/context'
import { contextMaker } from '../si/standards'
import { readTable } from '../si/tables'
import type { Guide } from './guide'

/** Raw sections follow. The broadcast refills the guide, so a cache of another version is passed over. */
const SIGNATURE = Buffer.from('NowNext guide cache 1\n')

/** A short section of our own, whose text names the standard and the source of the sections behind it. */
const ORIGIN_TABLE_ID = 0xfe
const LONGEST_ORIGIN = 0xff

function writeOrigin({ standard, sourceId }: DecodingContext): Buffer {
  const text = Buffer.from(`${standard} ${sourceId ?? ''}`).subarray(0, LONGEST_ORIGIN)
  return Buffer.concat([Buffer.of(ORIGIN_TABLE_ID, 0, text.length), text])
}

function readOrigin(section: Uint8Array, makeContext: ContextMaker): DecodingContext | null {
  const [name, ...words] = Buffer.from(section.subarray(3)).toString().split(' ')
  const standard = STANDARDS.find((known) => known === name)
  return standard ? makeContext(standard, words.join(' ') || null) : null
}

export async function loadGuideCache(
  path: string,
  guide: Guide,
  makeContext: ContextMaker = contextMaker(),
): Promise<void> {
  const bytes = await readFile(path).catch(() => null)
  if (!bytes?.subarray(0, SIGNATURE.length).equals(SIGNATURE)) return
  let context: DecodingContext | null = null
  splitSections(bytes.subarray(SIGNATURE.length), (section) => {
    if (section[0] === ORIGIN_TABLE_ID) context = readOrigin(section, makeContext)
    const table = context && crc32(section) === 0 ? readTable(new Uint8Array(section), context) : null
    if (table && context) guide.absorb(table, context)
  })
}

export async function saveGuideCache(path: string, guide: Guide): Promise<void> {
  const parts: Uint8Array[] = [SIGNATURE]
  let last: DecodingContext | undefined
  for (const { bytes, context } of guide.rawSections()) {
    if (context.standard !== last?.standard || context.sourceId !== last.sourceId) parts.push(writeOrigin(context))
    parts.push(bytes)
    last = context
  }
  await writeFileAtomic(path, Buffer.concat(parts), { fsync: false })
}
