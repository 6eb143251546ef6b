import { isTimed, type GuideEvent, type TimedEvent } from '@shared/event'
import { MINUTE, SECOND, type Instant } from '@shared/time'

/** What an event of unknown length is booked for. Present/following then holds it for as long as it is on. */
export const ASSUMED_LENGTH = 5 * MINUTE

/** An event that can be booked although its times are not all known. */
export function provisionalEvent(event: GuideEvent, expectedStart: Instant): TimedEvent {
  if (isTimed(event)) return event
  const duration = event.duration ?? ASSUMED_LENGTH / SECOND
  return { ...event, start: event.start ?? expectedStart, duration, provisional: true }
}
