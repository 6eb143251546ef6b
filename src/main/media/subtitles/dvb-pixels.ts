import { BitReader } from '../../mpeg/bit-reader'
import type { Depth } from './dvb-colours'

export interface Canvas {
  width: number
  height: number
  depth: Depth
  pixels: Uint8Array
}

type Read = (width: number) => number
/** Null ends the string. */
type Run = [length: number, code: number] | null

/** EN 300 743 §7.2.5.2: what follows a code of 0, in each of the three kinds of string. */
const ESCAPES: Record<Depth, (read: Read) => Run> = {
  2(read) {
    if (read(1)) return [3 + read(3), read(2)]
    if (read(1)) return [1, 0]
    const form = read(2)
    if (form < 2) return form === 0 ? null : [2, 0]
    return [form === 2 ? 12 + read(4) : 29 + read(8), read(2)]
  },
  4(read) {
    if (!read(1)) {
      const length = read(3)
      return length === 0 ? null : [length + 2, 0]
    }
    if (!read(1)) return [4 + read(2), read(4)]
    const form = read(2)
    if (form < 2) return [form + 1, 0]
    return [form === 2 ? 9 + read(4) : 25 + read(8), read(4)]
  },
  8(read) {
    if (read(1)) return [read(7), read(8)]
    const length = read(7)
    return length === 0 ? null : [length, 0]
  },
}

/** §7.2.5.1, by data_type. */
const STRING_DEPTHS: Record<number, Depth> = { 0x10: 2, 0x11: 4, 0x12: 8 }
const MAP_DEPTHS: Record<number, [from: Depth, to: Depth]> = { 0x20: [2, 4], 0x21: [2, 8], 0x22: [4, 8] }
const END_OF_LINE = 0xf0
const NON_MODIFYING_CODE = 1

/** Draws one object. Its map tables start from the defaults and last through both fields (IEC 62216 §C.3.3.2.3). */
export function drawObject(
  canvas: Canvas,
  place: { x: number; y: number },
  fields: [top: Uint8Array, bottom: Uint8Array],
  hasHoles: boolean,
): void {
  const maps: Record<string, number[]> = {
    '2,4': [0x0, 0x7, 0x8, 0xf],
    '2,8': [0x00, 0x77, 0x88, 0xff],
    '4,8': Array.from({ length: 16 }, (_, code) => code * 0x11),
  }
  for (const [parity, field] of fields.entries()) {
    const bits = new BitReader(field)
    let bitsRead = 0
    const read: Read = (width) => {
      bitsRead += width
      return bits.read(width)
    }
    let [x, y] = [place.x, place.y + parity]

    const drawString = (depth: Depth): void => {
      const map = maps[[depth, canvas.depth].join()]
      for (;;) {
        const first = read(depth)
        const run: Run = first === 0 ? ESCAPES[depth](read) : [1, first]
        if (!run) return void read(-bitsRead & 7)
        const [length, code] = run
        const entry = map?.[code] ?? code
        const row = y * canvas.width
        if (!hasHoles || entry !== NON_MODIFYING_CODE) {
          canvas.pixels.fill(entry, row + x, row + Math.min(x + length, canvas.width))
        }
        x += length
      }
    }

    while (bits.bytesLeft > 0) {
      const type = read(8)
      const [stringDepth, mapDepths] = [STRING_DEPTHS[type], MAP_DEPTHS[type]]
      if (stringDepth) drawString(stringDepth)
      else if (mapDepths) maps[mapDepths.join()] = Array.from({ length: 2 ** mapDepths[0] }, () => read(mapDepths[1]))
      else if (type === END_OF_LINE) [x, y] = [place.x, y + 2]
    }
  }
}
