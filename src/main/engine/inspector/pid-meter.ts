import { Emitter } from '@shared/emitter'
import { Demultiplexer, DUPLICATE } from '../../mpeg/demultiplexer'
import {
  hasTransportError,
  isScrambled,
  NULL_PID,
  PACKET_SIZE,
  packetPid,
  payloadOffset,
  PID_COUNT,
  readPcr,
  startsPayloadUnit,
  TICKS_PER_SECOND,
  ticksBetween,
} from '../../mpeg/packet'
import { SectionAssembler } from '../../mpeg/section-assembler'

export interface PidCounts {
  pid: number
  packets: number
  continuityErrors: number
  transportErrors: number
  scrambledPackets: number
  hasPcr: boolean
}

/** ISO/IEC 13818-1 allows a tenth of a second between two PCRs. A much longer step is a break in the stream. */
const LONGEST_PCR_STEP = TICKS_PER_SECOND

function startsPes(bytes: Uint8Array, at: number): boolean {
  const from = payloadOffset(bytes, at)
  return bytes[from] === 0 && bytes[from + 1] === 0 && bytes[from + 2] === 1
}

/** Counts the packets of every PID, and gathers the sections of those that carry no PES. It needs no PAT. */
export class PidMeter {
  /** A section is unchecked, and valid only during the call. */
  readonly sections = new Emitter<{ pid: number; bytes: Uint8Array }>()
  private readonly demultiplexer = new Demultiplexer()
  private readonly counts = new Array<PidCounts | undefined>(PID_COUNT).fill(undefined)
  private total = 0
  private lastPcr: { pid: number; value: number; packet: number } | null = null
  private readonly timed = { ticks: 0, packets: 0 }

  push(packets: Uint8Array): void {
    for (let at = 0; at < packets.length; at += PACKET_SIZE) {
      const pid = packetPid(packets, at)
      this.counts[pid] ??= this.watch(pid)
    }
    this.demultiplexer.push(packets)
  }

  /** By PID. */
  pids(): PidCounts[] {
    return this.counts.flatMap((counts) => (counts ? { ...counts } : []))
  }

  /** How long the packets so far took to broadcast, by one programme's clock; null without one. */
  seconds(): number | null {
    const { ticks, packets } = this.timed
    return ticks > 0 ? ((ticks / TICKS_PER_SECOND) * this.total) / packets : null
  }

  private watch(pid: number): PidCounts {
    const counts = { pid, packets: 0, continuityErrors: 0, transportErrors: 0, scrambledPackets: 0, hasPcr: false }
    let assembler: SectionAssembler | null = null
    let carriesPes = false
    this.demultiplexer.watchPackets(pid, (bytes, at, missing) => {
      this.total++
      counts.packets++
      if (pid === NULL_PID) return
      if (missing > 0) counts.continuityErrors++
      if (hasTransportError(bytes, at)) counts.transportErrors++
      else {
        if (this.notePcr(pid, readPcr(bytes, at))) counts.hasPcr = true
        if (isScrambled(bytes, at)) counts.scrambledPackets++
        else if (startsPayloadUnit(bytes, at)) {
          carriesPes = startsPes(bytes, at)
          if (!carriesPes) assembler ??= new SectionAssembler((section) => this.sections.emit({ pid, bytes: section }))
        }
      }
      if (!carriesPes && missing !== DUPLICATE) assembler?.push(bytes, at, missing)
    })
    return counts
  }

  /** Returns whether there was one. */
  private notePcr(pid: number, value: number | null): boolean {
    if (value === null) return false
    const last = this.lastPcr
    if (last && last.pid !== pid) return true
    const step = last ? ticksBetween(last.value, value) : 0
    if (last && step > 0 && step <= LONGEST_PCR_STEP) {
      this.timed.ticks += step
      this.timed.packets += this.total - last.packet
    }
    this.lastPcr = { pid, value, packet: this.total }
    return true
  }
}
