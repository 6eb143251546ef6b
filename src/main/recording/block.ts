import type { Instant } from '@shared/time'
import { hasPayload, hasTransportError, isScrambled, PACKET_SIZE, readPcr } from '../mpeg/packet'

/** What is known about a fraction of a second of one service. */
export interface BlockFacts {
  from: Instant
  to: Instant
  size: number
  /** The first and last clock reference in it. */
  pcr: { first: number; last: number } | null
  /** Those with a payload, of the service's own streams. */
  packets: number
  lostPackets: number
  scrambled: boolean
  /** The service has a picture, and none of it is in here. */
  dark?: boolean
}

/** It begins with a PAT and a PMT, so a file can start at any block. */
export interface Block extends BlockFacts {
  /** Valid only during the call that hands the block over. */
  bytes: Uint8Array
}

const CAPACITY = 4096 * PACKET_SIZE
/** Left free for the tables that are put between two packets. */
const TABLE_ROOM = 128 * PACKET_SIZE

/** Gathers packets without allocating for any. */
export class BlockBuilder {
  private readonly buffer = new Uint8Array(CAPACITY)
  private readonly target = new Int32Array(this.buffer.buffer)
  private sourceBytes: Uint8Array | null = null
  private source: Int32Array | null = null
  private size = 0
  private firstPcr: number | null = null
  private lastPcr = 0
  private packets = 0
  private lostPackets = 0
  private scrambledPackets = 0

  get empty(): boolean {
    return this.size === 0
  }

  get full(): boolean {
    return this.size > CAPACITY - TABLE_ROOM
  }

  addTables(tables: Uint8Array[]): void {
    for (const packets of tables) {
      this.buffer.set(packets, this.size)
      this.size += packets.length
    }
  }

  addPacket(bytes: Uint8Array, at: number, missing: number, carriesClock: boolean): void {
    this.copy(bytes, at)
    this.size += PACKET_SIZE

    if (hasPayload(bytes, at)) this.packets++
    if (missing > 0) this.lostPackets += missing
    if (hasTransportError(bytes, at)) {
      this.lostPackets++
      return
    }
    if (isScrambled(bytes, at)) this.scrambledPackets++
    const pcr = carriesClock ? readPcr(bytes, at) : null
    if (pcr === null) return
    this.firstPcr ??= pcr
    this.lastPcr = pcr
  }

  finish(from: Instant, to: Instant): Block {
    const { size, packets, lostPackets, firstPcr } = this
    const bytes = this.buffer.subarray(0, size)
    const pcr = firstPcr === null ? null : { first: firstPcr, last: this.lastPcr }
    const scrambled = this.scrambledPackets * 2 > packets
    this.size = this.packets = this.lostPackets = this.scrambledPackets = 0
    this.firstPcr = null
    return { from, to, size, pcr, packets, lostPackets, scrambled, bytes }
  }

  /** By words where the packet lies on a word boundary, so that no view of it is made. */
  private copy(bytes: Uint8Array, at: number): void {
    if (bytes !== this.sourceBytes) {
      this.sourceBytes = bytes
      this.source =
        bytes.byteOffset % 4 === 0 ? new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2) : null
    }
    const { source, target } = this
    if (!source) return this.buffer.set(bytes.subarray(at, at + PACKET_SIZE), this.size)
    let from = at >> 2
    let to = this.size >> 2
    // Five words a turn take half the time of one a turn. Of a packet's 47, two are then left.
    for (const end = from + 45; from < end; from += 5, to += 5) {
      target[to] = source[from]!
      target[to + 1] = source[from + 1]!
      target[to + 2] = source[from + 2]!
      target[to + 3] = source[from + 3]!
      target[to + 4] = source[from + 4]!
    }
    target[to] = source[from]!
    target[to + 1] = source[from + 1]!
  }
}
