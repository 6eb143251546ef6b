import { randomUUID } from 'node:crypto'
import { PRIORITIES, type Booking } from '@shared/booking'
import type { Channel } from '@shared/channel'
import type { GuideEvent, TimedEvent } from '@shared/event'
import { marginsSchema, ruleDraftSchema } from '@shared/rule'
import { SECOND, type Instant, type Span } from '@shared/time'
import { z } from 'zod'
import { timedEventSchema } from '../guide/event-schema'
import { eventLinkSchema } from '../guide/isdb-schemas'
import { programmeSpan, want } from './identity'

/** How often a programme that failed is tried again at a later airing. */
const RETRIES = 2

const bookingSchema = z.object({
  id: z.string(),
  channelId: z.string(),
  channelName: z.string(),
  title: z.string(),
  start: z.number(),
  duration: z.number(),
  event: timedEventSchema.nullable(),
  margins: marginsSchema.nullable(),
  priority: z.enum(PRIORITIES),
  ruleId: z.string().nullable(),
  vanished: z.boolean(),
  rivals: z.array(z.number()),
  /** Overrules its rule: `skip` this airing, or `keep` it even if it is a repeat or no longer matches. */
  override: z.enum(['skip', 'keep']).nullable(),
  retriesLeft: z.number(),
  /** Where its programme was before the broadcaster relayed or moved it. */
  cameFrom: z.object({ how: z.enum(['relay', 'move']), channelName: z.string(), bookingId: z.string() }).optional(),
  /** Where its programme goes on. The channel is null if it is not among the user's. */
  onward: z.object({ link: eventLinkSchema, channelName: z.string().nullable() }).optional(),
}) satisfies z.ZodType<Booking>
export type StoredBooking = z.infer<typeof bookingSchema>

/** An airing that has been dealt with, so that no rule books it again. */
const pastAiringSchema = z.object({
  channelId: z.string(),
  title: z.string(),
  start: z.number(),
  duration: z.number(),
  /** Set if it was recorded whole, which makes later airings repeats. */
  episode: z.object({ title: z.string(), crid: z.string().nullable(), text: z.string().nullable() }).nullable(),
})
export type PastAiring = z.infer<typeof pastAiringSchema>

export const BOOKINGS_FORMAT = { version: 1, schema: z.object({ bookings: z.array(bookingSchema) }) }
export const HISTORY_FORMAT = { version: 1, schema: z.object({ airings: z.array(pastAiringSchema) }) }
export const RULES_FORMAT = {
  version: 1,
  schema: z.object({ rules: z.array(z.intersection(ruleDraftSchema, z.object({ id: z.string() }))) }),
}

export function bookingSpan({ start, duration }: Pick<Booking, 'start' | 'duration'>): Span {
  return { from: start, to: start + duration * SECOND }
}

/** The fields of a booking that say where and when its programme is. A split programme is booked whole. */
export function airingFields(
  channel: Channel,
  event: TimedEvent,
  listed: readonly GuideEvent[],
): Pick<StoredBooking, 'channelId' | 'channelName' | 'title' | 'start' | 'duration' | 'event' | 'vanished'> {
  const { from, to } = programmeSpan(event, listed)
  const title = event.title || channel.name
  return {
    channelId: channel.id,
    channelName: channel.name,
    title,
    start: from,
    duration: (to - from) / SECOND,
    event,
    vanished: false,
  }
}

export function timerBooking(channel: Channel, title: string, start: Instant, duration: number): StoredBooking {
  return {
    id: randomUUID(),
    channelId: channel.id,
    channelName: channel.name,
    title: title || channel.name,
    start,
    duration,
    event: null,
    // IEC 62216 §9.6.3 a): a timer's times are taken literally.
    margins: { before: 0, after: 0 },
    priority: 'normal',
    ruleId: null,
    vanished: false,
    rivals: [],
    override: null,
    retriesLeft: 0,
  }
}

export function eventBooking(channel: Channel, event: TimedEvent, listed: readonly GuideEvent[]): StoredBooking {
  return {
    ...timerBooking(channel, event.title, event.start, event.duration),
    ...airingFields(channel, event, listed),
    margins: null,
    rivals: want(event, listed).rivals,
    retriesLeft: RETRIES,
  }
}

type Slot = Pick<Booking, 'channelId' | 'title' | 'start' | 'duration'>

/** Whether the airing is the one in that slot, or a part of it. */
export function isSameAiring(slot: Slot, airing: Slot): boolean {
  if (slot.channelId !== airing.channelId || slot.title !== airing.title) return false
  const middle = airing.start + (airing.duration * SECOND) / 2
  const { from, to } = bookingSpan(slot)
  return middle >= from && middle <= to
}
