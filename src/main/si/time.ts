import { DAY, SECOND, type Instant } from '@shared/time'
import type { BitReader } from '../mpeg/bit-reader'

const MJD_OF_1970 = 40_587
const MJD_WRAP = 0x10000
const UNDEFINED_TIME = 0xffffff

/** Six BCD digits as seconds; null if they are undefined (all ones) or no digits. */
export function readDuration(bits: BitReader): number | null {
  const digits = bits.read(24)
  if (digits === UNDEFINED_TIME) return null
  let seconds = 0
  for (let shift = 16; shift >= 0; shift -= 8) {
    const tens = (digits >> (shift + 4)) & 0x0f
    const ones = (digits >> shift) & 0x0f
    if (tens > 9 || ones > 9) return null
    seconds = seconds * 60 + tens * 10 + ones
  }
  return seconds
}

/** EN 300 468 Annex C. The field has the date's low 16 bits, so one that reads as before 1970 is after April 2038. */
export function readTime(bits: BitReader, aheadOfUtc = 0): Instant | null {
  const mjd = bits.read(16)
  const seconds = readDuration(bits)
  if (seconds === null) return null
  return ((mjd < MJD_OF_1970 ? mjd + MJD_WRAP : mjd) - MJD_OF_1970) * DAY + seconds * SECOND - aheadOfUtc
}
