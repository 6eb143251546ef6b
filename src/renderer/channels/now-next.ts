import { eventSpan, type TimedEvent } from '@shared/event'
import type { Instant } from '@shared/time'

export interface NowNext {
  now?: TimedEvent
  next?: TimedEvent
}

/** The events must be in order of time. As in the grid, of two that overlap the later one has the time. */
export function nowAndNext(events: readonly TimedEvent[], time: Instant): NowNext {
  const latest = events.findLast((event) => event.start <= time)
  return {
    now: latest && eventSpan(latest).to > time ? latest : undefined,
    next: events.find((event) => event.start > time),
  }
}
