import { Emitter, type Unsubscribe } from '@shared/emitter'
import { PACKET_SIZE, packetPid, PID_COUNT, SYNC_BYTE } from './packet'
import { packetMemoryOf } from './packet-memory'
import { DUPLICATE, PidStates, PlainPackets } from './pid-states'
import { SectionAssembler } from './section-assembler'
import { Skimmer, type Shortcut } from './skimmer'

export { DUPLICATE, type Shortcut }

/** `missing` is how many packets of this PID were lost just before it, or `DUPLICATE`. */
export type PacketHandler = (bytes: Uint8Array, at: number, missing: number) => void

/** Giving true for a section in the long form says that its repeats are of no use, and may be left out. */
export type SectionHandler = (bytes: Uint8Array) => boolean | void

/** For a watcher that has no use for plain packets. */
export const NO_PLAIN_PACKETS = 'noPlainPackets'

interface Watcher {
  handler: PacketHandler
  plain: Shortcut | typeof NO_PLAIN_PACKETS | undefined
}

/** Hands each packet to those who watch its PID, in the order of arrival. */
export class Demultiplexer {
  private readonly states = new PidStates()
  /** Of the watched PIDs. */
  readonly counts = this.states.counts
  readonly pidsChanged = new Emitter()
  private readonly watchers = new Array<readonly Watcher[]>(PID_COUNT).fill([])
  private readonly watchedPids = new Set<number>()
  private readonly offeredShortcuts = new Map<number, Shortcut>()
  /** One is in use at a time: the first that is offered. */
  private shortcut: Shortcut | null = null
  private skimmer: Skimmer | null = null

  /** The watched PIDs, in the order in which they were first asked for. */
  pids(): number[] {
    return [...this.watchedPids]
  }

  /** The handler must be ready for plain packets whatever `plain` says. */
  watchPackets(pid: number, handler: PacketHandler, plain?: Watcher['plain']): Unsubscribe {
    const watcher = { handler, plain }
    const others = (): Watcher[] => this.watchers[pid]!.filter((other) => other !== watcher)
    this.setWatchers(pid, [...others(), watcher])
    return () => this.setWatchers(pid, others())
  }

  /** A section is unchecked, and valid only during the call. */
  watchSections(pid: number, onSection: SectionHandler): Unsubscribe {
    const assembler = new SectionAssembler((section) => {
      if (onSection(section) === true && this.skimmer?.reaches(section)) this.skimmer.ignoreRepeats(section)
    })
    const handler: PacketHandler = (bytes, at, missing) => {
      if (missing !== DUPLICATE) assembler.push(bytes, at, missing)
      const { skimmer } = this
      const watchers = this.watchers[pid]!
      const isAlone = watchers.length === 1 && watchers[0]!.handler === handler
      if (isAlone && skimmer?.reaches(bytes)) skimmer.assemblies[pid] = assembler.addressBeside(bytes)
    }
    return this.watchPackets(pid, handler)
  }

  /** Has the section with this CRC_32 reach its handler again. */
  heedRepeats(crc: number): void {
    this.skimmer?.heedRepeats(crc)
  }

  heedAllRepeats(): void {
    this.skimmer?.heedAllRepeats()
  }

  /** Takes whole 188-byte packets. */
  push(packets: Uint8Array): void {
    const { states } = this
    let at = this.skim(packets)
    for (; (at = states.skipUnwatched(packets, at)) < packets.length; at += PACKET_SIZE) this.handOver(packets, at)
  }

  /** Like `push`, for as long as there are sync bytes, and only for a file's buffer. Returns how many bytes it took. */
  skim(packets: Uint8Array): number {
    const skimmer = this.skimmerFor(packets)
    if (!skimmer) return 0
    for (let at = 0; ; at += PACKET_SIZE) {
      at = skimmer.skim(packets, at, this.shortcut)
      if (at === packets.length || packets[at] !== SYNC_BYTE) return at
      this.handOver(packets, at)
    }
  }

  /** After a break in reception the counters say nothing about what was lost. */
  forgetContinuity(): void {
    for (const pid of this.watchedPids) this.states.forgetCounter(pid)
  }

  private handOver(packets: Uint8Array, at: number): void {
    const pid = packetPid(packets, at)
    const missing = this.states.checkContinuity(pid, packets, at)
    const watchers = this.watchers[pid]!
    for (let index = 0; index < watchers.length; index++) watchers[index]!.handler(packets, at, missing)
  }

  /** Null unless the run is in the memory that a file is read into. */
  private skimmerFor(run: Uint8Array): Skimmer | null {
    const memory = packetMemoryOf(run)
    if (!memory) return null
    if (this.skimmer?.reaches(run)) return this.skimmer
    this.skimmer = Skimmer.within(memory)
    if (this.skimmer) this.states.moveTo(this.skimmer.states)
    return this.skimmer
  }

  private setWatchers(pid: number, watchers: Watcher[]): void {
    const watched = watchers.length > 0
    const changed = watched !== this.watchedPids.has(pid)
    this.watchers[pid] = watchers
    if (watched) this.watchedPids.add(pid)
    else this.watchedPids.delete(pid)
    if (this.skimmer) this.skimmer.assemblies[pid] = 0
    if (changed) this.states.setWatched(pid, watched)
    const wanting = watchers.flatMap(({ plain }) => (plain === NO_PLAIN_PACKETS ? [] : [plain]))
    if (watched) this.states.usePlainPackets(pid, wanting.length > 0 ? PlainPackets.handled : PlainPackets.dropped)
    this.offerShortcut(pid, wanting.length === 1 ? wanting[0] : undefined)
    if (changed) this.pidsChanged.emit()
  }

  private offerShortcut(pid: number, offer: Shortcut | undefined): void {
    if (offer) this.offeredShortcuts.set(pid, offer)
    else this.offeredShortcuts.delete(pid)
    const [first = null] = this.offeredShortcuts.values()
    this.shortcut = first
    for (const [its, offered] of this.offeredShortcuts)
      this.states.usePlainPackets(its, offered === first ? PlainPackets.copied : PlainPackets.handled)
  }
}
