import { UserError } from '@shared/messages'
import iconv from 'iconv-lite'
import { decodeIso6937 } from './iso6937'

const DEFAULT_CHARSET = 'iso-6937'

/** EN 300 468 table A.3. The Big5 subset is a repertoire of ISO/IEC 10646, so it too is sent as UCS-2. */
const MULTIBYTE_CHARSETS: Record<number, string> = {
  0x11: 'utf-16be',
  0x12: 'euc-kr',
  0x13: 'gb2312',
  0x14: 'utf-16be',
  0x15: 'utf-8',
}

export interface TextOptions {
  /** The character set of text that names none. */
  assume?: string
}

/** The name to use for a character set that a user has typed. */
export function resolveCharset(name: string): string {
  if (/^iso[-_ ]?6937$/i.test(name)) return DEFAULT_CHARSET
  if (!iconv.encodingExists(name)) throw new UserError('stream.unknownCharset', { name })
  return name
}

/** Null for a table that is reserved or compressed. */
function selectTable(field: Uint8Array, options: TextOptions): { charset: string | null; bytes: Uint8Array } {
  const selector = field[0] ?? 0x20
  if (selector >= 0x20) return { charset: options.assume ?? DEFAULT_CHARSET, bytes: field }
  if (selector >= 0x01 && selector <= 0x0b) return { charset: `iso-8859-${selector + 4}`, bytes: field.subarray(1) }
  if (selector === 0x10) return { charset: `iso-8859-${field[2]}`, bytes: field.subarray(3) }
  return { charset: MULTIBYTE_CHARSETS[selector] ?? null, bytes: field.subarray(1) }
}

function decode(charset: string | null, bytes: Uint8Array): string {
  if (charset === DEFAULT_CHARSET) return decodeIso6937(bytes)
  return charset !== null && iconv.encodingExists(charset) ? iconv.decode(Buffer.from(bytes), charset) : ''
}

/** Annex A.1: of the control codes, only the line break is text. */
function applyControlCodes(text: string): string {
  return text.replace(/[\x8a\ue08a]/g, '\n').replace(/[^\P{Cc}\n]|[\ue080-\ue09f]/gu, '')
}

/** One text field, by EN 300 468 Annex A. */
export function decodeText(field: Uint8Array, options: TextOptions): string {
  return decodeJoinedText([field], options)
}

/** Fields that continue one another. They are joined as bytes, since a character may be split between two. */
export function decodeJoinedText(fields: Uint8Array[], options: TextOptions): string {
  const runs: { charset: string | null; parts: Uint8Array[] }[] = []
  for (const field of fields) {
    if (field.length === 0) continue
    const { charset, bytes } = selectTable(field, options)
    const last = runs.at(-1)
    if (last?.charset === charset) last.parts.push(bytes)
    else runs.push({ charset, parts: [bytes] })
  }
  return applyControlCodes(runs.map(({ charset, parts }) => decode(charset, Buffer.concat(parts))).join(''))
}
