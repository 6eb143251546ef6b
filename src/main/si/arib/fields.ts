import type { Instant } from '@shared/time'
import { BitReader } from '../../mpeg/bit-reader'
import type { DecodingContext } from '../context'
import { readDuration, readTime } from '../time'

export interface Period {
  start: Instant | null
  duration: number | null
}

/** The low 16 bits of an MJD, as the broadcaster's own calendar day: 2020-05-30. */
export function readDate(bits: BitReader): string {
  const midnight = readTime(new BitReader(Uint8Array.of(...bits.bytes(2), 0, 0, 0)))
  return new Date(midnight ?? 0).toISOString().slice(0, 10)
}

export function readPeriod(bits: BitReader, context: DecodingContext): Period {
  return { start: readTime(bits, context.timeOffset), duration: readDuration(bits) }
}

export function readIpv4(bits: BitReader): string {
  return bits.bytes(4).join('.')
}

export function readIpv6(bits: BitReader): string {
  const groups = Array.from({ length: 8 }, () => bits.read(16).toString(16))
  // A URL's host is written in the short form of RFC 5952.
  return new URL(`http://[${groups.join(':')}]`).hostname.slice(1, -1)
}
