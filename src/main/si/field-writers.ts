import { DAY, SECOND, type Instant } from '@shared/time'
import { BitWriter } from '../mpeg/bit-writer'

const MJD_OF_1970 = 40_587

/** Hours, minutes and seconds as six BCD digits; all ones if unknown. */
export function writeDuration(seconds: number | null): Uint8Array {
  if (seconds === null) return new BitWriter().reserved(24).finish()
  return new BitWriter()
    .bcd(2, Math.floor(seconds / 3600))
    .bcd(2, Math.floor(seconds / 60) % 60)
    .bcd(2, seconds % 60)
    .finish()
}

/** EN 300 468 Annex C: the low 16 bits of the Modified Julian Date, then the time of day; all ones if unknown. */
export function writeTime(instant: Instant | null): Uint8Array {
  if (instant === null) return new BitWriter().reserved(40).finish()
  return new BitWriter()
    .write(16, (Math.floor(instant / DAY) + MJD_OF_1970) % 0x10000)
    .bytes(writeDuration(Math.floor((instant % DAY) / SECOND)))
    .finish()
}

/** Shares a table's entries among as few sections as hold them, in order. There is always one. */
export function fillSections(entries: Uint8Array[], room: number): Uint8Array[][] {
  const sections: Uint8Array[][] = [[]]
  let used = 0
  for (const entry of entries) {
    if (entry.length > room) throw new RangeError(`An entry of ${entry.length} bytes does not fit a section`)
    if (used + entry.length > room) {
      sections.push([])
      used = 0
    }
    sections.at(-1)!.push(entry)
    used += entry.length
  }
  return sections
}
