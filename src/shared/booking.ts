import type { TimedEvent } from './event'
import type { Message } from './messages'
import type { Instant, Span } from './time'

/** Seconds. */
export interface Margins {
  before: number
  after: number
}

export const PRIORITIES = ['low', 'normal', 'high'] as const
export type Priority = (typeof PRIORITIES)[number]

/** One thing to record. */
export interface Booking {
  id: string
  channelId: string
  channelName: string
  title: string
  /** The announced time, kept up to date from the guide. */
  start: Instant
  /** Seconds. */
  duration: number
  /** The guide's latest word on the programme. Null for a timer, which follows the clock alone. */
  event: TimedEvent | null
  /** Null takes the margins from the settings. */
  margins: Margins | null
  priority: Priority
  ruleId: string | null
  /** The guide no longer lists the programme. It stays booked at its last known time. */
  vanished: boolean
}

/** What the planner will do with a booking. */
export interface Placement {
  /**
   * `whole`: as booked. `moved`: at another airing, or on a simulcast. `shortened`: with less margin.
   * `conflict`: no tuner is left for it. `skipped`: a rule passes over it, or the user has.
   */
  outcome: 'whole' | 'moved' | 'shortened' | 'conflict' | 'skipped'
  /** Why, for every outcome but `whole`. */
  reason: Message | null
  /** Names an entry of the `tuners` topic; null when nothing will be recorded. */
  tunerId: string | null
  /** Where and when it will be recorded. These differ from the booking's when it is moved. */
  channelId: string
  eventId: number | null
  programme: Span
  /** The programme with its margins. */
  window: Span
}

export interface PlannedBooking extends Booking {
  placement: Placement
  /** `watching`: tuned in and waiting for the start. */
  activity: 'waiting' | 'watching' | 'recording'
  recordingId: string | null
}
