import { characterOf, Final, MISSING_CHARACTER, type CodeSet, type LetterForm } from './code-sets'
import { Control, parameterLength } from './control-codes'

export type CharacterSize = 'small' | 'medium' | 'normal'

/** Told of all that 8-unit code holds, in order. Shifts and designations are used up by the decoder. */
export interface EightUnitListener {
  character(text: string, size: CharacterSize): void
  /** A character whose picture the broadcaster sends. Set 0 has codes of two bytes. */
  downloaded(set: number, code: number, size: CharacterSize): void
  /** Sizes are reported here too. */
  control(code: number, parameters: Uint8Array): void
}

type Designations = [CodeSet, CodeSet, CodeSet, CodeSet]

const graphic = (final: number): CodeSet => ({ final, downloaded: false, bytes: 1 })
const drcs = (number: number): CodeSet => ({ final: Final.drcs0 + number, downloaded: true, bytes: 1 })
const KANJI: CodeSet = { final: Final.kanji, downloaded: false, bytes: 2 }
const MACROS: CodeSet = { final: Final.macro, downloaded: true, bytes: 1 }
const ALPHANUMERIC = graphic(Final.alphanumeric)
const HIRAGANA = graphic(Final.hiragana)
const KATAKANA = graphic(Final.katakana)
const [MOSAIC_A, MOSAIC_B, MOSAIC_C, MOSAIC_D] = [graphic(0x32), graphic(0x33), graphic(0x34), graphic(0x35)]

/** G0 to G3 at the start of a text. G0 is invoked on the left, and G2 on the right. */
const PROFILES = {
  /** Service information in Japan. */
  japanese: [KANJI, ALPHANUMERIC, HIRAGANA, KATAKANA],
  caption: [KANJI, ALPHANUMERIC, HIRAGANA, MACROS],
  oneSegCaption: [drcs(1), ALPHANUMERIC, KANJI, MACROS],
  /** Brazil and its neighbours. With no shift this is ISO 8859-15, as their service information is. */
  latin: [ALPHANUMERIC, ALPHANUMERIC, graphic(Final.latinExtension), graphic(Final.latinSpecial)],
} satisfies Record<string, Designations>
export type TextProfile = keyof typeof PROFILES

/** The default macros, from code 0x60: each designates these as G0 to G2. */
const FIRST_MACRO = 0x60
const DEFAULT_MACROS: [CodeSet, CodeSet, CodeSet][] = [
  [KANJI, ALPHANUMERIC, HIRAGANA],
  [KANJI, KATAKANA, HIRAGANA],
  [KANJI, drcs(1), HIRAGANA],
  [MOSAIC_A, MOSAIC_C, MOSAIC_D],
  [MOSAIC_A, MOSAIC_B, MOSAIC_D],
  [MOSAIC_A, drcs(1), MOSAIC_D],
  [drcs(1), drcs(2), drcs(3)],
  [drcs(4), drcs(5), drcs(6)],
  [drcs(7), drcs(8), drcs(9)],
  [drcs(10), drcs(11), drcs(12)],
  [drcs(13), drcs(14), drcs(15)],
  [KANJI, drcs(2), HIRAGANA],
  [KANJI, drcs(3), HIRAGANA],
  [KANJI, drcs(4), HIRAGANA],
  [KATAKANA, HIRAGANA, ALPHANUMERIC],
  [ALPHANUMERIC, MOSAIC_A, drcs(1)],
]

const SIZES: Record<number, CharacterSize> = {
  [Control.SSZ]: 'small',
  [Control.MSZ]: 'medium',
  [Control.NSZ]: 'normal',
  [Control.SZX]: 'normal',
}
/** The byte after ESC, and the set that it invokes: LS2 and LS3; LS1R, LS2R and LS3R. */
const LEFT_SHIFTS: Record<number, number> = { 0x6e: 2, 0x6f: 3 }
const RIGHT_SHIFTS: Record<number, number> = { 0x7e: 1, 0x7d: 2, 0x7c: 3 }
const TWO_BYTE_SET = 0x24
const DESIGNATES_G0 = 0x28
const DOWNLOADED_SET = 0x20

const isGraphic = (byte: number): boolean => (byte & 0x7f) > Control.SP && (byte & 0x7f) < Control.DEL

/** The 8-unit code of STD-B24 volume 1 part 2 §7.1. Its state lasts from one `decode` to the next. */
export class EightUnitDecoder {
  private sets: Designations
  private left = 0
  private right = 2
  private singleShift: number | null = null
  private size: CharacterSize = 'normal'

  constructor(
    private readonly profile: TextProfile,
    private readonly listener: EightUnitListener,
  ) {
    this.sets = [...PROFILES[profile]]
  }

  /** A character or control that is cut off at the end is dropped. */
  decode(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      const byte = bytes[at]!
      if (byte === Control.ESC) at = this.escape(bytes, at + 1)
      else if (isGraphic(byte) || (byte >= 0xa0 && this.profile === 'latin')) at = this.graphic(bytes, at)
      else at = this.control(byte, bytes, at + 1)
    }
  }

  private letterForm(): LetterForm {
    if (this.profile === 'latin') return 'latin'
    // Titles are searched and compared, so only captions keep the width that their layout depends on.
    return this.size === 'normal' && this.profile !== 'japanese' ? 'fullWidth' : 'halfWidth'
  }

  private space(): string {
    const amongLetters = this.letterForm() !== 'fullWidth' && this.sets[this.left]?.final === Final.alphanumeric
    return this.size === 'normal' && this.profile !== 'latin' && !amongLetters ? '\u3000' : ' '
  }

  /** Each of these three returns where the next code begins. */
  private graphic(bytes: Uint8Array, at: number): number {
    const set = this.sets[this.singleShift ?? (bytes[at]! < 0x80 ? this.left : this.right)]!
    this.singleShift = null
    let code = bytes[at]! & 0x7f
    if (set.bytes === 2) {
      const second = bytes[at + 1]
      if (second === undefined || !isGraphic(second)) return at + 1
      code = (code << 8) | (second & 0x7f)
    }
    if (!set.downloaded) {
      this.listener.character(characterOf(set.final, code, this.letterForm()) ?? MISSING_CHARACTER, this.size)
    } else if (set.final === Final.macro) this.runMacro(code)
    else this.listener.downloaded(set.final - Final.drcs0, code, this.size)
    return at + set.bytes
  }

  private escape(bytes: Uint8Array, from: number): number {
    let at = from
    const first = bytes[at] ?? 0
    this.left = LEFT_SHIFTS[first] ?? this.left
    this.right = RIGHT_SHIFTS[first] ?? this.right
    const twoBytes = first === TWO_BYTE_SET
    if (twoBytes) at++
    const slot = (bytes[at] ?? 0) - DESIGNATES_G0
    const namesSlot = slot >= 0 && slot <= 3
    if (!namesSlot && !twoBytes) return at + 1
    if (namesSlot) at++
    const downloaded = bytes[at] === DOWNLOADED_SET
    if (downloaded) at++
    const final = bytes[at]
    if (final !== undefined) this.sets[namesSlot ? slot : 0] = { final, downloaded, bytes: twoBytes ? 2 : 1 }
    return at + 1
  }

  private control(code: number, bytes: Uint8Array, from: number): number {
    const end = from + parameterLength(code, bytes, from)
    if (code === Control.SP) this.listener.character(this.space(), this.size)
    else if (code === Control.LS0 || code === Control.LS1) this.left = Control.LS0 - code
    else if (code === Control.SS2 || code === Control.SS3) this.singleShift = code === Control.SS2 ? 2 : 3
    else if (end <= bytes.length) {
      this.size = SIZES[code] ?? this.size
      this.listener.control(code, bytes.subarray(from, end))
    }
    return end
  }

  private runMacro(code: number): void {
    const sets = DEFAULT_MACROS[code - FIRST_MACRO]
    if (!sets) return
    this.sets = [...sets, MACROS]
    this.left = 0
    this.right = 2
  }
}

/** One text as plain characters. Of the controls only the line break is text; a downloaded character shows as 〓. */
export function decodeAribText(bytes: Uint8Array, profile: TextProfile): string {
  let text = ''
  let afterReturn = false
  const append = (characters: string): void => {
    text += characters
    afterReturn = false
  }
  new EightUnitDecoder(profile, {
    character: append,
    downloaded: () => append(MISSING_CHARACTER),
    control(code) {
      if (code === Control.APR || (code === Control.APD && !afterReturn)) text += '\n'
      afterReturn = code === Control.APR
    },
  }).decode(bytes)
  return text
}
