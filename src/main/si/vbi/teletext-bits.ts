/** DVB carries each teletext byte with its first transmitted bit, the lowest, as the highest. */
const REVERSED = Uint8Array.from({ length: 256 }, (_, byte) => {
  let reversed = 0
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1)
  return reversed
})

/** EN 300 706 §8.1: seven bits with odd parity. Null if the parity is wrong. */
export function decodeCharacter(byte: number): number | null {
  let ones = 0
  for (let bit = 0; bit < 8; bit++) ones += (byte >> bit) & 1
  return ones % 2 === 1 ? REVERSED[byte]! & 0x7f : null
}

/** EN 300 706 §8.3: the 18 data bits of three Hamming 24/18 bytes, with one wrong bit mended; null if two are wrong. */
export function decodeTriplet(bytes: Uint8Array, at: number): number | null {
  let word = REVERSED[bytes[at]!]! | (REVERSED[bytes[at + 1]!]! << 8) | (REVERSED[bytes[at + 2]!]! << 16)
  let wrongPosition = 0x1f
  let ones = word >> 23
  for (let position = 1; position < 24; position++) {
    if (!((word >> (position - 1)) & 1)) continue
    wrongPosition ^= position
    ones++
  }
  if (wrongPosition !== 0) {
    if (ones % 2 === 1 || wrongPosition > 23) return null
    word ^= 1 << (wrongPosition - 1)
  }
  return ((word >> 2) & 1) | (((word >> 4) & 7) << 1) | (((word >> 8) & 0x7f) << 4) | (((word >> 16) & 0x7f) << 11)
}
