import type { CopyControl } from './copy-control'
import type { EventLink } from './event-links'
import type { ServiceKey } from './service'
import { SECOND, type Instant, type Span } from './time'

export const GENRES = [
  'drama',
  'news',
  'entertainment',
  'sport',
  'children',
  'music',
  'arts',
  'society',
  'factual',
  'leisure',
] as const
export type Genre = (typeof GENRES)[number]

/** EN 300 468 §6.2.30: the first announced time, in the broadcaster's own zone. */
export interface PdcLabel {
  day: number
  month: number
  hour: number
  minute: number
}

export type Badge = 'hd' | 'uhd' | 'hdr' | 'surround' | 'subtitles' | 'audioDescription' | 'signing'

/** Events from an imported guide are numbered from here, above every broadcast event_id. */
export const FIRST_IMPORTED_EVENT_ID = 0x10000

export interface GuideEvent {
  eventId: number
  start: Instant | null
  /** Seconds. */
  duration: number | null
  title: string
  summary: string
  description: string
  /** Named facts, such as cast and director. */
  items: { name: string; text: string }[]
  genres: Genre[]
  badges: Badge[]
  minimumAge: number | null
  scrambled: boolean
  pdc: PdcLabel | null
  /** Names the content; the parts of a split programme share one that has a `#`. */
  programmeCrid: string | null
  seriesCrid: string | null
  season?: number
  /** Picks one of its channel's preferred names. */
  channelNameId?: number
  /** The broadcaster's warning about its content. */
  guidance?: string
  /** The event of an NVOD reference service, in the same multiplex, that this is one showing of. */
  shiftedFrom?: { serviceId: number; eventId: number }
  /** Its place in its season or series. `of` is null while the series has no known end. */
  instalment?: { number: number; of: number | null }
  /** A rating in the broadcaster's own words, such as TV-PG. */
  rating?: string
  copyControl?: CopyControl
  /** ISDB's event groups: the event that this one only mirrors, that it goes on in, and whose place it has taken. */
  sharedFrom?: EventLink
  relayTo?: EventLink
  movedFrom?: EventLink
  /** It stands in for an event that a link has named and no guide has described, so only its id is sure. */
  provisional?: true
}

/** An event whose place in the schedule is known. */
export type TimedEvent = GuideEvent & { start: Instant; duration: number }

export function isTimed(event: GuideEvent): event is TimedEvent {
  return event.start !== null && event.duration !== null
}

export function eventSpan(event: Pick<TimedEvent, 'start' | 'duration'>): Span {
  return { from: event.start, to: event.start + event.duration * SECOND }
}

/** The events of one service that start on one UTC day, in order. It is one row of the Dexie database. */
export interface GuideDay {
  /** `<service>/<day>` */
  key: string
  service: ServiceKey
  /** Days since 1970. */
  day: number
  /** Depends on the content alone, so it holds across restarts. */
  revision: string
  events: TimedEvent[]
}

/** What a `GuideDay`'s key names. */
export function splitDayKey(key: string): Pick<GuideDay, 'service' | 'day'> {
  const [service = '', day] = key.split('/')
  return { service, day: Number(day) }
}
