import { eventSpan, isTimed, type GuideEvent } from '@shared/event'
import { HOUR, overlap } from '@shared/time'

/** Events of equal standing, such as those of one version of the schedule. */
export interface Layer {
  events: GuideEvent[]
  /** Present/following may put a short event inside a long one, as with a news flash in a film. */
  interrupts: boolean
  /** ATSC may number the events of every three hours afresh. */
  reusesIds?: boolean
}

/** Further apart than this, one event_id names two programmes. */
const SAME_ID_WITHIN = 12 * HOUR

function sameEvent(a: GuideEvent, b: GuideEvent, reusesIds: boolean): boolean {
  if (a.eventId !== b.eventId) return false
  if (reusesIds) return a.start === b.start
  return a.start === null || b.start === null || Math.abs(a.start - b.start) < SAME_ID_WITHIN
}

function displaces(better: GuideEvent, worse: GuideEvent, interrupts: boolean): boolean {
  if (!isTimed(better) || !isTimed(worse)) return false
  if (better.start === worse.start && (better.title === worse.title || worse.duration === 0)) return true
  const seconds = interrupts ? worse.duration : Math.min(better.duration, worse.duration)
  return overlap(eventSpan(better), eventSpan(worse)) > seconds * 500
}

/** Present/following often carries less than the schedule does. */
function fillIn(better: GuideEvent, worse: GuideEvent): GuideEvent {
  if (better.title && better.title !== worse.title) return better
  return {
    ...better,
    title: worse.title,
    start: better.start ?? worse.start,
    duration: better.duration ?? worse.duration,
    summary: better.summary || worse.summary,
    description: better.description || worse.description,
    items: better.items.length > 0 ? better.items : worse.items,
    genres: better.genres.length > 0 ? better.genres : worse.genres,
    badges: better.badges.length > 0 ? better.badges : worse.badges,
    minimumAge: better.minimumAge ?? worse.minimumAge,
    pdc: better.pdc ?? worse.pdc,
    programmeCrid: better.programmeCrid ?? worse.programmeCrid,
    seriesCrid: better.seriesCrid ?? worse.seriesCrid,
    ...(worse.season && !better.season && { season: worse.season }),
    ...(worse.guidance && !better.guidance && { guidance: worse.guidance }),
    ...(worse.instalment && !better.instalment && { instalment: worse.instalment }),
  }
}

/** One schedule, by start time, from layers given best first. An event gives way to a better one in its place. */
export function mergeEvents(layers: Layer[]): GuideEvent[] {
  const kept: { event: GuideEvent; interrupts: boolean }[] = []
  const keptById = new Map<number, (typeof kept)[number]>()
  for (const { events, interrupts, reusesIds = false } of layers) {
    const better = [...kept]
    for (const event of events) {
      const twin = reusesIds ? kept.find((other) => sameEvent(other.event, event, true)) : keptById.get(event.eventId)
      const winner =
        twin && sameEvent(twin.event, event, reusesIds)
          ? twin
          : better.find((other) => displaces(other.event, event, other.interrupts))
      if (winner) {
        winner.event = fillIn(winner.event, event)
        continue
      }
      const entry = { event, interrupts }
      kept.push(entry)
      keptById.set(event.eventId, entry)
    }
  }
  const order = ({ start }: GuideEvent): number => start ?? Number.MAX_SAFE_INTEGER
  return kept.map(({ event }) => event).sort((a, b) => order(a) - order(b))
}
