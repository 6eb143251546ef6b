import { MalformedError, type BitReader } from '../mpeg/bit-reader'

/** Null where the bytes do not follow the syntax. */
export function unlessMalformed<Value>(read: () => Value): Value | null {
  try {
    return read()
  } catch (error) {
    if (error instanceof MalformedError) return null
    throw error
  }
}

/** A length of `width` bits, then that many bytes. */
export function readCounted(bits: BitReader, width: number): Uint8Array {
  return bits.bytes(bits.read(width))
}

/** A count of `width` bits, then that many entries. An entry takes a byte at least, which bounds the count. */
export function readList<Entry>(bits: BitReader, width: number, readEntry: (bits: BitReader) => Entry): Entry[] {
  const count = bits.read(width)
  if (count > bits.bytesLeft) throw new MalformedError('a list has more entries than bytes')
  return Array.from({ length: count }, () => readEntry(bits))
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}

const UTF8 = new TextDecoder('utf-8', { fatal: true })

/** Names and addresses outside DVB's text coding: UTF-8 where they are valid as that, and otherwise Latin-1. */
export function decodeName(bytes: Uint8Array): string {
  const name = bytes.at(-1) === 0 ? bytes.subarray(0, -1) : bytes
  try {
    return UTF8.decode(name)
  } catch {
    return asBuffer(name).toString('latin1')
  }
}

export function readName(bits: BitReader): string {
  return decodeName(readCounted(bits, 8))
}
