const POLYNOMIAL = 0x04c11db7

/** What a byte adds, and what it adds when one, two or three more follow it, so that four can be taken in a step. */
const TABLE = new Int32Array(256)
const TABLE_1 = new Int32Array(256)
const TABLE_2 = new Int32Array(256)
const TABLE_3 = new Int32Array(256)

// Each bit of a byte adds its own share, so every entry follows from one with a bit less.
let share = POLYNOMIAL
for (const table of [TABLE, TABLE_1, TABLE_2, TABLE_3]) {
  for (let bit = 1; bit < 256; bit *= 2) {
    for (let rest = 0; rest < bit; rest++) table[bit + rest] = share ^ table[rest]!
    share = share < 0 ? (share << 1) ^ POLYNOMIAL : share << 1
  }
}

/** EN 300 468 Annex B. Over a whole section, its CRC_32 field included, the result is 0. */
export function crc32(bytes: Uint8Array): number {
  let crc = -1
  let i = 0
  for (; i + 4 <= bytes.length; i += 4) {
    crc =
      TABLE_3[(crc >>> 24) ^ bytes[i]!]! ^
      TABLE_2[((crc >>> 16) & 0xff) ^ bytes[i + 1]!]! ^
      TABLE_1[((crc >>> 8) & 0xff) ^ bytes[i + 2]!]! ^
      TABLE[(crc & 0xff) ^ bytes[i + 3]!]!
  }
  for (; i < bytes.length; i++) crc = (crc << 8) ^ TABLE[(crc >>> 24) ^ bytes[i]!]!
  return crc >>> 0
}
