import { hasTransportError, PACKET_SIZE, TICKS_PER_SECOND, ticksBetween } from '../../mpeg/packet'
import { PacketFramer } from '../../mpeg/packet-framer'
import type { FoundProgram } from './find-program'

/** Far more than lies between two PCRs of the fullest multiplex. */
const SEARCH_BYTES = 8 * 1024 * 1024

export interface Sample {
  offset: number
  ticks: number
}

/** Whether the later reading could be the very next. One that is not confirmed so may be damaged. */
function confirms(earlier: number, later: number): boolean {
  const step = ticksBetween(earlier, later)
  return step >= 0 && step <= TICKS_PER_SECOND
}

/** Reads a file's clock here and there. */
export class ClockProbe {
  constructor(
    private readonly read: (offset: number) => Promise<Uint8Array>,
    private readonly readClock: FoundProgram['readClock'],
  ) {}

  /** The clock's readings from one offset up to another, or until there are enough. */
  async readings(from: number, to: number, isEnough?: (readings: number[]) => boolean): Promise<number[]> {
    const readings: number[] = []
    const framer = new PacketFramer((packets) => {
      for (let at = 0; at < packets.length; at += PACKET_SIZE) {
        const ticks = hasTransportError(packets, at) ? null : this.readClock(packets, at)
        if (ticks !== null) readings.push(ticks)
      }
    })
    for (let offset = from; offset < to && !isEnough?.(readings);) {
      const chunk = (await this.read(offset)).subarray(0, to - offset)
      if (chunk.length === 0) break
      offset += chunk.length
      framer.push(chunk)
    }
    return readings
  }

  /** The first sound reading from an offset on. */
  async after(offset: number): Promise<Sample | null> {
    const firstSound = (readings: number[]): number | undefined =>
      readings.find((ticks, index) => index + 1 < readings.length && confirms(ticks, readings[index + 1]!))
    const ticks = firstSound(await this.readings(offset, offset + SEARCH_BYTES, (got) => firstSound(got) !== undefined))
    return ticks === undefined ? null : { offset, ticks }
  }

  /** The last sound reading before an offset. */
  async before(offset: number): Promise<Sample | null> {
    for (let size = SEARCH_BYTES / 64; size <= SEARCH_BYTES; size *= 4) {
      const readings = await this.readings(Math.max(0, offset - size), offset)
      const ticks = readings.findLast((later, index) => index > 0 && confirms(readings[index - 1]!, later))
      if (ticks !== undefined) return { offset, ticks }
    }
    return null
  }
}
