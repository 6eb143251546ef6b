const POLYNOMIAL = 0x04c11db7

const BYTES_PER_STEP = 8

/** In rows of 256: what a byte adds when so many more follow it, so that several can be taken in a step. */
const TABLE = new Int32Array(BYTES_PER_STEP * 256)

// Each bit of a byte adds its own share, so every entry follows from one with a bit less.
let share = POLYNOMIAL
for (let row = 0; row < TABLE.length; row += 256) {
  for (let bit = 1; bit < 256; bit *= 2) {
    for (let rest = 0; rest < bit; rest++) TABLE[row + bit + rest] = share ^ TABLE[row + rest]!
    share = share < 0 ? (share << 1) ^ POLYNOMIAL : share << 1
  }
}

/** EN 300 468 Annex B. Over a whole section, its CRC_32 field included, the result is 0. */
export function crc32(bytes: Uint8Array): number {
  const table = TABLE
  const { length } = bytes
  let crc = -1
  let i = 0
  for (; i + BYTES_PER_STEP <= length; i += BYTES_PER_STEP) {
    crc =
      table[0x300 | bytes[i + 4]!]! ^
      table[0x200 | bytes[i + 5]!]! ^
      table[0x100 | bytes[i + 6]!]! ^
      table[bytes[i + 7]!]! ^
      table[0x700 | ((crc >>> 24) ^ bytes[i]!)]! ^
      table[0x600 | (((crc >>> 16) & 0xff) ^ bytes[i + 1]!)]! ^
      table[0x500 | (((crc >>> 8) & 0xff) ^ bytes[i + 2]!)]! ^
      table[0x400 | ((crc & 0xff) ^ bytes[i + 3]!)]!
  }
  for (; i < length; i++) crc = (crc << 8) ^ table[(crc >>> 24) ^ bytes[i]!]!
  return crc >>> 0
}
