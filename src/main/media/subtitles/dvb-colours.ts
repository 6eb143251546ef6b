import type { BitReader } from '../../mpeg/bit-reader'
import { rgba } from './bitmap'

export type Depth = 2 | 4 | 8
/** A colour table for each depth that a region can have. */
export type Clut = Record<Depth, number[]>

/** Bits 0 to 2 of the entry give red, green and blue one level, and bits 4 to 6 another. */
function mixed(entry: number, base: number, low: number, high: number, alpha: number): number {
  const level = (bit: number): number => base + ((entry >> bit) & 1) * low + ((entry >> (bit + 4)) & 1) * high
  return entry === 0 ? 0 : rgba(level(0), level(1), level(2), alpha)
}

function defaultEightBit(entry: number): number {
  if (entry < 8) return mixed(entry, 0, 255, 0, 64)
  if (entry < 0x80) return mixed(entry, 0, 85, 170, entry & 8 ? 128 : 255)
  return mixed(entry, entry & 8 ? 0 : 128, 43, 85, 255)
}

/** EN 300 743 §10 */
export function defaultClut(): Clut {
  return {
    2: [0, 0xffffffff, 0x000000ff, 0x808080ff],
    4: Array.from({ length: 16 }, (_, entry) => mixed(entry, 0, entry < 8 ? 255 : 128, 0, 255)),
    8: Array.from({ length: 256 }, (_, entry) => defaultEightBit(entry)),
  }
}

/** §7.2.4, with ITU-R BT.601's matrix. A luminance of 0 means transparent (IEC 62216 §C.9.2). */
export function readClutEntry(bits: BitReader, clut: Clut): void {
  const entry = bits.read(8)
  const depths = ([2, 4, 8] as const).filter(() => bits.flag())
  bits.skip(4)
  const widths = bits.flag() ? [8, 8, 8, 8] : [6, 4, 4, 2]
  const [y = 0, cr = 0, cb = 0, transparency = 0] = widths.map((width) => bits.read(width) << (8 - width))
  const [luma, red, blue] = [1.164 * (y - 16), cr - 128, cb - 128]
  const colour = rgba(luma + 1.596 * red, luma - 0.813 * red - 0.392 * blue, luma + 2.017 * blue, 255 - transparency)
  for (const depth of depths) if (entry < 2 ** depth) clut[depth][entry] = y === 0 ? 0 : colour
}
