import { PACKET_SIZE, SYNC_BYTE, TICK_WRAP } from '../../mpeg/packet'
import { modulo } from '../arithmetic'

const PAYLOAD_SIZE = PACKET_SIZE - 4
const PES_HEADER_SIZE = 14
/** The length byte, the flags and the PCR. */
const CLOCK_FIELD_SIZE = 8

/** ISO/IEC 13818-1 Table 2-22. */
export const StreamId = { audio: 0xc0, video: 0xe0 } as const

/** §2.4.3.6: aligned, with a PTS alone. Video may leave its length open. */
function pesPacket(streamId: number, frames: Uint8Array[], ticks: number): Buffer {
  const pes = Buffer.concat([Uint8Array.of(0, 0, 1, streamId, 0, 0, 0x84, 0x80, 5, 0, 0, 0, 0, 0), ...frames])
  const pts = modulo(ticks, TICK_WRAP)
  if (streamId !== StreamId.video) pes.writeUInt16BE(pes.length - 6, 4)
  pes[PES_HEADER_SIZE - 5] = 0x21 | (Math.floor(pts / 2 ** 30) << 1)
  pes.writeUInt16BE(((Math.floor(pts / 2 ** 15) & 0x7fff) << 1) | 1, PES_HEADER_SIZE - 4)
  pes.writeUInt16BE(((pts & 0x7fff) << 1) | 1, PES_HEADER_SIZE - 2)
  return pes
}

/** §2.4.3.4, into the adaptation field of the first packet. */
function writeClock(packets: Buffer, ticks: number): void {
  const base = modulo(ticks, TICK_WRAP)
  packets[5]! |= 0x10
  packets.writeUInt32BE(Math.floor(base / 2), 6)
  packets.writeUInt16BE(((base % 2) << 15) | 0x7e00, 10)
}

/** Puts frames into the packets of one PID. Times are in 90 kHz ticks, and wrap here. */
export class PesPacketiser {
  private counter = 0

  constructor(
    readonly pid: number,
    private readonly streamId: number,
  ) {}

  packets(frames: Uint8Array[], pts: number, { pcr, isKey }: { pcr?: number; isKey?: boolean } = {}): Uint8Array {
    const pes = pesPacket(this.streamId, frames, pts)
    const reserved = pcr === undefined ? 0 : CLOCK_FIELD_SIZE
    const packets = Buffer.allocUnsafe(Math.ceil((pes.length + reserved) / PAYLOAD_SIZE) * PACKET_SIZE).fill(0xff)
    for (let at = 0, taken = 0; at < packets.length; at += PACKET_SIZE) {
      const size = Math.min(pes.length - taken, PAYLOAD_SIZE - (at === 0 ? reserved : 0))
      this.counter++
      this.writeHeader(packets, at, size)
      taken += pes.copy(packets, at + PACKET_SIZE - size, taken, taken + size)
    }
    packets[1]! |= 0x40
    if (pcr !== undefined) writeClock(packets, pcr)
    if (pcr !== undefined && isKey) packets[5]! |= 0x40
    return packets
  }

  /** A packet without payload, which leaves the continuity counter as it is (§2.4.3.3). */
  clock(pcr: number): Uint8Array {
    const packet = Buffer.alloc(PACKET_SIZE, 0xff)
    this.writeHeader(packet, 0, 0)
    writeClock(packet, pcr)
    return packet
  }

  /** An adaptation field takes up what the payload leaves. */
  private writeHeader(packets: Buffer, at: number, payloadSize: number): void {
    const fieldSize = PAYLOAD_SIZE - payloadSize
    packets[at] = SYNC_BYTE
    packets.writeUInt16BE(this.pid, at + 1)
    packets[at + 3] = (fieldSize > 0 ? 0x20 : 0) | (payloadSize > 0 ? 0x10 : 0) | (this.counter & 0x0f)
    if (fieldSize > 0) packets[at + 4] = fieldSize - 1
    if (fieldSize > 1) packets[at + 5] = 0
  }
}
