import { Emitter, type Unsubscribe } from '@shared/emitter'
import {
  continuityCounter,
  hasPayload,
  hasTransportError,
  isPlain,
  PACKET_SIZE,
  packetPid,
  PID_COUNT,
  signalsDiscontinuity,
} from './packet'
import { SectionAssembler } from './section-assembler'

/** `missing` is how many packets of this PID were lost just before it, or `DUPLICATE`. */
export type PacketHandler = (bytes: Uint8Array, at: number, missing: number) => void

/** The packet has the counter of the one before it, which ISO/IEC 13818-1 §2.4.3.3 allows once. */
export const DUPLICATE = -1

const UNKNOWN = -1

/** A shorter way than a handler for plain packets, which are nearly all of a picture's. */
export interface Shortcut {
  /** Gives false to have the packet go to the handler after all. */
  takePlain(bytes: Uint8Array, at: number): boolean
}

/** For a watcher that has no use for plain packets. */
export const NO_PLAIN_PACKETS = 'noPlainPackets'

interface Watcher {
  handler: PacketHandler
  plain: Shortcut | typeof NO_PLAIN_PACKETS | undefined
}

interface Watch {
  watchers: readonly Watcher[]
  /** That of the only watcher that wants plain packets, if it has one. */
  shortcut: Shortcut | null
  counter: number
}

function setWatchers(watch: Watch, watchers: Watcher[]): void {
  const wanting = watchers.flatMap(({ plain }) => (plain === NO_PLAIN_PACKETS ? [] : [plain]))
  watch.watchers = watchers
  watch.shortcut = wanting.length === 1 ? (wanting[0] ?? null) : null
}

/**
 * Returns where the next packet is that needs its handlers. Nothing rare happens in here, so V8 compiles it quickly,
 * and only once.
 */
function takeShortcuts(watches: readonly (Watch | undefined)[], packets: Uint8Array, from: number): number {
  let at = from
  for (; at < packets.length; at += PACKET_SIZE) {
    const watch = watches[packetPid(packets, at)]
    if (watch === undefined) continue
    const { shortcut, counter } = watch
    const next = (counter + 1) & 0x0f
    if (shortcut === null || counter === UNKNOWN || !isPlain(packets, at, next) || !shortcut.takePlain(packets, at))
      break
    watch.counter = next
  }
  return at
}

/** Hands each packet to those who watch its PID, in the order of arrival. */
export class Demultiplexer {
  /** Of the watched PIDs. */
  readonly counts = { continuityErrors: 0, transportErrors: 0 }
  readonly pidsChanged = new Emitter()
  private readonly watches = new Array<Watch | undefined>(PID_COUNT).fill(undefined)
  private readonly watchedPids = new Set<number>()

  /** The watched PIDs, in the order in which they were first asked for. */
  pids(): number[] {
    return [...this.watchedPids]
  }

  /** The handler must be ready for plain packets whatever `plain` says: it gets them when others watch too. */
  watchPackets(pid: number, handler: PacketHandler, plain?: Watcher['plain']): Unsubscribe {
    const watch = (this.watches[pid] ??= { watchers: [], shortcut: null, counter: UNKNOWN })
    const watcher = { handler, plain }
    setWatchers(watch, [...watch.watchers, watcher])
    if (watch.watchers.length === 1) {
      this.watchedPids.add(pid)
      this.pidsChanged.emit()
    }
    return () => {
      setWatchers(
        watch,
        watch.watchers.filter((other) => other !== watcher),
      )
      if (watch.watchers.length > 0 || this.watches[pid] !== watch) return
      this.watches[pid] = undefined
      this.watchedPids.delete(pid)
      this.pidsChanged.emit()
    }
  }

  /** A section is unchecked, and valid only during the call. */
  watchSections(pid: number, handler: (bytes: Uint8Array) => void): Unsubscribe {
    const assembler = new SectionAssembler(handler)
    return this.watchPackets(pid, (bytes, at, missing) => {
      if (missing !== DUPLICATE) assembler.push(bytes, at, missing)
    })
  }

  /** Takes whole 188-byte packets. */
  push(packets: Uint8Array): void {
    const { watches } = this
    for (let at = 0; (at = takeShortcuts(watches, packets, at)) < packets.length; at += PACKET_SIZE) {
      const watch = watches[packetPid(packets, at)]!
      const missing = this.checkContinuity(watch, packets, at)
      const { watchers } = watch
      for (let index = 0; index < watchers.length; index++) watchers[index]!.handler(packets, at, missing)
    }
  }

  /** After a break in reception the counters say nothing about what was lost. */
  forgetContinuity(): void {
    for (const pid of this.watchedPids) this.watches[pid]!.counter = UNKNOWN
  }

  private checkContinuity(watch: Watch, bytes: Uint8Array, at: number): number {
    if (hasTransportError(bytes, at)) {
      this.counts.transportErrors++
      watch.counter = UNKNOWN
      return 0
    }
    const previous = signalsDiscontinuity(bytes, at) ? UNKNOWN : watch.counter
    if (!hasPayload(bytes, at)) {
      watch.counter = previous
      return 0
    }
    watch.counter = continuityCounter(bytes, at)
    if (previous === UNKNOWN) return 0
    if (watch.counter === previous) return DUPLICATE
    const missing = (watch.counter - previous - 1) & 0x0f
    if (missing > 0) this.counts.continuityErrors++
    return missing
  }
}
