import type { Instant } from '@shared/time'
import type { Shortcut } from '../mpeg/demultiplexer'
import { hasPayload, hasTransportError, isScrambled, PACKET_SIZE, packetPid, readPcr } from '../mpeg/packet'
import { PacketCopier } from '../mpeg/packet-copier'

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
export class BlockBuilder implements Shortcut {
  private readonly copier = new PacketCopier(CAPACITY)
  private size = 0
  private firstPcr: number | null = null
  private lastPcr = 0
  private packets = 0
  private lostPackets = 0
  private scrambledPackets = 0
  private picturePids: readonly number[] = []
  private dark = false

  get empty(): boolean {
    return this.size === 0
  }

  get full(): boolean {
    return this.size > CAPACITY - TABLE_ROOM
  }

  /** Call it between two blocks. */
  expectPictures(pids: readonly number[]): void {
    this.picturePids = pids
    this.dark = pids.length > 0
  }

  addTables(tables: Uint8Array[]): void {
    for (const packets of tables) {
      this.copier.bytes.set(packets, this.size)
      this.size += packets.length
    }
  }

  addPacket(bytes: Uint8Array, at: number, missing: number, carriesClock: boolean): void {
    this.copier.copy(bytes, at, at + PACKET_SIZE, this.size)
    this.grow(1)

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

  /** None where a block must first be begun or cut. */
  plainRoom(run: Uint8Array): number {
    if (this.empty || this.full || !this.copier.sharesMemoryWith(run, this.size)) return 0
    return (((CAPACITY - TABLE_ROOM - this.size) / PACKET_SIZE) | 0) + 1
  }

  plainAddress(): number {
    return this.copier.addressOf(this.size)
  }

  tookPlain(count: number): void {
    this.grow(count)
    this.packets += count
  }

  finish(from: Instant, to: Instant): Block {
    const { size, packets, lostPackets, firstPcr, dark } = this
    const bytes = this.copier.bytes.subarray(0, size)
    const pcr = firstPcr === null ? null : { first: firstPcr, last: this.lastPcr }
    const scrambled = this.scrambledPackets * 2 > packets
    this.size = this.packets = this.lostPackets = this.scrambledPackets = 0
    this.firstPcr = null
    this.dark = this.picturePids.length > 0
    return { from, to, size, pcr, packets, lostPackets, scrambled, dark, bytes }
  }

  /** Takes in packets that were copied to the end. */
  private grow(count: number): void {
    const end = this.size + count * PACKET_SIZE
    for (let at = this.size; this.dark && at < end; at += PACKET_SIZE)
      this.dark = !this.picturePids.includes(packetPid(this.copier.bytes, at))
    this.size = end
  }
}
