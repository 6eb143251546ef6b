import { isRelativeCrid } from '@shared/crid'
import type { GuideEvent } from '@shared/event'

/** Whether it leans on another table, or on another service's event. */
export function needsCompleting({ shiftedFrom, programmeCrid, seriesCrid }: GuideEvent): boolean {
  return shiftedFrom !== undefined || isRelativeCrid(programmeCrid) || isRelativeCrid(seriesCrid)
}

/** EN 300 468 §6.2.44: a time-shifted event has only its place, and its reference event says the rest. */
export function withReference(event: GuideEvent, reference: GuideEvent | undefined): GuideEvent {
  if (!reference || event.title) return event
  const { eventId, start, scrambled, pdc, shiftedFrom } = event
  return { ...reference, eventId, start, duration: event.duration ?? reference.duration, scrambled, pdc, shiftedFrom }
}

export function withAuthority(event: GuideEvent, authority: string | undefined): GuideEvent {
  const { programmeCrid, seriesCrid } = event
  if (!authority || !(isRelativeCrid(programmeCrid) || isRelativeCrid(seriesCrid))) return event
  const complete = (crid: string | null): string | null => (isRelativeCrid(crid) ? authority + crid! : crid)
  return { ...event, programmeCrid: complete(programmeCrid), seriesCrid: complete(seriesCrid) }
}
