import { crc32, deflateSync } from 'node:zlib'

function chunk(name: string, data: Buffer) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)])
  bytes.writeUInt32BE(data.length)
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4)
  return bytes
}

/** A PNG as it is broadcast: indices into a palette that it lacks. */
export function logoPng(rows: number[][], width = rows[0]!.length) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, rows.length, 8, 3, 0, 0, 0])
  header.writeUInt32BE(width)
  const pixels = deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row])))
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    chunk('IDAT', pixels),
    chunk('IEND', Buffer.alloc(0)),
  ])
}
