import type { SubtitleScreen, TextLine } from '@shared/subtitles'
import { MISSING_CHARACTER } from '../../si/arib/code-sets'
import { Control } from '../../si/arib/control-codes'
import type { CharacterSize, EightUnitListener } from '../../si/arib/text'
import { packBitmap, rgba } from './bitmap'

/** A character that the broadcaster draws, with levels of ink from 0 to `levels - 1`. */
export interface Glyph {
  width: number
  height: number
  levels: number
  pixels: Uint8Array
}

/** Seconds after which a caption goes though nothing has cleared it. */
const TIME_OUT = 30
/** On the screen, and written by one statement: several screens full of the smallest characters. */
const MOST_ITEMS = 2000
/** In all the screens of one statement. Each wait shows every item again. */
const MOST_ITEMS_SHOWN = 5 * MOST_ITEMS
const PARAMETER_BASE = 0x40
const WHITE = 7
const TRANSPARENT = 8
const FIRST_TRANSLUCENT = 65
/** The final bytes of the control sequences that lay out the screen. */
const Sequence = { SWF: 0x53, SDF: 0x56, SSM: 0x57, SHS: 0x58, SVS: 0x59, SDP: 0x5f, ACPS: 0x61 } as const
const PLANE_SIZES: Record<number, [number, number]> = { 5: [1920, 1080], 7: [960, 540], 9: [720, 480], 11: [1280, 720] }

/** The receiver's fixed colours: bright, transparent, dim, the rest of a 4×4×4 cube, and all again half transparent. */
const PALETTE = ((): number[] => {
  const primary = (index: number, level: number): number =>
    rgba((index & 1) * level, ((index >> 1) & 1) * level, ((index >> 2) & 1) * level, 255)
  const first = Array.from({ length: 16 }, (_, index) =>
    index === TRANSPARENT ? 0 : primary(index, index < 8 ? 255 : 170),
  )
  const cube = Array.from({ length: 64 }, (_, index) =>
    rgba((index >> 4) * 85, ((index >> 2) & 3) * 85, (index & 3) * 85, 255),
  )
  const opaque = [...new Set([...first, ...cube])].slice(0, FIRST_TRANSLUCENT)
  return [...opaque, ...opaque.filter(Boolean).map((colour) => colour - 0x7f)]
})()

const css = (colour: number): string => `#${colour.toString(16).padStart(8, '0')}`

/** Lays out one caption statement, in horizontal writing (ARIB STD-B24 volume 1 part 2 §7.1.2). */
export class CaptionPlane implements EightUnitListener {
  private readonly screens: SubtitleScreen[] = []
  private plane: [number, number] = PLANE_SIZES[7]!
  private area = { x: 0, y: 0, width: 960 }
  private font = { width: 36, height: 36, across: 4, down: 24 }
  private size: CharacterSize = 'normal'
  /** The bottom left corner of the next character's cell. */
  private cursor: { x: number; y: number } | null = null
  private palette = 0
  private colour = PALETTE[WHITE]!
  private background = PALETTE[TRANSPARENT]!
  private repeats = 1
  private written = 0
  private itemsShown = 0

  /** `items` are those that the statement before left on the screen. */
  constructor(
    private time: number,
    private items: SubtitleScreen['items'],
    private readonly glyphOf: (set: number, code: number) => Glyph | undefined,
  ) {}

  /** A screen for each wait in the statement, and one for its end. */
  finish(): SubtitleScreen[] {
    this.show()
    return this.screens
  }

  character(text: string, size: CharacterSize): void {
    this.write(size, (cell) => {
      const look = { colour: css(this.colour), background: css(this.background) }
      const last = this.items.at(-1)
      const span = last?.kind === 'text' ? last.spans[0]! : null
      const joins =
        last?.kind === 'text' &&
        span?.colour === look.colour &&
        span.background === look.background &&
        last.y === cell.y &&
        last.x! + last.width! === cell.x &&
        last.width === [...span.text].length * cell.width
      const line: TextLine = joins
        ? { ...last, width: last.width! + cell.width, spans: [{ ...look, text: span.text + text }] }
        : { kind: 'text', ...cell, spans: [{ ...look, text }] }
      this.items = [...(joins ? this.items.slice(0, -1) : this.items), line]
    })
  }

  downloaded(set: number, code: number, size: CharacterSize): void {
    const glyph = this.glyphOf(set, code)
    if (!glyph) return this.character(MISSING_CHARACTER, size)
    const { width, height, levels, pixels } = glyph
    const ink = this.colour - (this.colour & 0xff)
    const palette = Array.from({ length: levels }, (_, level) => ink + Math.round((level * 255) / (levels - 1)))
    this.write(size, (cell) => {
      const spans = [{ text: ' ', colour: css(this.colour), background: css(this.background) }]
      const place = { x: cell.x + (cell.width - width) / 2, y: cell.y + (cell.height - height) / 2 }
      this.items = [
        ...this.items,
        { kind: 'text', ...cell, spans },
        packBitmap({ ...place, width, height, palette }, pixels),
      ]
    })
  }

  control(code: number, parameters: Uint8Array): void {
    const [first = 0, second = 0] = [...parameters].map((byte) => byte - PARAMETER_BASE)
    if (code >= Control.BKF && code < Control.SSZ) this.colour = this.colourAt(code - Control.BKF)
    else if (code === Control.COL) this.chooseColour(parameters)
    else if (code === Control.CSI) this.layOut(parameters)
    else if (code === Control.SSZ) this.size = 'small'
    else if (code === Control.MSZ) this.size = 'medium'
    else if (code === Control.NSZ) this.size = 'normal'
    else if (code === Control.RPC) this.repeats = Math.max(1, first)
    else if (code === Control.CS) [this.items, this.cursor] = [[], null]
    else if (code === Control.TIME && parameters[0] === Control.SP) {
      if ((this.itemsShown += this.items.length) <= MOST_ITEMS_SHOWN) this.show()
      this.time += second / 10
    } else this.move(code, first, second)
  }

  private get cell(): { width: number; height: number } {
    const { font, size } = this
    return {
      width: (font.width + font.across) / (size === 'normal' ? 1 : 2),
      height: (font.height + font.down) / (size === 'small' ? 2 : 1),
    }
  }

  private get position(): { x: number; y: number } {
    return (this.cursor ??= { x: this.area.x, y: this.area.y + this.cell.height })
  }

  private show(): void {
    const { time, items, plane } = this
    this.screens.push({ from: time, to: time + TIME_OUT, width: plane[0], height: plane[1], items })
  }

  private write(
    size: CharacterSize,
    put: (cell: { x: number; y: number; width: number; height: number }) => void,
  ): void {
    this.size = size
    const { cell, area } = this
    for (; this.repeats > 0 && this.items.length < MOST_ITEMS && this.written++ < MOST_ITEMS; this.repeats--) {
      if (this.position.x + cell.width > area.x + area.width) this.move(Control.APR, 0, 0)
      put({ x: this.position.x, y: this.position.y - cell.height, ...cell })
      this.position.x += cell.width
    }
    this.repeats = 1
  }

  private move(code: number, first: number, second: number): void {
    const { cell, area } = this
    const { x, y } = this.cursor ?? { x: area.x, y: area.y + cell.height }
    const targets: Record<number, [x: number, y: number]> = {
      [Control.APB]: [x - cell.width, y],
      [Control.APF]: [x + cell.width, y],
      [Control.PAPF]: [x + first * cell.width, y],
      [Control.APD]: [x, y + cell.height],
      [Control.APU]: [x, y - cell.height],
      [Control.APR]: [area.x, y + cell.height],
      [Control.APS]: [area.x + second * cell.width, area.y + (first + 1) * cell.height],
    }
    const target = targets[code]
    if (target) this.cursor = { x: target[0], y: target[1] }
  }

  private colourAt(index: number): number {
    return PALETTE[this.palette * 16 + index] ?? 0
  }

  private chooseColour([first = 0, second = 0]: Uint8Array): void {
    if (first === Control.SP) this.palette = second & 0x0f
    else if (first >> 4 === 4) this.colour = this.colourAt(first & 0x0f)
    else if (first >> 4 === 5) this.background = this.colourAt(first & 0x0f)
  }

  private layOut(parameters: Uint8Array): void {
    const [first = 0, second = 0] = (
      Buffer.from(parameters)
        .toString('latin1')
        .match(/\d{1,4}/g) ?? []
    ).map(Number)
    const { area, font } = this
    const final = parameters.at(-1)
    if (final === Sequence.SWF) this.plane = PLANE_SIZES[first] ?? this.plane
    else if (final === Sequence.SDF) area.width = first
    else if (final === Sequence.SDP) [area.x, area.y] = [first, second]
    else if (final === Sequence.SSM) [font.width, font.height] = [first, second]
    else if (final === Sequence.SHS) font.across = first
    else if (final === Sequence.SVS) font.down = first
    else if (final === Sequence.ACPS) this.cursor = { x: first, y: second }
  }
}
