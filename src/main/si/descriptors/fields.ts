import type { BitReader } from '../../mpeg/bit-reader'
import { decodeField, type DecodingContext } from '../context'

/** A three-letter language or country code. */
export function readCode(bits: BitReader): string {
  const code = bits.read(24)
  return String.fromCharCode(code >> 16, (code >> 8) & 0xff, code & 0xff)
}

/** A length byte, then that many bytes. */
export function readSized(bits: BitReader): Uint8Array {
  return bits.bytes(bits.read(8))
}

export function readSizedText(bits: BitReader, context: DecodingContext, language?: string): string {
  return decodeField(readSized(bits), context, language)
}

export function readRestText(bits: BitReader, context: DecodingContext): string {
  return decodeField(bits.rest(), context)
}

/** For URIs and the like, which name no character table. */
export function latin1(bytes: Uint8Array): string {
  return String.fromCharCode.apply(null, bytes as unknown as number[])
}

/** A field of `width` bits that follows `reserved` bits. */
export function readAfter(bits: BitReader, reserved: number, width: number): number {
  bits.skip(reserved)
  return bits.read(width)
}

export function flagAfter(bits: BitReader, reserved: number): boolean {
  return readAfter(bits, reserved, 1) === 1
}

/** A field of `width` bits that `reserved` bits follow. */
export function readBefore(bits: BitReader, width: number, reserved: number): number {
  const value = bits.read(width)
  bits.skip(reserved)
  return value
}

export function flagBefore(bits: BitReader, reserved: number): boolean {
  return readBefore(bits, 1, reserved) === 1
}

/** A two's complement field. */
export function readSigned(bits: BitReader, width: number): number {
  const value = bits.read(width)
  return value >= 2 ** (width - 1) ? value - 2 ** width : value
}

/** A loop that states how many entries it has. */
export function times<Entry>(count: number, readEntry: (index: number) => Entry): Entry[] {
  const entries: Entry[] = []
  while (entries.length < count) entries.push(readEntry(entries.length))
  return entries
}

/** A loop with its length in bytes in front. */
export function sizedLoop<Entry>(bits: BitReader, readEntry: (bits: BitReader) => Entry): Entry[] {
  return bits.slice(bits.read(8)).repeat(readEntry)
}
