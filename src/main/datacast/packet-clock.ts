import { SECOND, type Instant } from '@shared/time'
import { hasTransportError, PACKET_SIZE, packetPid, readPcr, TICKS_PER_SECOND, ticksBetween } from '../mpeg/packet'
import type { Multiplex } from '../si/multiplex'

/** PCRs come ten times a second, so a longer step is a jump and not time that has passed. */
const LONGEST_STEP = 2 * TICKS_PER_SECOND

/** A capture's own time, by the first PCR in it or else by its TDT. A multiplex of data may have no PMT to name one. */
export class PacketClock {
  /** Milliseconds since the capture began. */
  elapsed = 0
  private pcrPid: number | null = null
  private lastPcr = 0

  /** `start` stays null in a capture with no TDT, whose times then count from 1970. */
  constructor(public start: Instant | null = null) {}

  now(): Instant {
    return (this.start ?? 0) + this.elapsed
  }

  follow(multiplex: Multiplex): void {
    const stopSearch = multiplex.packets.on((packets) => {
      for (let at = 0; at < packets.length && this.pcrPid === null; at += PACKET_SIZE) {
        const pcr = hasTransportError(packets, at) ? null : readPcr(packets, at)
        if (pcr === null) continue
        this.pcrPid = packetPid(packets, at)
        this.lastPcr = pcr
        multiplex.demultiplexer.watchPackets(this.pcrPid, (bytes, offset) => this.advance(readPcr(bytes, offset)))
        stopSearch()
      }
    })
    multiplex.tables.on((table) => {
      if (table.kind !== 'time' || table.time === null) return
      this.start ??= table.time - this.elapsed
      if (this.pcrPid === null) this.elapsed = Math.max(this.elapsed, table.time - this.start)
    })
  }

  private advance(pcr: number | null): void {
    if (pcr === null) return
    const step = ticksBetween(this.lastPcr, pcr)
    if (step > 0 && step <= LONGEST_STEP) this.elapsed += (step / TICKS_PER_SECOND) * SECOND
    this.lastPcr = pcr
  }
}
