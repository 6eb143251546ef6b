/* The framing that discovery and control share, as the vendor's hdhomerun_pkt.h describes it. */

export const CONTROL_PORT = 65_001
/** HTTP streams come from this TCP port, and keep-alives go to this UDP port. */
export const STREAM_PORT = 5004

export const PacketType = { discoverRequest: 2, discoverReply: 3, getSetRequest: 4, getSetReply: 5 } as const
export const Tag = {
  deviceType: 0x01,
  deviceId: 0x02,
  name: 0x03,
  value: 0x04,
  error: 0x05,
  tunerCount: 0x10,
  lockKey: 0x15,
  baseUrl: 0x2a,
} as const

const HEADER_SIZE = 4
const CRC_SIZE = 4
/** The vendor states 1460, and its library reads up to about twice that. */
const MAX_PACKET_SIZE = 3072

export interface Packet {
  type: number
  /** The first value of each tag. */
  values: ReadonlyMap<number, Buffer>
}

export type PacketUnit =
  { kind: 'packet'; packet: Packet; end: number } | { kind: 'incomplete' } | { kind: 'malformed' }

/** Ethernet's CRC-32, which is not MPEG's. Node has it only from version 20. */
function ethernetCrc(bytes: Uint8Array): number {
  let crc = -1
  for (const byte of bytes) {
    crc ^= byte
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0)
  }
  return ~crc >>> 0
}

export function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4)
  bytes.writeUInt32BE(value)
  return bytes
}

/** A string is written with its trailing zero. */
export function writePacket(type: number, fields: [tag: number, value: string | Uint8Array][]): Buffer {
  const payload = fields.flatMap(([tag, value]) => {
    const bytes = typeof value === 'string' ? Buffer.from(`${value}\0`) : value
    const length = bytes.length < 0x80 ? [bytes.length] : [(bytes.length & 0x7f) | 0x80, bytes.length >> 7]
    return [Uint8Array.of(tag, ...length), bytes]
  })
  const packet = Buffer.concat([Buffer.alloc(HEADER_SIZE), ...payload, Buffer.alloc(CRC_SIZE)])
  const crcAt = packet.length - CRC_SIZE
  packet.writeUInt16BE(type, 0)
  packet.writeUInt16BE(crcAt - HEADER_SIZE, 2)
  packet.writeUInt32LE(ethernetCrc(packet.subarray(0, crcAt)), crcAt)
  return packet
}

function readValues(payload: Buffer): Map<number, Buffer> | null {
  const values = new Map<number, Buffer>()
  for (let at = 0; at < payload.length;) {
    const [tag, low, high] = [payload[at]!, payload[at + 1], payload[at + 2] ?? 0]
    if (low === undefined) return null
    const start = at + (low & 0x80 ? 3 : 2)
    at = start + (low & 0x80 ? (low & 0x7f) | (high << 7) : low)
    if (at > payload.length) return null
    if (!values.has(tag)) values.set(tag, payload.subarray(start, at))
  }
  return values
}

/** Reads the packet at the start of the bytes. */
export function readPacket(bytes: Buffer): PacketUnit {
  if (bytes.length < HEADER_SIZE) return { kind: 'incomplete' }
  const crcAt = HEADER_SIZE + bytes.readUInt16BE(2)
  const end = crcAt + CRC_SIZE
  if (end > MAX_PACKET_SIZE) return { kind: 'malformed' }
  if (end > bytes.length) return { kind: 'incomplete' }
  const intact = ethernetCrc(bytes.subarray(0, crcAt)) === bytes.readUInt32LE(crcAt)
  const values = intact ? readValues(bytes.subarray(HEADER_SIZE, crcAt)) : null
  return values ? { kind: 'packet', packet: { type: bytes.readUInt16BE(0), values }, end } : { kind: 'malformed' }
}

export function textOf({ values }: Packet, tag: number): string | undefined {
  return values.get(tag)?.toString().split('\0')[0]
}

export function numberOf({ values }: Packet, tag: number): number | undefined {
  const value = values.get(tag)
  return value && value.length >= 1 && value.length <= 4 ? value.readUIntBE(0, value.length) : undefined
}
