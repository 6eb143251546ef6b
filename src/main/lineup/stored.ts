import { tuningSchema } from '@shared/tuning'
import { z } from 'zod'

const multiplexIds = z.object({ originalNetworkId: z.number(), transportStreamId: z.number() })
export const serviceIdsSchema = multiplexIds.extend({ serviceId: z.number() })

const route = z.object({
  sourceId: z.string(),
  tuning: tuningSchema,
  /** From 0 to 1, as the last scan measured it. */
  quality: z.number().nullable(),
  /** The last attempt found no signal. */
  silent: z.boolean(),
})

const multiplex = z.object({
  id: z.string(),
  /** Null until it has been received. */
  ids: multiplexIds.nullable(),
  /** Its services have had their chance to be numbered by the broadcaster. */
  surveyed: z.boolean(),
  routes: z.array(route),
})

/** A channel's service on one multiplex. */
const place = z.object({
  multiplexId: z.string(),
  service: serviceIdsSchema,
  description: z.object({
    name: z.string(),
    shortName: z.string().nullable(),
    otherNames: z.array(z.string()),
    preferredNames: z.record(z.string(), z.string()).optional(),
    provider: z.string(),
    kind: z.enum(['tv', 'radio', 'data']),
    scrambled: z.boolean(),
    running: z.boolean(),
    replacement: serviceIdsSchema.nullable(),
    movedFrom: serviceIdsSchema.nullable(),
  }),
  listing: z
    .object({
      networkId: z.number(),
      region: z.string().nullable(),
      number: z.number().nullable(),
      minorNumber: z.number().nullable(),
      simulcastNumber: z.number().nullable(),
      visible: z.boolean(),
      listed: z.boolean().nullable(),
    })
    .nullable(),
  composition: z.object({ pids: z.array(z.number()), movesTo: serviceIdsSchema.nullable() }).nullable(),
  /** Set while its multiplex does not list it. It is `gone` once that is confirmed. */
  absence: z.object({ since: z.number(), gone: z.boolean() }).nullable(),
})

const channel = z.object({
  id: z.string(),
  formerIds: z.array(z.string()),
  addedAt: z.number(),
  /** The one in use is first. */
  places: z.tuple([place], place),
  /** Its number, and who chose that: `spare` is NowNext, for want of another. */
  label: z
    .object({ number: z.number(), minorNumber: z.number().nullable(), by: z.enum(['user', 'broadcaster', 'spare']) })
    .nullable(),
  favourite: z.boolean(),
  /** The user's choice; null follows the broadcaster's. */
  hidden: z.boolean().nullable(),
})

export const lineupSchema = z.object({
  multiplexes: z.array(multiplex),
  channels: z.array(channel),
  /** Channel ids as the user has arranged them. While it is empty, the numbers give the order. */
  order: z.array(z.string()),
  /** Whose variant gets a number that several regions ask for. */
  region: z.string().nullable(),
})

/** Never changed in place, so that comparing two states passes quickly over what they share. */
export type StoredLineup = z.infer<typeof lineupSchema>
export type StoredMultiplex = z.infer<typeof multiplex>
export type StoredRoute = z.infer<typeof route>
export type StoredChannel = z.infer<typeof channel>
export type Place = z.infer<typeof place>
export type Label = NonNullable<StoredChannel['label']>

export const EMPTY_LINEUP: StoredLineup = { multiplexes: [], channels: [], order: [], region: null }

/** The wanted id or, where that is taken, the same with a count. */
export function freeId(wanted: string, taken: ReadonlySet<string>): string {
  let id = wanted
  for (let count = 2; taken.has(id); count++) id = `${wanted}~${count}`
  return id
}
