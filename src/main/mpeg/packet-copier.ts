import { packetMemoryOf, type PacketRoutines } from './packet-memory'

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

/** Gathers packets, or parts of them, in one buffer without allocating for each. */
export class PacketCopier {
  /** It moves, with its content, into the memory that a file is read into. */
  bytes: Uint8Array
  private target: DataView
  private run: Uint8Array
  private source: DataView
  /** Set while the run and `bytes` share a packet memory. */
  private copyPacket: PacketRoutines['copy'] | null = null
  private runOffset = 0
  private ownOffset = 0

  constructor(size: number) {
    this.run = this.bytes = new Uint8Array(size)
    this.source = this.target = viewOf(this.bytes)
  }

  /** Copies at most a packet. What lies behind the copy is left undefined. */
  copy(run: Uint8Array, from: number, end: number, to: number): void {
    if (run !== this.run) this.turnTo(run, to)
    const { copyPacket } = this
    if (copyPacket !== null) copyPacket(this.runOffset + from, this.ownOffset + to)
    else this.copyByWords(from, end, to)
  }

  /** Whether the run's routines can write to `bytes`, of which `filled` are in use. */
  sharesMemoryWith(run: Uint8Array, filled: number): boolean {
    if (run !== this.run) this.turnTo(run, filled)
    return this.copyPacket !== null
  }

  /** Of a place in `bytes`, in the memory that it shares. */
  addressOf(at: number): number {
    return this.ownOffset + at
  }

  private copyByWords(from: number, end: number, targetFrom: number): void {
    const { source, target, run, bytes } = this
    let at = from
    let to = targetFrom
    for (; at + 4 <= end; at += 4, to += 4) target.setInt32(to, source.getInt32(at, true), true)
    while (at < end) bytes[to++] = run[at++]!
  }

  private turnTo(run: Uint8Array, filled: number): void {
    const memory = packetMemoryOf(run)
    const moved = run.buffer === this.bytes.buffer ? null : memory?.claim(this.bytes.length)
    if (moved) {
      moved.set(this.bytes.subarray(0, filled))
      this.bytes = moved
      this.target = viewOf(moved)
      this.ownOffset = moved.byteOffset
    }
    this.run = run
    this.source = viewOf(run)
    this.runOffset = run.byteOffset
    this.copyPacket = memory && run.buffer === this.bytes.buffer ? memory.routines.copy : null
  }
}
