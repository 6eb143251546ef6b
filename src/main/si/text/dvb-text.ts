import { isUtf8 } from 'node:buffer'
import { decodeCharset, EMPHASIS_OFF, EMPHASIS_ON } from './charsets'
import type { CompressionTable } from './compression-table'
import { ISO_6937 } from './iso6937'

export { resolveCharset } from './charsets'

/** Gives a better character set than the label's (null for none), if it knows one. */
export type CharsetGuess = (label: string | null, bytes: Uint8Array, language: string) => string | undefined

/** How text is read, and which is preferred where there is a choice. */
export interface TextOptions {
  /** The character set of text that names none. */
  assume?: string
  /** The character set of all text, whatever it names. */
  force?: string
  /** Asked where the user has set neither. */
  guess?: CharsetGuess
  /** Gives the table for an encoding_type_id. Without one, compressed text is left empty. */
  compressionTable?: (encodingTypeId: number) => CompressionTable | undefined
  /** BCP 47 or ISO 639 codes, the best first. */
  languages?: readonly string[]
  /** ISO 3166 alpha-3. */
  country?: string
}

const FIRST_CHARACTER = 0x20
const ISO_8859_BY_NUMBER = 0x10
const COMPRESSED = 0x1f
/** No character set has this name, so its text is left empty. */
const RESERVED = 'reserved'

const ISO_8859 = Array.from({ length: 17 }, (_, part) => `iso-8859-${part}`)

/** EN 300 468 table A.3. The Big5 subset is a repertoire of ISO/IEC 10646, so it too is sent as UCS-2. */
const CHARSETS: Record<number, string | undefined> = {
  ...Object.fromEntries(ISO_8859.slice(5, 16).map((charset, index) => [index + 1, charset])),
  0x11: 'utf-16be',
  0x12: 'euc-kr',
  0x13: 'gb2312',
  0x14: 'utf-16be',
  0x15: 'utf-8',
}

/** Bytes in one character set, without their selector. */
interface Run {
  label: string | null
  bytes: Uint8Array
}

function readRun(field: Uint8Array, options: TextOptions): Run {
  const selector = field[0] ?? FIRST_CHARACTER
  if (selector >= FIRST_CHARACTER) return { label: null, bytes: field }
  if (selector === ISO_8859_BY_NUMBER) {
    return { label: (field[1] === 0 && ISO_8859[field[2] ?? 0]) || RESERVED, bytes: field.subarray(3) }
  }
  if (selector !== COMPRESSED) return { label: CHARSETS[selector] ?? RESERVED, bytes: field.subarray(1) }
  const table = field.length > 2 ? options.compressionTable?.(field[1]!) : undefined
  const bytes = table?.expand(field.subarray(2)) ?? new Uint8Array(0)
  return { label: isUtf8(bytes) ? 'utf-8' : null, bytes }
}

function decodeRun({ label, bytes }: Run, options: TextOptions, language: string, keepEmphasis = false): string {
  const chosen = options.force ?? (label === null ? options.assume : undefined)
  return decodeCharset(bytes, chosen ?? options.guess?.(label, bytes, language) ?? label ?? ISO_6937, keepEmphasis)
}

/** Some broadcasters cut a text anywhere and label only its first part. */
function continuesCharacter(run: Run, field: Uint8Array): boolean {
  if (run.label === 'utf-16be') return run.bytes.length % 2 === 1 && CHARSETS[field[0]!] !== run.label
  return run.label === 'utf-8' && field[0]! >> 6 === 0b10 && !isUtf8(run.bytes)
}

/**
 * Text fields that continue one another, by EN 300 468 Annex A. They are joined as bytes, since a character may be
 * split between two. `language` is the code that is sent with them, if one is.
 */
export function decodeJoinedText(fields: Uint8Array[], options: TextOptions, language = ''): string {
  if (fields.length === 1) return decodeRun(readRun(fields[0]!, options), options, language)
  let text = ''
  let run: Run | undefined
  for (const field of fields) {
    if (field.length === 0) continue
    const next: Run = run && continuesCharacter(run, field) ? { ...run, bytes: field } : readRun(field, options)
    if (run?.label === next.label) next.bytes = Buffer.concat([run.bytes, next.bytes])
    else if (run) text += decodeRun(run, options, language)
    run = next
  }
  return run ? text + decodeRun(run, options, language) : text
}

/** TS 101 211 §4.6.1: the parts of a name that have emphasis make its short form. */
export function decodeShortName(field: Uint8Array, options: TextOptions): string | undefined {
  if (!field.includes(EMPHASIS_ON.charCodeAt(0))) return undefined
  const [, ...emphasised] = decodeRun(readRun(field, options), options, '', true).split(EMPHASIS_ON)
  return (
    emphasised
      .map((part) => part.split(EMPHASIS_OFF)[0])
      .join('')
      .trim() || undefined
  )
}
