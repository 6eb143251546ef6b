import { GENRES, type GuideEvent, type TimedEvent } from '@shared/event'
import { z } from 'zod'
import { copyControlSchema, eventLinkSchema } from './isdb-schemas'

/** An event as bookings and sidecars store it. */
export const eventSchema = z.object({
  eventId: z.number(),
  start: z.number().nullable(),
  duration: z.number().nullable(),
  title: z.string(),
  summary: z.string(),
  description: z.string(),
  items: z.array(z.object({ name: z.string(), text: z.string() })),
  genres: z.array(z.enum(GENRES)),
  badges: z.array(z.enum(['hd', 'uhd', 'hdr', 'surround', 'subtitles', 'audioDescription', 'signing'])),
  minimumAge: z.number().nullable(),
  scrambled: z.boolean(),
  pdc: z.object({ day: z.number(), month: z.number(), hour: z.number(), minute: z.number() }).nullable(),
  programmeCrid: z.string().nullable(),
  seriesCrid: z.string().nullable(),
  season: z.number().optional(),
  channelNameId: z.number().optional(),
  guidance: z.string().optional(),
  shiftedFrom: z.object({ serviceId: z.number(), eventId: z.number() }).optional(),
  instalment: z.object({ number: z.number(), of: z.number().nullable() }).optional(),
  rating: z.string().optional(),
  copyControl: copyControlSchema.optional(),
  sharedFrom: eventLinkSchema.optional(),
  relayTo: eventLinkSchema.optional(),
  movedFrom: eventLinkSchema.optional(),
  provisional: z.literal(true).optional(),
}) satisfies z.ZodType<GuideEvent>

export const timedEventSchema = eventSchema.extend({
  start: z.number(),
  duration: z.number(),
}) satisfies z.ZodType<TimedEvent>
