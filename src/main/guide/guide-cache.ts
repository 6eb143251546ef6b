import { open, rename, rm, stat, writeFile } from 'node:fs/promises'
import { STANDARDS } from '@shared/standard'
import { crc32 } from '../mpeg/crc'
import { splitSections } from '../mpeg/section'
import type { ContextMaker, DecodingContext } from '../si/context'
import { contextMaker } from '../si/standards'
import { readTable } from '../si/tables'
import { isEit } from '../si/tables/ids'
import type { Guide } from './guide'
import type { RawSection } from './service-schedule'

/** Raw sections follow. The broadcast refills the guide, so a cache of another version is passed over. */
const SIGNATURE = Buffer.from('NowNext guide cache 1\n')

/** A short section of our own, whose text names the standard and the source of the sections behind it. */
const ORIGIN_TABLE_ID = 0xfe
const LONGEST_ORIGIN = 0xff
/** Some 5 ms of decoding. */
const PIECE_SIZE = 256 * 1024

function writeOrigin({ standard, sourceId }: DecodingContext): Buffer {
  const text = Buffer.from(`${standard} ${sourceId ?? ''}`).subarray(0, LONGEST_ORIGIN)
  return Buffer.concat([Buffer.of(ORIGIN_TABLE_ID, 0, text.length), text])
}

function readOrigin(section: Uint8Array, makeContext: ContextMaker): DecodingContext | null {
  const [name, ...words] = Buffer.from(section.subarray(3)).toString().split(' ')
  const standard = STANDARDS.find((known) => known === name)
  return standard ? makeContext(standard, words.join(' ') || null) : null
}

/** Reads in pieces, so that the file is never in memory beside the guide, and others get their turn. */
export async function loadGuideCache(
  path: string,
  guide: Guide,
  makeContext: ContextMaker = contextMaker(),
): Promise<void> {
  const file = await open(path).catch(() => null)
  if (!file) return
  let context: DecodingContext | null = null
  const absorb = (section: Uint8Array): void => {
    if (section[0] === ORIGIN_TABLE_ID) context = readOrigin(section, makeContext)
    // The guide takes its own copy of an EIT section.
    const bytes = isEit(section[0]!) ? section : new Uint8Array(section)
    const table = context && crc32(bytes) === 0 ? readTable(bytes, context) : null
    if (table && context) guide.absorb(table, context)
  }
  const piece = Buffer.allocUnsafe(PIECE_SIZE)
  // Views of a plain array cost less than a Buffer's.
  const plain = new Uint8Array(piece.buffer, piece.byteOffset, PIECE_SIZE)
  const read = async (at: number, length: number): Promise<number> =>
    (await file.read(piece, at, length, null).catch(() => null))?.bytesRead ?? 0
  try {
    if (!piece.subarray(0, await read(0, SIGNATURE.length)).equals(SIGNATURE)) return
    for (let carried = 0, added; (added = await read(carried, PIECE_SIZE - carried)) > 0;) {
      const filled = carried + added
      carried = piece.copy(piece, 0, splitSections(plain.subarray(0, filled), absorb), filled)
    }
  } finally {
    await file.close()
  }
}

/** A piece is valid until the next is asked for. */
function* inPieces(sections: Iterable<RawSection>): Iterable<Uint8Array> {
  const piece = Buffer.allocUnsafe(PIECE_SIZE)
  let size = SIGNATURE.copy(piece)
  let last: DecodingContext | undefined
  for (const { bytes, context } of sections) {
    const sameOrigin = context.standard === last?.standard && context.sourceId === last.sourceId
    for (const part of sameOrigin ? [bytes] : [writeOrigin(context), bytes]) {
      if (size + part.length > PIECE_SIZE) {
        yield piece.subarray(0, size)
        size = 0
      }
      piece.set(part, size)
      size += part.length
    }
    last = context
  }
  yield piece.subarray(0, size)
}

/** Returns the file's size. */
export async function saveGuideCache(path: string, guide: Guide): Promise<number> {
  const unfinished = `${path}.part`
  try {
    await writeFile(unfinished, inPieces(guide.rawSections()))
    await rename(unfinished, path)
  } finally {
    await rm(unfinished, { force: true })
  }
  return (await stat(path)).size
}
