import { Emitter, type Unsubscribe } from '@shared/emitter'
import {
  continuityCounter,
  hasPayload,
  hasTransportError,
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

interface Watch {
  handlers: readonly PacketHandler[]
  counter: number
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

  watchPackets(pid: number, handler: PacketHandler): Unsubscribe {
    const watch = (this.watches[pid] ??= { handlers: [], counter: UNKNOWN })
    watch.handlers = [...watch.handlers, handler]
    if (watch.handlers.length === 1) {
      this.watchedPids.add(pid)
      this.pidsChanged.emit()
    }
    return () => {
      watch.handlers = watch.handlers.filter((other) => other !== handler)
      if (watch.handlers.length > 0 || this.watches[pid] !== watch) return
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
    for (let at = 0; at < packets.length; at += PACKET_SIZE) {
      const watch = watches[packetPid(packets, at)]
      if (watch === undefined) continue
      const missing = this.checkContinuity(watch, packets, at)
      const { handlers } = watch
      for (let index = 0; index < handlers.length; index++) handlers[index]!(packets, at, missing)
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
