import { UserError } from '@shared/messages'
import iconv from 'iconv-lite'
import { composeAccent, isAccent, ISO_6937, iso6937Character } from './iso6937'

const SINGLE_BYTE = /^(iso-?6937|iso-?8859|windows-?125|cp125|koi8|latin)/i

/** EN 300 468 A.1. The ones that say nothing to a reader are dropped as the text is decoded. */
export const EMPHASIS_ON = '\x86'
export const EMPHASIS_OFF = '\x87'
const LINE_BREAK = '\x8a'

/** The name to use for a character set that a user has typed. */
export function resolveCharset(name: string): string {
  if (/^iso[-_ ]?6937$/i.test(name)) return ISO_6937
  if (!iconv.encodingExists(name) || /^(hex|base64)$/i.test(name))
    throw new UserError('stream.unknownCharset', { name })
  return name.toLowerCase()
}

function applyControlCodes(text: string, keepEmphasis: boolean): string {
  if (!/[^ -~\xa0-\ud7ff]/.test(text)) return text
  return text.replace(/[\p{Cc}\p{Cs}\ue080-\ue09f\ufeff\ufffd]/gu, (found) => {
    const control = /[\p{Cs}\ufeff\ufffd]/u.test(found) ? '' : String.fromCharCode(found.charCodeAt(0) & 0xff)
    if (control === LINE_BREAK || control === '\n') return '\n'
    if (control === '\t') return ' '
    return keepEmphasis && (control === EMPHASIS_ON || control === EMPHASIS_OFF) ? control : ''
  })
}

/** The UTF-16 unit of each byte, with the control codes applied; 0 for a byte that gives no text. */
function buildTable(charset: string, keepEmphasis: boolean): Uint16Array {
  const bytes = Array.from({ length: 256 }, (_, byte) => byte)
  const characters = charset === ISO_6937 ? bytes.map(iso6937Character) : iconv.decode(Buffer.from(bytes), charset)
  return Uint16Array.from(bytes, (byte) =>
    charset === ISO_6937 && isAccent(byte) ? 0 : applyControlCodes(characters[byte]!, keepEmphasis).charCodeAt(0) || 0,
  )
}

/** A section's text has fewer bytes than this, even once it is expanded. */
const LONGEST_TEXT = 0x10000
const units = new Uint16Array(LONGEST_TEXT)
const unitBytes = Buffer.from(units.buffer)
const narrowBytes = Buffer.alloc(LONGEST_TEXT)

/** Text that fits Latin-1 is built as such, since V8 then stores it in half the memory. */
function unitsToString(length: number, allBits: number): string {
  if (allBits > 0xff) return unitBytes.toString('utf16le', 0, length * 2)
  for (let at = 0; at < length; at++) narrowBytes[at] = units[at]!
  return narrowBytes.toString('latin1', 0, length)
}

/** A control code does not, even one that gives text, as a tab gives a space. */
function takesAccent(byte: number, table: Uint16Array): boolean {
  return (byte & 0x7f) >= 0x20 && table[byte] !== 0
}

/** ISO 6937's accents are 0 in its table, like the bytes that give no text, so plain letters take one test. */
function decodeByTable(bytes: Uint8Array, table: Uint16Array, hasAccents: boolean): string {
  const end = Math.min(bytes.length, LONGEST_TEXT)
  let length = 0
  let allBits = 0
  for (let at = 0; at < end; at++) {
    const unit = table[bytes[at]!]!
    if (unit !== 0) {
      allBits |= unit
      units[length++] = unit
    } else if (hasAccents && isAccent(bytes[at]!) && at + 1 < end && takesAccent(bytes[at + 1]!, table)) {
      const text = composeAccent(bytes[at]!, bytes[++at]!)
      for (let index = 0; index < text.length; index++) allBits |= units[length++] = text.charCodeAt(index)
    }
  }
  return unitsToString(length, allBits)
}

/** Finds a byte that means something else in the table than in Latin-1 with DVB's line break. */
function unlikeLatin1(table: Uint16Array): RegExp {
  const all = String.fromCharCode(...table.keys())
  const latin1 = all.replace(LINE_BREAK, '\n')
  const unlike = [...all].filter((_, byte) => table[byte] === 0 || table[byte] !== latin1.charCodeAt(byte))
  return new RegExp(`[${unlike.join('')}]`)
}

/** Most Western text has no such byte, and then needs no loop that V8 must first compile. */
function decodeAsLatin1(bytes: Uint8Array, unlike: RegExp): string | null {
  if (bytes.length > LONGEST_TEXT) return null
  narrowBytes.set(bytes)
  const text = narrowBytes.toString('latin1', 0, bytes.length)
  return unlike.test(text) ? null : text.replaceAll(LINE_BREAK, '\n')
}

/** Null unless it is all printable Latin-1, as most is. That is faster than Node's decoder and a check. */
function decodeLatinUtf8(bytes: Uint8Array): string | null {
  const end = bytes.length
  if (end > LONGEST_TEXT) return null
  let length = 0
  for (let at = 0; at < end; at++) {
    let code = bytes[at]!
    if (code < 0x20 || code > 0x7e) {
      if (code >> 1 !== 0b1100001 || ++at === end || bytes[at]! >> 6 !== 0b10) return null
      code = ((code & 0b11) << 6) | (bytes[at]! & 0x3f)
      if (code < 0xa0) return null
    }
    narrowBytes[length++] = code
  }
  return narrowBytes.toString('latin1', 0, length)
}

type Decoder = (bytes: Uint8Array) => string

function createDecoder(charset: string, keepEmphasis: boolean): Decoder {
  if (charset !== ISO_6937 && !iconv.encodingExists(charset)) return () => ''
  if (SINGLE_BYTE.test(charset)) {
    const table = buildTable(charset, keepEmphasis)
    const unlike = unlikeLatin1(table)
    return (bytes) => decodeAsLatin1(bytes, unlike) ?? decodeByTable(bytes, table, charset === ISO_6937)
  }
  const view = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  if (charset === 'utf-8')
    return (bytes) => decodeLatinUtf8(bytes) ?? applyControlCodes(view(bytes).toString(), keepEmphasis)
  if (charset === 'euc-kr' || charset === 'gb2312') {
    return (bytes) => applyControlCodes(decodeDoubleByte(view(bytes), charset), keepEmphasis)
  }
  return (bytes) => applyControlCodes(iconv.decode(view(bytes), charset), keepEmphasis)
}

/** The two-byte control codes (table A.2) are no characters of these sets, so they are taken out first. */
function decodeDoubleByte(bytes: Buffer, charset: string): string {
  let text = ''
  let from = 0
  for (let at = 0; at < bytes.length; at += bytes[at]! < 0x80 ? 1 : 2) {
    if (bytes[at] !== 0xe0 || (bytes[at + 1] ?? 0) >> 5 !== 0b100) continue
    text += iconv.decode(bytes.subarray(from, at), charset) + String.fromCharCode(bytes[at + 1]!)
    from = at + 2
  }
  return text + iconv.decode(bytes.subarray(from), charset)
}

const decoders = { plain: new Map<string, Decoder>(), withEmphasis: new Map<string, Decoder>() }

/** Bytes that are no character, and a set that does not exist, give no text. */
export function decodeCharset(bytes: Uint8Array, charset: string, keepEmphasis: boolean): string {
  const known = keepEmphasis ? decoders.withEmphasis : decoders.plain
  let decoder = known.get(charset)
  if (!decoder) known.set(charset, (decoder = createDecoder(charset, keepEmphasis)))
  return decoder(bytes)
}
