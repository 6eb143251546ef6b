import {
  continuityCounter,
  hasPayload,
  hasTransportError,
  PACKET_SIZE,
  packetPid,
  PID_COUNT,
  signalsDiscontinuity,
} from './packet'

/** The packet has the counter of the one before it, which ISO/IEC 13818-1 §2.4.3.3 allows once. */
export const DUPLICATE = -1

// A watched PID's state is the fourth byte of its next plain packet. The flags lie above that.
const UNWATCHED = 0
const PLAIN = 0x10
const COUNTER = 0x0f
const COUNTER_UNKNOWN = 0x100
const USE = 0x600

/** What becomes of a watched PID's plain packets in a file's buffer. */
export const PlainPackets = { dropped: 0, handled: 0x200, copied: 0x400 }

/** Which PIDs are watched and how their counters stand, in a table that packet-routines.wat works on too. */
export class PidStates {
  readonly counts = { continuityErrors: 0, transportErrors: 0 }
  private states: Uint16Array = new Uint16Array(PID_COUNT)

  moveTo(table: Uint16Array): void {
    table.set(this.states)
    this.states = table
  }

  setWatched(pid: number, watched: boolean): void {
    this.states[pid] = watched ? PLAIN | COUNTER_UNKNOWN | PlainPackets.handled : UNWATCHED
  }

  /** For a watched PID. */
  usePlainPackets(pid: number, use: number): void {
    this.states[pid] = (this.states[pid]! & ~USE) | use
  }

  /** For a watched PID. */
  forgetCounter(pid: number): void {
    this.states[pid]! |= COUNTER_UNKNOWN
  }

  /** Returns where the next packet of a watched PID is. */
  skipUnwatched(run: Uint8Array, from: number): number {
    const { states } = this
    let at = from
    while (at < run.length && states[packetPid(run, at)] === UNWATCHED) at += PACKET_SIZE
    return at
  }

  /** Returns how many packets of the PID were lost just before this one, or `DUPLICATE`. */
  checkContinuity(pid: number, bytes: Uint8Array, at: number): number {
    const { states } = this
    const state = states[pid]!
    const damaged = hasTransportError(bytes, at)
    if (damaged) this.counts.transportErrors++
    const unknown = damaged || signalsDiscontinuity(bytes, at) ? COUNTER_UNKNOWN : state & COUNTER_UNKNOWN
    if (damaged || !hasPayload(bytes, at)) {
      states[pid] = state | unknown
      return 0
    }
    const counter = continuityCounter(bytes, at)
    states[pid] = (state & USE) | PLAIN | ((counter + 1) & COUNTER)
    const missing = unknown ? 0 : (counter - state) & COUNTER
    if (missing === COUNTER) return DUPLICATE
    if (missing > 0) this.counts.continuityErrors++
    return missing
  }
}
