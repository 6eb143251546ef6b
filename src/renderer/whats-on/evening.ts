import type { Instant, Span } from '@shared/time'
import { atMinuteOfDay, dayAfter, minuteOfDay } from '../time/local-days'

export const EVENING_HOURS = [18, 19, 20, 21, 22, 23]
export const PRIME_TIME_HOUR = 20
/** Until then, "tonight" is still the evening that began the day before. */
const LAST_MINUTE = 2 * 60

/** When tonight's programmes start, from that hour on the wall clock. */
export function tonight(now: Instant, fromHour: number): Span {
  const day = minuteOfDay(now) < LAST_MINUTE ? dayAfter(now, -1) : now
  return { from: atMinuteOfDay(day, fromHour * 60), to: atMinuteOfDay(dayAfter(day), LAST_MINUTE) }
}
