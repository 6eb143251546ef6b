import type { Bursts, IpStream } from '@shared/data'
import { DatagramAssembler } from './datagram-assembler'
import { snapEtherType, toEthernet } from './ethernet'
import { repairFrame, type Recovered } from './fec-frame'
import { FlowTable } from './flows'
import {
  readDatagramSection,
  readParitySection,
  type DatagramSection,
  type ParitySection,
  type RealTimeParameters,
} from './sections'

const DELTA_T_UNIT = 10
/** EN 301 192 §9.10: the address of every section where MPE-FEC is not used. */
const NO_ADDRESS = 0x3ffff
/** Twice the largest frame, which only sections that overlap can reach. */
const MOST_FRAME_BYTES = 2 * (NO_ADDRESS + 1)

/** The stream has real-time parameters in place of most of the MAC address. */
export interface RealTimeUse {
  /** Null where nothing signals it. */
  timeSlicing: boolean | null
}

/** The multiprotocol encapsulation of one PID: intact sections go in, Ethernet frames come out in their order. */
export class MpeReceiver {
  realTime: RealTimeUse | null = null
  private readonly assembler = new DatagramAssembler()
  private readonly flows = new FlowTable()
  private readonly counts = { datagrams: 0, bytes: 0, scrambledSections: 0 }
  private readonly bursts: Bursts = {
    count: 0,
    largestBytes: 0,
    longestDeltaT: null,
    repairedFrames: 0,
    framesBeyondRepair: 0,
    recoveredDatagrams: 0,
  }
  private sections: DatagramSection[] = []
  private parity: ParitySection[] = []
  private burst: { bytes: number; latest: RealTimeParameters } | null = null
  /** MPE-FEC was noticed in the middle of a frame, whose datagrams have already been passed on. */
  private skipsParity = false

  constructor(private readonly onFrame: (ethernet: Uint8Array) => void) {}

  pushDatagramSection(bytes: Uint8Array): void {
    if (!this.realTime) return this.accept(readDatagramSection(bytes))
    const section = readDatagramSection(new Uint8Array(bytes))
    const { address, frameBoundary } = section.realTime
    const previous = this.sections.at(-1)?.realTime
    const restarts = this.parity.length > 0 || (previous && (previous.tableBoundary || address <= previous.address))
    this.skipsParity = false
    this.follow(section.realTime, section.payload.length, restarts ?? false)
    if (address === NO_ADDRESS) this.accept(section)
    else this.sections.push(section)
    if (frameBoundary) this.endBurst()
  }

  pushParitySection(bytes: Uint8Array): void {
    const section = readParitySection(new Uint8Array(bytes))
    if (!this.realTime) this.skipsParity = this.counts.datagrams > 0
    this.realTime ??= { timeSlicing: null }
    if (this.skipsParity) return
    this.follow(section.realTime, section.parity.length, section.column <= (this.parity.at(-1)?.column ?? -1))
    this.parity.push(section)
    if (section.realTime.frameBoundary) this.endBurst()
  }

  end(): void {
    this.endBurst()
    this.assembler.end()
  }

  report(): Omit<IpStream, 'pid'> {
    const bursts = this.realTime && { ...this.bursts }
    return { ...this.counts, brokenDatagrams: this.assembler.broken, bursts, flows: this.flows.list() }
  }

  /** A lost frame_boundary shows in delta_t, which counts down within a burst and stands still within a mere frame. */
  private follow(latest: RealTimeParameters, size: number, restarts: boolean): void {
    const { burst, bursts } = this
    const timeSlicing = this.realTime?.timeSlicing
    const rise = latest.deltaT - (burst?.latest.deltaT ?? latest.deltaT)
    const jumps = timeSlicing === false ? rise !== 0 : rise > 0
    const overflows = this.sections.length > 0 && (burst?.bytes ?? 0) > MOST_FRAME_BYTES
    if (restarts || jumps || overflows) this.endBurst()
    this.burst = { bytes: (this.burst?.bytes ?? 0) + size, latest }
    if (timeSlicing) bursts.longestDeltaT = Math.max(bursts.longestDeltaT ?? 0, latest.deltaT * DELTA_T_UNIT)
  }

  private endBurst(): void {
    const { burst, bursts, sections, parity } = this
    if (!burst) return
    this.burst = null
    this.sections = []
    this.parity = []
    bursts.count++
    bursts.largestBytes = Math.max(bursts.largestBytes, burst.bytes)
    if (sections.length + parity.length === 0) return

    const { outcome, recovered } = repairFrame(sections, parity)
    if (outcome === 'repaired') bursts.repairedFrames++
    if (outcome === 'beyondRepair') bursts.framesBeyondRepair++
    bursts.recoveredDatagrams += recovered.length
    this.acceptInOrder(sections, recovered)
    this.assembler.end()
  }

  private acceptInOrder(sections: DatagramSection[], recovered: Recovered[]): void {
    const all = [...recovered, ...sections.map((section) => ({ address: section.realTime.address, section }))]
    let recoveredTo = 0
    for (const part of all.sort((a, b) => a.address - b.address)) {
      if ('payload' in part) {
        recoveredTo = part.address + part.payload.length
        this.emit(toEthernet(part.payload, snapEtherType(part.payload) !== null, null))
      } else if (part.address >= recoveredTo) this.accept(part.section)
    }
  }

  private accept(section: DatagramSection): void {
    if (section.payloadScrambled) return void this.counts.scrambledSections++
    const { mac, addressScrambled, llcSnap } = section
    const payload = this.assembler.push(section, this.realTime ? mac.subarray(-2) : mac)
    if (payload) this.emit(toEthernet(payload, llcSnap, this.realTime || addressScrambled ? null : mac))
  }

  private emit(ethernet: Uint8Array | null): void {
    if (!ethernet) return void this.assembler.broken++
    this.counts.datagrams++
    this.counts.bytes += this.flows.count(ethernet)
    this.onFrame(ethernet)
  }
}
