import { PACKET_SIZE, SYNC_BYTE } from './packet'

/** Plain packets, those with a 4-byte timestamp, and those with 16 bytes of Reed-Solomon parity. */
const STRIDES = [PACKET_SIZE, 192, 204]
const SYNCS_TO_LOCK = 5
/** Fewer will do once the packet size is known, so that short runs between damage are kept. */
const SYNCS_TO_REGAIN = 3
const LOOKAHEAD = 204 * (SYNCS_TO_LOCK - 1) + 1
const NOTHING = new Uint8Array(0)

function endOfRun(bytes: Uint8Array, from: number, stride: number): number {
  const last = bytes.length - stride
  let at = from
  while (at <= last && bytes[at] === SYNC_BYTE) at += stride
  return at
}

/** Turns bytes cut anywhere into runs of whole 188-byte packets. A run is valid only during the call. */
export class PacketFramer {
  packets = 0
  skippedBytes = 0
  private stride = 0
  private locked = false
  private carried: Uint8Array = NOTHING

  /** `takeSynced` spares a pass: it takes packets itself, at most while they have sync bytes, and says how many bytes. */
  constructor(
    private readonly onPackets: (packets: Uint8Array) => void,
    private readonly takeSynced?: (packets: Uint8Array) => number,
  ) {}

  push(chunk: Uint8Array): void {
    let rest = chunk
    if (this.locked && this.carried.length > 0) {
      // Only the packet that straddles two chunks is copied.
      const wanted = this.stride - this.carried.length
      this.scan(chunk.subarray(0, wanted), false)
      rest = chunk.subarray(wanted)
    } else if (this.takeSynced && this.locked && this.stride === PACKET_SIZE && chunk.length % PACKET_SIZE === 0) {
      const taken = this.takeSynced(chunk)
      this.packets += taken / PACKET_SIZE
      if (taken === chunk.length) return
      if (taken > 0) rest = chunk.subarray(taken)
    }
    this.scan(rest, false)
  }

  /** Delivers what is left, and forgets a packet that is cut short. */
  end(): void {
    this.scan(NOTHING, true)
    if (this.carried.length >= PACKET_SIZE) this.deliver(this.carried, 0, 1)
    else this.skippedBytes += this.carried.length
    this.carried = NOTHING
    this.locked = false
  }

  private scan(chunk: Uint8Array, atEnd: boolean): void {
    const bytes = this.carried.length > 0 ? Buffer.concat([this.carried, chunk]) : chunk
    let at = 0
    for (;;) {
      if (!this.locked) at = this.findLock(bytes, at, atEnd)
      if (!this.locked) break
      const { stride } = this
      const from = at
      at = endOfRun(bytes, from, stride)
      if (at > from) this.deliver(bytes, from, (at - from) / stride)
      if (at === bytes.length || bytes[at] === SYNC_BYTE) break
      this.locked = false
    }
    this.carried = at < bytes.length ? new Uint8Array(bytes.subarray(at)) : NOTHING
  }

  /** Returns where packets begin, or how far the search has come. */
  private findLock(bytes: Uint8Array, from: number, atEnd: boolean): number {
    const limit = bytes.length - (atEnd ? PACKET_SIZE : LOOKAHEAD)
    let at = from
    for (; at <= limit; at++) {
      if (bytes[at] !== SYNC_BYTE) continue
      const stride = STRIDES.find((candidate) => this.repeats(bytes, at, candidate))
      if (stride === undefined) continue
      this.stride = stride
      this.locked = true
      break
    }
    this.skippedBytes += at - from
    return at
  }

  private repeats(bytes: Uint8Array, at: number, stride: number): boolean {
    const known = stride === this.stride
    for (let count = 1; count < (known ? SYNCS_TO_REGAIN : SYNCS_TO_LOCK); count++) {
      const next = at + count * stride
      // Only at the stream's end. A stream of very few packets counts if it has nothing else in it.
      if (next >= bytes.length) return known || (at + this.skippedBytes <= 4 && bytes.length % stride === 0)
      if (bytes[next] !== SYNC_BYTE) return false
    }
    return true
  }

  private deliver(bytes: Uint8Array, from: number, count: number): void {
    this.packets += count
    const size = count * PACKET_SIZE
    if (this.stride === PACKET_SIZE)
      return this.onPackets(size === bytes.length ? bytes : bytes.subarray(from, from + size))
    const packed = Buffer.allocUnsafe(size)
    for (let index = 0; index < count; index++) {
      const at = from + index * this.stride
      packed.set(bytes.subarray(at, at + PACKET_SIZE), index * PACKET_SIZE)
    }
    this.onPackets(packed)
  }
}
