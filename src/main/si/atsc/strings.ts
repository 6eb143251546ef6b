import iconv from 'iconv-lite'
import type { BitReader } from '../../mpeg/bit-reader'
import { decompress } from './huffman'
import { DESCRIPTION_TREES, TITLE_TREES, type HuffmanTrees } from './huffman-trees'

/** One text in several languages. A string is null if it uses a mode or a compression that is not decoded. */
export type MultipleString = { language: string; text: string | null }[]

/** A/65 table 6.40 */
const NO_COMPRESSION = 0x00
const COMPRESSIONS: Record<number, HuffmanTrees> = { 0x01: TITLE_TREES, 0x02: DESCRIPTION_TREES }

/** Table 6.41. These modes are the high byte of each character. */
const UNICODE_PAGES: [first: number, last: number][] = [
  [0x00, 0x06],
  [0x09, 0x10],
  [0x20, 0x27],
  [0x30, 0x33],
]
const UTF_16 = 0x3f
/** Compressed text has mode 0x00 now, and had "not applicable" in the first editions. */
const COMPRESSED_MODES = [0x00, 0xff]

/** Without control codes, and halves of surrogate pairs. */
function plain(text: string): string {
  return text.replace(/[^\P{Cc}\n]|\p{Cs}/gu, '')
}

/** Up to the first NUL, which pads a short name. */
function utf16Units(bytes: Uint8Array): string {
  return iconv.decode(Buffer.from(bytes), 'utf-16be').split('\0')[0]!
}

export function decodeUtf16(bytes: Uint8Array): string {
  return plain(utf16Units(bytes))
}

function readSegment(bits: BitReader): string | null {
  const compression = bits.read(8)
  const mode = bits.read(8)
  const bytes = bits.bytes(bits.read(8))
  if (bytes.length === 0) return ''
  if (compression !== NO_COMPRESSION) {
    const trees = COMPRESSIONS[compression]
    return trees && COMPRESSED_MODES.includes(mode) ? decompress(bytes, trees) : null
  }
  if (mode === UTF_16) return utf16Units(bytes)
  if (!UNICODE_PAGES.some(([first, last]) => mode >= first && mode <= last)) return null
  return String.fromCharCode(...Array.from(bytes, (byte) => (mode << 8) | byte))
}

/** A/65 §6.10. A field of no length holds no strings. */
export function readMultipleString(bits: BitReader): MultipleString {
  if (bits.bytesLeft === 0) return []
  return Array.from({ length: bits.read(8) }, () => {
    const language = String.fromCharCode(...bits.bytes(3))
    const segments = Array.from({ length: bits.read(8) }, () => readSegment(bits))
    return { language, text: segments.includes(null) ? null : plain(segments.join('')) }
  })
}

/** A multiple string with its length in front. */
export function readSizedMultipleString(bits: BitReader): MultipleString {
  return readMultipleString(bits.slice(bits.read(8)))
}

export function firstText(strings: MultipleString = []): string {
  return strings.find(({ text }) => text)?.text?.trim() ?? ''
}
