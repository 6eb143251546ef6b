import { BitWriter } from './bit-writer'
import { crc32 } from './crc'
import { PACKET_SIZE, SYNC_BYTE } from './packet'

export interface SectionFields {
  tableId: number
  /** The table_id_extension: the transport stream, service or network that the table is about. */
  extension: number
  version: number
  sectionNumber?: number
  lastSectionNumber?: number
}

const HEADER_REST_AND_CRC = 9
const FIRST_DVB_TABLE_ID = 0x40
const PAYLOAD_SIZE = PACKET_SIZE - 4

export function withCrc(bytes: Uint8Array): Uint8Array {
  return new BitWriter().bytes(bytes).write(32, crc32(bytes)).finish()
}

/** A section in the long form (ISO/IEC 13818-1 §2.4.4.10), marked as current. */
export function writeSection(fields: SectionFields, body: Uint8Array): Uint8Array {
  const bits = new BitWriter()
    .write(8, fields.tableId)
    .flag(true)
    .flag(fields.tableId >= FIRST_DVB_TABLE_ID)
    .reserved(2)
    .write(12, body.length + HEADER_REST_AND_CRC)
    .write(16, fields.extension)
    .reserved(2)
    .write(5, fields.version % 32)
    .flag(true)
    .write(8, fields.sectionNumber ?? 0)
    .write(8, fields.lastSectionNumber ?? 0)
  return withCrc(bits.bytes(body).finish())
}

/** Puts sections into the packets of one PID. Each starts a packet, and 0xFF fills its last. */
export class SectionPacketiser {
  private counter = 0

  constructor(readonly pid: number) {}

  packets(section: Uint8Array): Uint8Array {
    const count = Math.ceil((section.length + 1) / PAYLOAD_SIZE)
    const packets = new Uint8Array(count * PACKET_SIZE).fill(0xff)
    let taken = 0
    for (let at = 0; at < packets.length; at += PACKET_SIZE) {
      const header = [SYNC_BYTE, this.pid >> 8, this.pid & 0xff, 0x10 | (this.counter++ & 0x0f)]
      if (at === 0) {
        header[1]! |= 0x40
        header.push(0)
      }
      const part = section.subarray(taken, taken + PACKET_SIZE - header.length)
      packets.set(header, at)
      packets.set(part, at + header.length)
      taken += part.length
    }
    return packets
  }

  /** Makes packets that it gave before the next ones, by numbering them anew. */
  renumber(packets: Uint8Array): Uint8Array {
    for (let at = 3; at < packets.length; at += PACKET_SIZE) packets[at] = 0x10 | (this.counter++ & 0x0f)
    return packets
  }
}
