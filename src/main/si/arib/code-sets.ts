import iconv from 'iconv-lite'
import { additionalSymbol, FIRST_ADDITIONAL_ROW } from './additional-symbols'

/** What Japanese print shows for a character that it has no type for. */
export const MISSING_CHARACTER = '〓'

/** STD-B24 volume 1 part 2 §7.1: a set as its designation names it. Downloaded sets have final bytes of their own. */
export interface CodeSet {
  final: number
  downloaded: boolean
  bytes: 1 | 2
}

export const Final = {
  hiragana: 0x30,
  katakana: 0x31,
  proportionalAlphanumeric: 0x36,
  proportionalHiragana: 0x37,
  proportionalKatakana: 0x38,
  jisPlane1: 0x39,
  additionalSymbols: 0x3b,
  kanji: 0x42,
  halfWidthKatakana: 0x49,
  alphanumeric: 0x4a,
  /** These two are Brazil's (ABNT NBR 15606-1). */
  latinExtension: 0x4b,
  latinSpecial: 0x4c,
  /** These two are downloaded sets. */
  drcs0: 0x40,
  macro: 0x70,
} as const

const CELLS = 94
const FIRST_CODE = 0x21
const HIRAGANA_END = `${MISSING_CHARACTER.repeat(3)}ゝゞー。「」、・`
const KATAKANA_END = 'ヽヾー。「」、・'
const LATIN_SPECIAL: Record<number, string> = { 0x2: ' ♪', 0x3: '¤¦¨´¸¼½¾', 0x4: '…█‘’“”•™⅛⅜⅝⅞' }

/** The upper half, decoded when it is first needed. */
let latin9: string | undefined
const jisRows: string[][] = []

/** A row of JIS X 0208, decoded when it is first needed. */
function jisRow(row: number): string[] {
  return (jisRows[row] ??= Array.from({ length: CELLS }, (_, index) => {
    const character = iconv.decode(Buffer.from([0xa0 + row, 0xa1 + index]), 'euc-jp')
    return character.includes('\ufffd') ? MISSING_CHARACTER : character
  }))
}

function kanji(code: number): string | undefined {
  const [row, cell] = [(code >> 8) - 0x20, (code & 0xff) - 0x20]
  return row >= FIRST_ADDITIONAL_ROW ? additionalSymbol(row, cell) : jisRow(row)[cell - 1]
}

/** Kana are in Unicode's order, and punctuation fills the end of their set. */
function kana(code: number, first: number, end: string): string | undefined {
  const index = code - FIRST_CODE
  const letters = CELLS - end.length
  return index < letters ? String.fromCharCode(first + index) : end[index - letters]
}

/** JIS X 0201 has a yen sign and an overline where ASCII has a backslash and a tilde. */
function japaneseAlphanumeric(code: number, fullWidth: boolean): string {
  if (code === 0x5c) return fullWidth ? '￥' : '¥'
  if (code === 0x7e) return fullWidth ? '￣' : '‾'
  return String.fromCharCode(fullWidth ? code + 0xfee0 : code)
}

/** How letters and digits are written: Japanese text of normal size has them as wide as a kanji. */
export type LetterForm = 'latin' | 'halfWidth' | 'fullWidth'

/** The character of a code with its top bits cleared. Mosaics and unassigned codes have none. */
export function characterOf(final: number, code: number, letters: LetterForm): string | undefined {
  switch (final) {
    case Final.kanji:
    case Final.jisPlane1:
    case Final.additionalSymbols:
      return code > 0xff ? kanji(code) : undefined
    case Final.alphanumeric:
    case Final.proportionalAlphanumeric:
      if (code >= FIRST_CODE + CELLS) return undefined
      return letters === 'latin' ? String.fromCharCode(code) : japaneseAlphanumeric(code, letters === 'fullWidth')
    case Final.hiragana:
    case Final.proportionalHiragana:
      return kana(code, 0x3041, HIRAGANA_END)
    case Final.katakana:
    case Final.proportionalKatakana:
      return kana(code, 0x30a1, KATAKANA_END)
    case Final.halfWidthKatakana:
      return code < 0x60 ? String.fromCharCode(0xff40 + code) : undefined
    case Final.latinExtension:
      latin9 ??= iconv.decode(Buffer.from(Array.from({ length: 128 }, (_, index) => 0x80 + index)), 'iso-8859-15')
      return latin9[code]
    case Final.latinSpecial:
      return LATIN_SPECIAL[code >> 4]?.[code & 0x0f]
    default:
      return undefined
  }
}
