import { SECOND, type Instant } from '@shared/time'

const MAGIC = 0xa1b2c3d4
const FILE_HEADER_SIZE = 24
const RECORD_HEADER_SIZE = 16
const LINK_TYPE_ETHERNET = 1
/** Wireshark refuses a longer record, and no IP datagram comes near it. */
const SNAPSHOT_LENGTH = 262_144

/** The classic pcap format, version 2.4, little-endian, with times in microseconds. */
export function pcapHeader(): Uint8Array {
  const header = Buffer.alloc(FILE_HEADER_SIZE)
  header.writeUInt32LE(MAGIC, 0)
  header.writeUInt16LE(2, 4)
  header.writeUInt16LE(4, 6)
  header.writeUInt32LE(SNAPSHOT_LENGTH, 16)
  header.writeUInt32LE(LINK_TYPE_ETHERNET, 20)
  return header
}

export function pcapRecord(ethernet: Uint8Array, time: Instant): Uint8Array {
  const kept = ethernet.subarray(0, SNAPSHOT_LENGTH)
  const header = Buffer.alloc(RECORD_HEADER_SIZE)
  const since1970 = Math.max(0, time)
  header.writeUInt32LE(Math.floor(since1970 / SECOND) % 2 ** 32, 0)
  header.writeUInt32LE(Math.floor((since1970 % SECOND) * 1000), 4)
  header.writeUInt32LE(kept.length, 8)
  header.writeUInt32LE(ethernet.length, 12)
  return Buffer.concat([header, kept])
}

export interface PcapRecord {
  /** With its header. */
  record: Uint8Array
  ethernet: Uint8Array
}

/** Reads back what the two functions above wrote, a batch of records for each chunk. */
export async function* readPcap(chunks: AsyncIterable<Uint8Array>): AsyncIterable<PcapRecord[]> {
  let bytes = Buffer.alloc(0)
  let at = FILE_HEADER_SIZE
  for await (const chunk of chunks) {
    bytes = Buffer.concat([bytes, chunk])
    const records: PcapRecord[] = []
    while (at + RECORD_HEADER_SIZE <= bytes.length) {
      const end = at + RECORD_HEADER_SIZE + bytes.readUInt32LE(at + 8)
      if (end > bytes.length) break
      records.push({ record: bytes.subarray(at, end), ethernet: bytes.subarray(at + RECORD_HEADER_SIZE, end) })
      at = end
    }
    const used = Math.min(at, bytes.length)
    bytes = bytes.subarray(used)
    at -= used
    yield records
  }
}
