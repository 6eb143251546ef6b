import type { SubtitleScreen } from '@shared/subtitles'
import { BitReader, MalformedError } from '../../mpeg/bit-reader'
import { pesPayload } from '../../mpeg/pes-assembler'
import { packBitmap } from './bitmap'
import { defaultClut, readClutEntry, type Clut, type Depth } from './dvb-colours'
import { drawObject, type Canvas } from './dvb-pixels'

/** EN 300 743 §7.2 */
const Segment = { page: 0x10, region: 0x11, clut: 0x12, object: 0x13, display: 0x14 } as const
const SEGMENT_SYNC = 0x0f
const SEGMENT_HEADER_SIZE = 6
const NORMAL_CASE = 0
const DEPTHS: Record<number, Depth> = { 1: 2, 2: 4, 3: 8 }
/** Of all regions together: four HD screens, where the standard's decoder has less than one. */
const MOST_PIXELS = 4 * 1920 * 1080
/** In one PES packet, counting an object each time it is placed: eight times what the packet can hold. */
const MOST_OBJECT_BYTES = 512 * 1024
/** Even an empty object takes work to set up. */
const LEAST_OBJECT_COST = 64

interface Placed {
  id: number
  x: number
  y: number
}

interface Region extends Canvas {
  clutId: number
  objects: Placed[]
}

/** One DVB subtitle service (EN 300 743, and IEC 62216 annex C). */
export class DvbSubtitleDecoder {
  private display = { width: 720, height: 576, x: 0, y: 0 }
  /** Null until a display set has come that needs no earlier one. */
  private page: { timeOut: number; regions: Placed[] } | null = null
  private readonly regions = new Map<number, Region>()
  private readonly cluts = new Map<number, Clut>()
  /** What this PES packet may still ask for. A few bytes can fill a region or place an object again, without end. */
  private allowance = { pixels: 0, objectBytes: 0 }

  /** The composition page and the ancillary page. */
  constructor(private readonly pageIds: number[]) {}

  push(pes: Uint8Array, time: number): SubtitleScreen[] {
    const bits = new BitReader(pesPayload(pes).subarray(2))
    let changed = false
    this.allowance = { pixels: MOST_PIXELS, objectBytes: MOST_OBJECT_BYTES }
    while (bits.bytesLeft >= SEGMENT_HEADER_SIZE && bits.read(8) === SEGMENT_SYNC) {
      const [type, pageId, length] = [bits.read(8), bits.read(16), bits.read(16)]
      if (length > bits.bytesLeft) break
      const segment = bits.slice(length)
      if (!this.pageIds.includes(pageId)) continue
      changed = true
      try {
        this.readSegment(type, segment)
      } catch (error) {
        if (!(error instanceof MalformedError)) throw error
      }
    }
    return changed ? this.screens(time) : []
  }

  private screens(time: number): SubtitleScreen[] {
    const { page, display } = this
    if (!page) return []
    const items = page.regions.flatMap(({ id, x, y }) => {
      const region = this.regions.get(id)
      if (!region) return []
      const { width, height, depth, clutId, pixels } = region
      const palette = [...(this.cluts.get(clutId) ?? defaultClut())[depth]]
      return packBitmap({ x: display.x + x, y: display.y + y, width, height, palette }, pixels)
    })
    return [{ from: time, to: time + page.timeOut, width: display.width, height: display.height, items }]
  }

  private readSegment(type: number, bits: BitReader): void {
    if (type === Segment.display) this.readDisplay(bits)
    else if (type === Segment.page) this.readPage(bits)
    else if (type === Segment.region) this.readRegion(bits)
    else if (type === Segment.clut) this.readClut(bits)
    else if (type === Segment.object) this.readObject(bits)
  }

  /** §7.2.1 */
  private readDisplay(bits: BitReader): void {
    bits.skip(4)
    const hasWindow = bits.flag()
    bits.skip(3)
    const [width, height] = [bits.read(16) + 1, bits.read(16) + 1]
    const [x = 0, , y = 0] = hasWindow ? [bits.read(16), bits.read(16), bits.read(16)] : []
    this.display = { width, height, x, y }
  }

  /** §7.2.2 */
  private readPage(bits: BitReader): void {
    // IEC 62216 §C.3.4.1.1: a time-out of 0 still lets the page be seen.
    const timeOut = bits.read(8) || 5
    bits.skip(4)
    const state = bits.read(2)
    bits.skip(2)
    if (state === NORMAL_CASE && !this.page) return
    if (state !== NORMAL_CASE) {
      this.regions.clear()
      this.cluts.clear()
    }
    const listed = bits.repeat(() => ({ id: bits.read(16) >> 8, x: bits.read(16), y: bits.read(16) }))
    this.page = { timeOut, regions: [...new Map(listed.map((placed) => [placed.id, placed])).values()] }
  }

  /** §7.2.3 */
  private readRegion(bits: BitReader): void {
    const id = bits.read(8)
    bits.skip(4)
    const fill = bits.flag()
    bits.skip(3)
    const [width, height] = [bits.read(16), bits.read(16)]
    bits.skip(3)
    const depth = DEPTHS[bits.read(3)] ?? 4
    bits.skip(2)
    const clutId = bits.read(8)
    const background = { 8: bits.read(8), 4: bits.read(4), 2: bits.read(2) }[depth]
    bits.skip(2)
    const objects = bits.repeat(() => {
      const [objectId, type] = [bits.read(16), bits.read(4) >> 2]
      const placed = { id: objectId, x: bits.read(12), y: bits.read(16) & 0x0fff }
      if (type === 1 || type === 2) bits.skip(16)
      return placed
    })

    const known = this.regions.get(id)
    this.regions.delete(id)
    const inUse = [...this.regions.values()].reduce((sum, { pixels }) => sum + pixels.length, 0)
    if (width * height === 0 || inUse + width * height > MOST_PIXELS) return
    const isKept = !fill && known?.width === width && known.height === height
    if (!isKept && (this.allowance.pixels -= width * height) < 0) return
    const pixels = isKept ? known.pixels : new Uint8Array(width * height).fill(background)
    this.regions.set(id, { width, height, depth, clutId, objects, pixels })
  }

  /** §7.2.4 */
  private readClut(bits: BitReader): void {
    const id = bits.read(8)
    bits.skip(8)
    const clut = this.cluts.get(id) ?? defaultClut()
    this.cluts.set(id, clut)
    bits.repeat(() => readClutEntry(bits, clut))
  }

  /** §7.2.5. Objects made of character codes need a font agreed with the broadcaster, and are not in use. */
  private readObject(bits: BitReader): void {
    const id = bits.read(16)
    bits.skip(4)
    if (bits.read(2) !== 0) return
    const hasHoles = bits.flag()
    bits.skip(1)
    const [topLength, bottomLength] = [bits.read(16), bits.read(16)]
    const top = bits.bytes(topLength)
    const bottom = bottomLength > 0 ? bits.bytes(bottomLength) : top
    for (const region of this.regions.values()) {
      for (const placed of region.objects) {
        this.allowance.objectBytes -= placed.id === id ? LEAST_OBJECT_COST + top.length + bottom.length : 1
        if (this.allowance.objectBytes < 0) return
        if (placed.id === id) drawObject(region, placed, [top, bottom], hasHoles)
      }
    }
  }
}
