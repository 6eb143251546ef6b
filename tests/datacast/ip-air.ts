import reedSolomon from 'reedsolomon'
import { bytes, rawSection, sized16, u16, u32, type Bytes } from './air'

export const MAC = [0x01, 0x00, 0x5e, 0x01, 0x02, 0x03]

export const udp = (port: number, payload: Bytes) =>
  bytes(u16(5000), u16(port), u16(bytes(payload).length + 8), u16(0), payload)

export function ipv4(payload: Bytes, { id = 0, fragment = 0, protocol = 17 } = {}): Buffer {
  return bytes(
    0x45,
    0,
    u16(bytes(payload).length + 20),
    u16(id),
    u16(fragment),
    64,
    protocol,
    u16(0),
    [10, 0, 0, 1],
    [239, 1, 2, 3],
    payload,
  )
}

export function ipv6(payload: Bytes, next = 17): Buffer {
  const address = (first: number, last: number) => bytes(u16(first), Buffer.alloc(12), u16(last))
  return bytes(
    u32(0x60000000),
    sized16(payload).subarray(0, 2),
    next,
    64,
    address(0xfd00, 1),
    address(0xff05, 0x42),
    payload,
  )
}

export const snap = (etherType: number, payload: Bytes) => bytes(0xaa, 0xaa, 3, 0, 0, 0, u16(etherType), payload)

export function mpeSection(
  payload: Bytes,
  { flags = 0, number = 0, last = 0, mac = MAC, realTime = null as Buffer | null } = {},
) {
  return rawSection(0x3e, mac[5]!, mac[4]!, 0xc1 | flags, number, last, realTime ?? mac.slice(0, 4).reverse(), payload)
}

export const realTime = (deltaT: number, table: boolean, frame: boolean, address: number) =>
  u32((deltaT << 20) | (+table << 19) | (+frame << 18) | address)

// ZXing's encoder for QR codes has the field and the generator of EN 301 192 §9.5.1.
const encoder = new reedSolomon.ReedSolomonEncoder(reedSolomon.GenericGF.QR_CODE_FIELD_256())

export function encodeRow(data: Uint8Array): Uint8Array {
  const word = new Int32Array(255)
  word.set(data)
  encoder.encode(word, 64)
  return Uint8Array.from(word)
}

/** The 64 parity columns of a frame. */
export function parityOf(datagrams: Buffer[], rows: number): Buffer[] {
  const table = Buffer.concat(datagrams, rows * 191)
  const words = Array.from({ length: rows }, (_, row) =>
    encodeRow(Uint8Array.from({ length: 191 }, (_, column) => table[column * rows + row]!)),
  )
  return Array.from({ length: 64 }, (_, column) => Buffer.from(words.map((word) => word[191 + column]!)))
}

/** A section for each datagram, then one for each parity column that is not punctured. */
export function frameSections(datagrams: Buffer[], parity: Buffer[], deltaT = 0): Buffer[] {
  const rows = parity[0]!.length
  const padding = 191 - Math.ceil(Buffer.concat(datagrams).length / rows)
  let address = 0
  const data = datagrams.map((datagram, index) => {
    address += datagram.length
    return mpeSection(datagram, {
      realTime: realTime(deltaT, index === datagrams.length - 1, false, address - datagram.length),
    })
  })
  const last = parity.length - 1
  return [
    ...data,
    ...parity.map((column, index) =>
      rawSection(
        0x78,
        padding,
        0xff,
        0xff,
        index,
        last,
        realTime(deltaT, index === last, index === last, index * rows),
        column,
      ),
    ),
  ]
}

/** The Ethernet frames of a pcap file. */
export function framesIn(pcap: Buffer): Buffer[] {
  const frames = []
  for (let at = 24; at < pcap.length; at += 16 + frames.at(-1)!.length)
    frames.push(pcap.subarray(at + 16, at + 16 + pcap.readUInt32LE(at + 8)))
  return frames
}
