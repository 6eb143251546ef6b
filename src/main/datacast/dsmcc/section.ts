import { BitReader } from '../../mpeg/bit-reader'
import { crc32 } from '../../mpeg/crc'
import { CRC_SIZE, isLongForm, LONG_HEADER_SIZE } from '../../mpeg/section'
import { asBuffer } from '../fields'

/** ISO/IEC 13818-6 §9.2.2, EN 301 192 §7.1, §8.4.4 and §9.9, TS 102 809 §5.3.4 */
export const DataTableId = {
  control: 0x3b,
  block: 0x3c,
  streamDescriptors: 0x3d,
  datagram: 0x3e,
  int: 0x4c,
  ait: 0x74,
  mpeFec: 0x78,
} as const

const ALL_ONES = 0xffffffff

/**
 * The complement of the one's complement sum of the section's 32-bit words. That sum can be read as carrying
 * or as an exclusive or, so either is accepted. Zero says that none was calculated.
 */
function checksumHolds(section: Uint8Array): boolean {
  const end = section.length - CRC_SIZE
  const sent = asBuffer(section).readUInt32BE(end)
  if (sent === 0) return true
  const words = Buffer.concat([section.subarray(0, end)], Math.ceil(end / 4) * 4)
  let sum = 0
  let parity = 0
  for (let at = 0; at < words.length; at += 4) {
    const word = words.readUInt32BE(at)
    sum += word
    if (sum > ALL_ONES) sum -= ALL_ONES
    parity ^= word
  }
  return [sum, parity].some((total) => (~total >>> 0 || ALL_ONES) === sent)
}

/** A DSM-CC section always has the long header. Its section_syntax_indicator chooses a CRC or a checksum. */
export function isIntact(section: Uint8Array): boolean {
  if (section.length < LONG_HEADER_SIZE + CRC_SIZE) return false
  if (isLongForm(section)) return crc32(section) === 0
  return section[0]! >= DataTableId.control && section[0]! <= DataTableId.datagram && checksumHolds(section)
}

export function dsmccBody(section: Uint8Array): BitReader {
  return new BitReader(section.subarray(LONG_HEADER_SIZE, -CRC_SIZE))
}
