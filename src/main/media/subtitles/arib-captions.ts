import type { SubtitleScreen } from '@shared/subtitles'
import { BitReader, MalformedError } from '../../mpeg/bit-reader'
import { pesPayload } from '../../mpeg/pes-assembler'
import { Control } from '../../si/arib/control-codes'
import { EightUnitDecoder, type TextProfile } from '../../si/arib/text'
import { CaptionPlane, type Glyph } from './arib-plane'

/** ARIB STD-B24 volume 1 part 3 §9.2: the low bits of a data group's id. */
const Group = { management: 0, firstLanguage: 1 } as const
/** §9.4, by data_unit_parameter. */
const DataUnit = { text: 0x20, oneByteGlyphs: 0x30, twoByteGlyphs: 0x31 } as const
const TimeMode = { realTime: 1, offset: 2 } as const
const UNIT_SEPARATOR = 0x1f
const LATIN_LANGUAGES = ['por', 'spa']
const MOST_GLYPHS = 1000
/** Pixels. Each use of a glyph makes a bitmap of it, and broadcasts send 36 by 36 or so. */
const LARGEST_GLYPH = 72 * 72

const glyphKey = (set: number, code: number): number => set * 0x10000 + code

/** The first language of an ARIB or ABNT caption stream. */
export class AribCaptionDecoder {
  private profile: TextProfile
  private shown: SubtitleScreen | null = null
  private readonly glyphs = new Map<number, Glyph>()

  constructor(private readonly japaneseProfile: TextProfile = 'caption') {
    this.profile = japaneseProfile
  }

  push(pes: Uint8Array, time: number): SubtitleScreen[] {
    try {
      // Volume 3 §5.1: synchronised PES data.
      const bits = new BitReader(pesPayload(pes))
      bits.skip(20)
      bits.skip(bits.read(4) * 8)
      const group = bits.read(6) & 0x1f
      bits.skip(18)
      const body = bits.slice(bits.read(16))
      if (group === Group.management) this.readManagement(body)
      return group === Group.firstLanguage ? this.readStatement(body, time) : []
    } catch (error) {
      if (error instanceof MalformedError) return []
      throw error
    }
  }

  /** §9.3.1 */
  private readManagement(bits: BitReader): void {
    const timeMode = bits.read(8) >> 6
    if (timeMode === TimeMode.offset) bits.skip(40)
    if (bits.read(8) === 0) return
    const displayMode = bits.read(8) & 0x0f
    if (displayMode >= 0x0c && displayMode <= 0x0e) bits.skip(8)
    const language = String.fromCharCode(...bits.bytes(3)).toLowerCase()
    this.profile = LATIN_LANGUAGES.includes(language) ? 'latin' : this.japaneseProfile
  }

  /** §9.3.2 */
  private readStatement(bits: BitReader, time: number): SubtitleScreen[] {
    const timeMode = bits.read(8) >> 6
    if (timeMode === TimeMode.realTime || timeMode === TimeMode.offset) bits.skip(40)
    const units = bits.slice(bits.read(24))
    const left = this.shown && this.shown.to > time ? this.shown.items : []
    const plane = new CaptionPlane(time, left, (set, code) => this.glyphs.get(glyphKey(set, code)))
    const decoder = new EightUnitDecoder(this.profile, plane)
    // Latin captions begin in characters of half the width.
    if (this.profile === 'latin') decoder.decode(Uint8Array.of(Control.MSZ))
    while (units.bytesLeft > 0 && units.read(8) === UNIT_SEPARATOR) {
      const kind = units.read(8)
      const data = units.slice(units.read(24))
      if (kind === DataUnit.text) decoder.decode(data.rest())
      else if (kind === DataUnit.oneByteGlyphs || kind === DataUnit.twoByteGlyphs) this.readGlyphs(data, kind)
    }
    const screens = plane.finish()
    this.shown = screens.at(-1)!
    return screens
  }

  /** Part 2 annex D. Only the two uncompressed modes are in use. */
  private readGlyphs(bits: BitReader, kind: number): void {
    if (this.glyphs.size > MOST_GLYPHS) this.glyphs.clear()
    for (let codes = bits.read(8); codes > 0; codes--) {
      const code = bits.read(16)
      const key =
        kind === DataUnit.oneByteGlyphs ? glyphKey((code >> 8) & 0x0f, code & 0x7f) : glyphKey(0, code & 0x7f7f)
      for (let fonts = bits.read(8); fonts > 0; fonts--) {
        if ((bits.read(8) & 0x0f) > 1) return
        const [levels, width, height] = [bits.read(8) + 2, bits.read(8), bits.read(8)]
        const depth = Math.ceil(Math.log2(levels))
        const pattern = bits.slice(Math.ceil((width * height * depth) / 8))
        if (width * height > LARGEST_GLYPH) continue
        const pixels = Uint8Array.from({ length: width * height }, () => pattern.read(depth))
        if (pixels.length > 0) this.glyphs.set(key, { width, height, levels, pixels })
      }
    }
  }
}
