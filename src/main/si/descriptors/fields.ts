import type { BitReader } from '../../mpeg/bit-reader'
import { decodeText, type TextOptions } from '../text/dvb-text'

/** A three-letter language or country code. */
export function readCode(bits: BitReader): string {
  return String.fromCharCode(...bits.bytes(3))
}

/** A length byte, then that many bytes. */
export function readSized(bits: BitReader): Uint8Array {
  return bits.bytes(bits.read(8))
}

export function readSizedText(bits: BitReader, text: TextOptions): string {
  return decodeText(readSized(bits), text)
}
