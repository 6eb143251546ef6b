import type { Instant, Span } from '@shared/time'

// A local day has 23 or 25 hours when the clocks change, so these count by the calendar and never add DAY.

export function startOfDay(instant: Instant): Instant {
  return new Date(instant).setHours(0, 0, 0, 0)
}

/** The start of the day that is `count` days after the instant's. */
export function dayAfter(instant: Instant, count = 1): Instant {
  const date = new Date(instant)
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + count).getTime()
}

/** What the wall clock shows, in minutes after midnight. */
export function minuteOfDay(instant: Instant): number {
  const date = new Date(instant)
  return date.getHours() * 60 + date.getMinutes()
}

/** The moment on that day when the wall clock shows this minute. */
export function atMinuteOfDay(day: Instant, minute: number): Instant {
  return new Date(day).setHours(0, minute, 0, 0)
}

/** The start of each day that the span touches. */
export function daysOf(span: Span): Instant[] {
  const days: Instant[] = []
  for (let day = startOfDay(span.from); day < span.to; day = dayAfter(day)) days.push(day)
  return days
}

export function localTimeZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone
}
