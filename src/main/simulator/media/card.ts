import type { Colour } from '../guide/programme'
import { HEIGHT, WIDTH } from './format'
import { CAP_HEIGHT, letter, type Point } from './lettering'

/** What a programme's picture shows. */
export interface Card {
  channel: string
  title: string
  colour: Colour
}

/** The side of the square that holds the moon, which ffmpeg moves around the rings. */
export const MOON_SIZE = 48
export const RINGS = { x: 640, y: 300, orbit: 104 }

const MARGIN = 56
const TITLE = { width: 520, size: 36, leading: 56, baseline: 226 }

/** How much white lies over each pixel, from 0 to 1. */
class Ink {
  readonly cover = new Float32Array(WIDTH * (HEIGHT + MOON_SIZE))

  /** A line with round ends, so a disc where both ends are one point. */
  line([x0, y0]: Point, [x1, y1]: Point, radius: number, opacity: number): void {
    const [dx, dy] = [x1 - x0, y1 - y0]
    const reach = radius + 1
    const right = Math.min(WIDTH, Math.max(x0, x1) + reach)
    const bottom = Math.min(y0 < HEIGHT ? HEIGHT : HEIGHT + MOON_SIZE, Math.max(y0, y1) + reach)
    for (let y = Math.max(0, Math.floor(Math.min(y0, y1) - reach)); y < bottom; y++) {
      for (let x = Math.max(0, Math.floor(Math.min(x0, x1) - reach)); x < right; x++) {
        const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1)))
        const distance = Math.sqrt((x - x0 - along * dx) ** 2 + (y - y0 - along * dy) ** 2)
        const cover = Math.min(1, radius + 0.5 - distance) * opacity
        if (cover > this.cover[y * WIDTH + x]!) this.cover[y * WIDTH + x] = cover
      }
    }
  }

  disc(centre: Point, radius: number, opacity: number): void {
    this.line(centre, centre, radius, opacity)
  }

  text(text: string, baseline: number, size: number, opacity: number): void {
    const scale = size / CAP_HEIGHT
    for (const stroke of letter(text).strokes) {
      const points = stroke.map(([x, y]): Point => [MARGIN + x * scale, baseline - size + y * scale])
      for (let at = 1; at < points.length; at++) this.line(points[at - 1]!, points[at]!, size * 0.075, opacity)
    }
  }
}

function wrap(title: string): string[] {
  const lines: string[] = []
  for (const word of title.split(' ')) {
    const joined = `${lines.at(-1)} ${word}`
    const fits = lines.length > 0 && (letter(joined).width * TITLE.size) / CAP_HEIGHT <= TITLE.width
    if (fits) lines[lines.length - 1] = joined
    else lines.push(word)
  }
  return lines
}

/** What all cards share, drawn once: the rings and the moon, and a shade that deepens to the bottom right. */
let backdrop: { cover: Float32Array; shade: Float32Array } | undefined

function drawBackdrop(): NonNullable<typeof backdrop> {
  const ink = new Ink()
  const centre: Point = [RINGS.x, RINGS.y]
  ink.disc(centre, 250, 0.05)
  ink.disc(centre, 170, 0.1)
  ink.disc(centre, RINGS.orbit, 0.16)
  ink.disc(centre, 48, 0.26)
  ink.disc([MOON_SIZE / 2, HEIGHT + MOON_SIZE / 2], 13, 0.9)
  ink.line([MARGIN, 90], [MARGIN + 40, 90], 1.5, 0.85)
  ink.text('NowNext demo', HEIGHT - 48, 11, 0.6)
  const shade = new Float32Array(WIDTH * HEIGHT)
  for (let at = 0; at < shade.length; at++) {
    const depth = ((at % WIDTH) / WIDTH + at / shade.length) / 2
    shade[at] = 1 - 0.45 * depth * depth
  }
  return { cover: ink.cover, shade }
}

/** RGBA: the card, whose top left corner has the programme's colour unmixed, and below it a strip with the moon. */
export function drawCard({ channel, title, colour: [red, green, blue] }: Card): Uint8Array {
  backdrop ??= drawBackdrop()
  const ink = new Ink()
  ink.cover.set(backdrop.cover)
  ink.text(channel, 70, 15, 0.85)
  const lines = wrap(title)
  for (const [index, line] of lines.entries()) {
    ink.text(line, TITLE.baseline + (index - (lines.length - 1) / 2) * TITLE.leading, TITLE.size, 1)
  }

  const { cover } = ink
  const { shade } = backdrop
  const pixels = new Uint8Array(cover.length * 4).fill(255)
  for (let at = 0; at < shade.length; at++) {
    const white = 255 * cover[at]!
    const ground = shade[at]! * (1 - cover[at]!)
    pixels[at * 4] = white + red * ground
    pixels[at * 4 + 1] = white + green * ground
    pixels[at * 4 + 2] = white + blue * ground
  }
  for (let at = shade.length; at < cover.length; at++) pixels[at * 4 + 3] = 255 * cover[at]!
  return pixels
}
