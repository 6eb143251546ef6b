import { SECOND, type Instant } from '@shared/time'
import { atMinuteOfDay, dayAfter } from '../time/local-days'

const MINUTES_PER_DAY = 1440

/** A timer for one day. An end that is not after the start is on the next day; the length is the real one. */
export function singleTimer(
  day: Instant,
  startMinute: number,
  endMinute: number,
): { start: Instant; duration: number } {
  const start = atMinuteOfDay(day, startMinute)
  const end = atMinuteOfDay(endMinute > startMinute ? day : dayAfter(day), endMinute)
  return { start, duration: (end - start) / SECOND }
}

/** Seconds between two times on the wall clock, for a timer that repeats. */
export function wallClockLength(startMinute: number, endMinute: number): number {
  return ((endMinute - startMinute + MINUTES_PER_DAY) % MINUTES_PER_DAY) * 60
}
