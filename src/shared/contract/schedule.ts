import { z } from 'zod'
import { PRIORITIES, type PlannedBooking } from '../booking'
import { marginsSchema, ruleDraftSchema, type Rule } from '../rule'
import type { Instant } from '../time'
import { request } from './define'

export interface BookingResult {
  booking: PlannedBooking
  /** Other bookings that are worse off for this one. */
  affected: PlannedBooking[]
}

export interface RulePreview {
  total: number
  /** The first hundred, by time. */
  matches: {
    channelId: string
    channelName: string
    title: string
    summary: string
    start: Instant
    duration: number
    /** The episode is recorded already, or airs earlier in this list. */
    repeat: boolean
  }[]
}

export interface ScheduleTopics {
  /** By start time; a booking leaves the list when its recording ends. */
  bookings: PlannedBooking[]
  rules: Rule[]
  /** Bytes free in the recordings folder, and the forecast for all that is booked. */
  space: { free: number | null; needed: number }
}

const id = z.string().min(1).max(200)
const event = z.object({ channelId: id, eventId: z.number().int().min(0), start: z.number() })
const seconds = z.number().int().min(1).max(86_400)

export const scheduleRequests = {
  /** In a capture, this and `bookings.recordNow` record from the file at full speed. */
  'bookings.addEvent': request<BookingResult>()(event),
  'bookings.addTimer': request<BookingResult>()(
    z.object({ channelId: id, title: z.string().trim().max(300), start: z.number(), duration: seconds }),
  ),
  /** With no duration: the programme that is on, or two hours if the guide has none; in a capture, the whole file. */
  'bookings.recordNow': request<BookingResult>()(z.object({ channelId: id, duration: seconds.optional() })),
  'bookings.update': request<BookingResult>()(
    z.object({ id, priority: z.enum(PRIORITIES).optional(), margins: marginsSchema.nullable().optional() }),
  ),
  /** Stops it and keeps the file if it is recording. A rule's booking stays listed, as skipped. */
  'bookings.cancel': request()(z.object({ id })),
  /** Records a skipped booking after all. */
  'bookings.recordAnyway': request<BookingResult>()(z.object({ id })),
  'rules.addSeries': request<Rule>()(event),
  /** A null id adds a rule. */
  'rules.save': request<Rule>()(z.object({ id: id.nullable(), rule: ruleDraftSchema })),
  'rules.remove': request()(z.object({ id })),
  'rules.preview': request<RulePreview>()(z.object({ rule: ruleDraftSchema })),
}
