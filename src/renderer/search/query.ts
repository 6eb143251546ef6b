import type { Genre, TimedEvent } from '@shared/event'
import type { ServiceKey } from '@shared/service'
import type { Instant, Span } from '@shared/time'

export interface Query {
  /** Where to look. Programmes that start together are listed in this order. */
  services: ServiceKey[]
  /** Those that have ended by then are left out. */
  now: Instant
  pattern?: string
  searchText?: boolean
  genre?: Genre | null
  starts?: Span
  /** Seconds. */
  shortest?: number
  /** Only airings of this very programme. */
  sameAs?: TimedEvent
  /** The order of the services comes before that of time. */
  byService?: boolean
}

/** Enough to draw a row. The rest of the event is in the stored day. */
export interface Hit extends Pick<TimedEvent, 'eventId' | 'start' | 'duration' | 'title'> {
  service: ServiceKey
  dayKey: string
}

export interface Found {
  /** Matches in the title come first, each kind by time. */
  hits: Hit[]
  /** Also counts those beyond the most that are listed. */
  total: number
  /** There are more than `total`. */
  uncounted: boolean
}
