import { gzipSync } from 'node:zlib'
import { BitWriter } from '../../mpeg/bit-writer'

/* The device's side of the framing. It shares no code with the client's, so that they cannot share a mistake. */

export type Field = [tag: number, value: Buffer]

export interface Frame {
  type: number
  fields: Map<number, Buffer>
}

/** The trailer of a gzip file begins with the same CRC, in the same byte order (RFC 1952 §2.3). */
function checksum(bytes: Uint8Array): Buffer {
  return gzipSync(bytes, { level: 0 }).subarray(-8, -4)
}

export function encodeFrame(type: number, fields: Field[]): Buffer {
  const payload = new BitWriter()
  for (const [tag, value] of fields) {
    const isLong = value.length > 127
    payload
      .write(8, tag)
      .write(1, Number(isLong))
      .write(7, value.length % 128)
    if (isLong) payload.write(8, Math.floor(value.length / 128))
    payload.bytes(value)
  }
  const body = new BitWriter().write(16, type).sized(16, payload.finish()).finish()
  return Buffer.concat([body, checksum(body)])
}

/** How many bytes the first frame takes, as far as is known yet. */
export function frameSize(bytes: Buffer): number {
  return 8 + (bytes.length >= 4 ? bytes.readUInt16BE(2) : 0)
}

/** Null for anything but exactly one sound frame. */
export function decodeFrame(bytes: Buffer): Frame | null {
  if (bytes.length !== frameSize(bytes) || !checksum(bytes.subarray(0, -4)).equals(bytes.subarray(-4))) return null
  const fields = new Map<number, Buffer>()
  for (let rest = bytes.subarray(4, -4); rest.length > 0;) {
    const [tag = 0, first = 0, second = 0] = rest
    const [start, length] = first > 127 ? [3, first - 128 + second * 128] : [2, first]
    if (start + length > rest.length) return null
    fields.set(tag, rest.subarray(start, start + length))
    rest = rest.subarray(start + length)
  }
  return { type: bytes.readUInt16BE(0), fields }
}
