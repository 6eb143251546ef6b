import { UserError } from '@shared/messages'
import iconv from 'iconv-lite'
import { composeAccent, isAccent, ISO_6937, iso6937Character } from './iso6937'

const SINGLE_BYTE = /^(iso-?6937|iso-?8859|windows-?125|cp125|koi8|latin)/i
const LINE_FEED = 0x0a

/** EN 300 468 A.1. The ones that say nothing to a reader are dropped as the text is decoded. */
export const EMPHASIS_ON = '\x86'
export const EMPHASIS_OFF = '\x87'

/** The name to use for a character set that a user has typed. */
export function resolveCharset(name: string): string {
  if (/^iso[-_ ]?6937$/i.test(name)) return ISO_6937
  if (!iconv.encodingExists(name) || /^(hex|base64)$/i.test(name))
    throw new UserError('stream.unknownCharset', { name })
  return name.toLowerCase()
}

function applyControlCodes(text: string, keepEmphasis: boolean): string {
  return text.replace(/[\p{Cc}\ue080-\ue09f\ufeff\ufffd]/gu, (found) => {
    const control = found >= '\ufeff' ? '' : String.fromCharCode(found.charCodeAt(0) & 0xff)
    if (control === '\x8a' || control === '\n') return '\n'
    if (control === '\t') return ' '
    return keepEmphasis && (control === EMPHASIS_ON || control === EMPHASIS_OFF) ? control : ''
  })
}

/** The UTF-16 unit of each byte, with the control codes applied; 0 for a byte that gives no text. */
function buildTable(charset: string, keepEmphasis: boolean): Uint16Array {
  return Uint16Array.from({ length: 256 }, (_, byte) => {
    const character = charset === ISO_6937 ? iso6937Character(byte) : iconv.decode(Buffer.of(byte), charset)
    return applyControlCodes(character, keepEmphasis).charCodeAt(0) || 0
  })
}

let units = new Uint16Array(4096)
let unitBytes = Buffer.from(units.buffer)
let narrowBytes = Buffer.alloc(units.length)

/** Text that fits Latin-1 is built as such, since V8 then stores it in half the memory. */
function decodeByTable(bytes: Uint8Array, table: Uint16Array, accents: boolean): string {
  if (bytes.length > units.length) {
    units = new Uint16Array(bytes.length)
    unitBytes = Buffer.from(units.buffer)
    narrowBytes = Buffer.alloc(units.length)
  }
  const [wide, narrow] = [units, narrowBytes]
  let length = 0
  let allBits = 0
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!
    let unit = table[byte]!
    if (accents && isAccent(byte)) {
      const letter = bytes[at + 1] ?? 0
      if (table[letter]! <= LINE_FEED || isAccent(letter)) continue
      const text = composeAccent(byte, bytes[++at]!)
      // A letter that stays apart from its accent makes the text wide in any case.
      if (text.length > 1) wide[length++] = text.charCodeAt(0)
      unit = text.charCodeAt(text.length - 1) || 0
    }
    if (unit === 0) continue
    allBits |= unit
    narrow[length] = unit
    wide[length++] = unit
  }
  return allBits > 0xff ? unitBytes.toString('utf16le', 0, length * 2) : narrow.toString('latin1', 0, length)
}

type Decoder = (bytes: Uint8Array) => string

function createDecoder(charset: string, keepEmphasis: boolean): Decoder {
  if (charset !== ISO_6937 && !iconv.encodingExists(charset)) return () => ''
  if (SINGLE_BYTE.test(charset)) {
    const table = buildTable(charset, keepEmphasis)
    return (bytes) => decodeByTable(bytes, table, charset === ISO_6937)
  }
  const view = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  if (charset === 'utf-8') return (bytes) => applyControlCodes(view(bytes).toString(), keepEmphasis)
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
