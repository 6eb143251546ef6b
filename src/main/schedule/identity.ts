import { isSameCrid } from '@shared/crid'
import {
  eventSpan,
  FIRST_IMPORTED_EVENT_ID,
  isTimed,
  type GuideEvent,
  type PdcLabel,
  type TimedEvent,
} from '@shared/event'
import { foldText } from '@shared/fold-text'
import { memoise } from '@shared/memoise'
import { DAY, HOUR, MINUTE, overlap, SECOND, type Span } from '@shared/time'

/** A programme is looked for this far from its last known start. Further away, its id names something else. */
const SEARCH_WINDOW = 3 * HOUR
/** The parts of a split programme are less than this apart. */
const LONGEST_SPLIT_GAP = 3 * HOUR
const RENAMED_WITHIN = 5 * MINUTE

/** A programme to keep hold of. */
export interface Wanted {
  event: TimedEvent
  /** The ids of look-alikes that were listed beside it, such as the next episode. They are other programmes. */
  rivals: number[]
}

/** Why a candidate is taken for the wanted programme, weakest first. */
export const EVIDENCE = ['renamed', 'title', 'crid', 'pdc', 'id', 'splitPart'] as const
export type Evidence = (typeof EVIDENCE)[number]

/** Whether it names a programme, and is no service code or "no specific value" (EN 300 231 §6.2). */
export function isProgrammeLabel(label: PdcLabel | null): label is PdcLabel {
  return label !== null && label.day >= 1 && label.month >= 1 && label.month <= 12
}

export function sameLabel(a: PdcLabel | null, b: PdcLabel | null): boolean {
  if (!isProgrammeLabel(a) || !b) return false
  return a.day === b.day && a.month === b.month && a.hour === b.hour && a.minute === b.minute
}

function isSplit(event: GuideEvent): boolean {
  return event.programmeCrid?.includes('#') ?? false
}

/** Whether the candidate starts where the wanted programme should, and not where a neighbour would. */
export function inSameSlot(wanted: TimedEvent, candidate: GuideEvent): boolean {
  return Math.abs((candidate.start ?? wanted.start) - wanted.start) < (wanted.duration * SECOND) / 2
}

const foldedTitle = memoise(({ title }: GuideEvent) => foldText(title))

export function evidenceFor({ event, rivals }: Wanted, candidate: GuideEvent): Evidence | null {
  const distance = Math.abs((candidate.start ?? event.start) - event.start)
  if (distance > DAY / 2) return null
  if (event.provisional) return event.eventId === candidate.eventId ? 'id' : null
  const near = distance <= SEARCH_WINDOW
  const sameSlot = inSameSlot(event, candidate)
  // The titles count only where one of these holds, and folding them is most of the work.
  const sameTitle = (near || sameSlot) && foldedTitle(event) === foldedTitle(candidate)
  const sameId = event.eventId === candidate.eventId
  const bothHaveCrids = event.programmeCrid !== null && candidate.programmeCrid !== null
  const sameCrid = isSameCrid(event.programmeCrid, candidate.programmeCrid)
  const otherCrid = bothHaveCrids && !sameCrid

  if (sameCrid && isSplit(event) && distance <= SEARCH_WINDOW + event.duration * SECOND) return 'splitPart'
  if (sameId && near && (sameTitle || sameCrid) && (sameSlot || !otherCrid)) return 'id'
  if (rivals.includes(candidate.eventId) && !(sameSlot && sameTitle && sameSummary(event, candidate))) return null
  if (sameLabel(event.pdc, candidate.pdc)) return 'pdc'
  if (otherCrid || !near) return null
  if (sameCrid) return 'crid'
  if (sameTitle && event.title !== '' && (sameSlot || sameSummary(event, candidate))) return 'title'
  // An imported guide has ids and titles of its own, so there a like length stands in for the id.
  const likeLength = Math.abs((candidate.duration ?? 0) - event.duration) <= event.duration / 4
  const sameEntry = sameId || (event.eventId >= FIRST_IMPORTED_EVENT_ID && likeLength && sameSlot)
  return sameEntry && distance <= RENAMED_WITHIN ? 'renamed' : null
}

/** A missing summary contradicts nothing. */
function sameSummary(a: GuideEvent, b: GuideEvent): boolean {
  return !a.summary || !b.summary || foldText(a.summary) === foldText(b.summary)
}

export function strength(evidence: Evidence | null): number {
  return evidence === null ? -1 : EVIDENCE.indexOf(evidence)
}

/** Takes hold of an event of the guide. */
export function want(event: TimedEvent, listed: readonly GuideEvent[]): Wanted {
  // One label on two events marks a programme that was interrupted or renumbered. On more, it marks nothing.
  const labelIsOwn =
    listed.filter((other) => other.eventId !== event.eventId && sameLabel(event.pdc, other.pdc)).length < 2
  const isRival = (other: GuideEvent): boolean => {
    if (other.eventId === event.eventId || (isTimed(other) && overlap(eventSpan(other), eventSpan(event)) > MINUTE))
      return false
    const evidence = evidenceFor({ event, rivals: [] }, other)
    return evidence !== null && evidence !== 'splitPart' && !(evidence === 'pdc' && labelIsOwn)
  }
  return { event, rivals: listed.filter(isRival).map(({ eventId }) => eventId) }
}

/** The wanted programme as the guide now lists it, or null if it has vanished. */
export function findProgramme(wanted: Wanted, listed: readonly GuideEvent[]): TimedEvent | null {
  const distance = (event: TimedEvent): number => Math.abs(event.start - wanted.event.start)
  let best: { event: TimedEvent; strength: number } | null = null
  for (const event of listed) {
    if (!isTimed(event)) continue
    const found = strength(evidenceFor(wanted, event))
    if (found < 0 || (best && (found - best.strength || distance(best.event) - distance(event)) <= 0)) continue
    best = { event, strength: found }
  }
  return best?.event ?? null
}

/** The parts of a split programme in order; for any other, just itself. */
export function partsOf(event: TimedEvent, listed: readonly GuideEvent[]): TimedEvent[] {
  if (!isSplit(event)) return [event]
  let parts: TimedEvent[] = []
  for (const part of listed) {
    if (!isTimed(part) || !isSameCrid(part.programmeCrid, event.programmeCrid)) continue
    const last = parts.at(-1)
    if (last && part.start - eventSpan(last).to >= LONGEST_SPLIT_GAP) {
      if (last.start >= event.start) break
      parts = []
    }
    parts.push(part)
  }
  return parts.some(({ start }) => start === event.start) ? parts : [event]
}

/** From the start of the first part to the end of the last. */
export function programmeSpan(event: TimedEvent, listed: readonly GuideEvent[]): Span {
  const parts = partsOf(event, listed)
  return { from: parts[0]!.start, to: eventSpan(parts.at(-1)!).to }
}
