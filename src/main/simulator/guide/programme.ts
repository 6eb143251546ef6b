import type { Instant, Span } from '@shared/time'

/** Red, green and blue, each from 0 to 255. */
export type Colour = readonly [number, number, number]

export interface Content {
  title: string
  summary: string
  description: string
  /** Both nibbles of EN 300 468 Table 29. */
  genre: number
  minimumAge?: number
  /** Under the service's default authority. A repeat has the CRID of its first showing. */
  programmeCrid?: string
  seriesCrid?: string
  /** The background of its picture. */
  colour: Colour
}

export interface Programme extends Content {
  eventId: number
  announced: Span
}

export interface OnAir {
  present: Programme
  following: Programme
  followingStatus: 'notRunning' | 'startsSoon' | 'pausing'
}

/** A channel's programmes, as a pure function of time. What is on the air changes only on whole seconds. */
export interface Timetable {
  /** What is announced to start within the span, in order. */
  schedule(span: Span): Programme[]
  onAir(now: Instant): OnAir
}
