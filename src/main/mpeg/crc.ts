const POLYNOMIAL = 0x04c11db7

const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte << 24
  for (let bit = 0; bit < 8; bit++) value = value < 0 ? (value << 1) ^ POLYNOMIAL : value << 1
  return value
})

/** What a byte adds when one, two or three more follow it, so that four can be taken in a step. */
const shifted = (table: Int32Array): Int32Array => table.map((value) => (value << 8) ^ TABLE[value >>> 24]!)
const TABLE_1 = shifted(TABLE)
const TABLE_2 = shifted(TABLE_1)
const TABLE_3 = shifted(TABLE_2)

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
