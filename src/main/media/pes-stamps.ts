import { hasTransportError, isScrambled, PACKET_SIZE, payloadOffset, TICK_WRAP } from '../mpeg/packet'

/** ISO/IEC 13818-1 §2.4.3.6: the PTS follows the fixed part of the header, and the DTS follows the PTS. */
const FIRST_STAMP = 9
const STAMP_SIZE = 5

/** Where the PTS and, if there is one, the DTS are in a packet that starts a payload unit. */
export function stampOffsets(bytes: Uint8Array, at: number): number[] {
  if (hasTransportError(bytes, at) || isScrambled(bytes, at)) return []
  const pes = payloadOffset(bytes, at)
  const room = at + PACKET_SIZE - pes - FIRST_STAMP
  if (room < STAMP_SIZE || bytes[pes] !== 0 || bytes[pes + 1] !== 0 || bytes[pes + 2] !== 1) return []
  const flags = (bytes[pes + 6]! & 0xc0) === 0x80 ? bytes[pes + 7]! >> 6 : 0
  if (flags === 0b10) return [pes + FIRST_STAMP]
  return flags === 0b11 && room >= 2 * STAMP_SIZE ? [pes + FIRST_STAMP, pes + FIRST_STAMP + STAMP_SIZE] : []
}

export function readStamp(bytes: Uint8Array, at: number): number {
  const fifteenBits = (from: number): number => (bytes[from]! << 7) | (bytes[from + 1]! >> 1)
  return ((bytes[at]! >> 1) & 0b111) * 2 ** 30 + fifteenBits(at + 1) * 2 ** 15 + fifteenBits(at + 3)
}

export function writeStamp(bytes: Uint8Array, at: number, ticks: number): void {
  const value = (ticks + TICK_WRAP) % TICK_WRAP
  const low = value % 2 ** 30
  bytes[at] = (bytes[at]! & 0xf0) | (Math.floor(value / 2 ** 30) << 1) | 1
  bytes.set([low >> 22, (low >> 14) | 1, low >> 7, (low << 1) | 1], at + 1)
}

/** The random_access_indicator (§2.4.3.5): a decoder can start here. */
export function isRandomAccess(bytes: Uint8Array, at: number): boolean {
  return (bytes[at + 3]! & 0x20) !== 0 && bytes[at + 4]! > 0 && (bytes[at + 5]! & 0x40) !== 0
}
