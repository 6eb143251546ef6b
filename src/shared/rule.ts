import { z } from 'zod'
import { PRIORITIES } from './booking'
import { exportOrderSchema } from './contract/exports'
import { GENRES } from './event'

export const marginsSchema = z.object({
  before: z.number().int().min(0).max(3600),
  after: z.number().int().min(0).max(10_800),
})

const id = z.string().min(1).max(200)
/** 1 is Monday and 7 is Sunday. */
const weekdays = z.array(z.number().int().min(1).max(7)).max(7)
/** Minutes after local midnight. */
const timeOfDay = z.number().int().min(0).max(1439)

const common = z.object({
  name: z.string().trim().min(1).max(300),
  enabled: z.boolean(),
  priority: z.enum(PRIORITIES),
  margins: marginsSchema.nullable(),
  /** Older recordings of this rule are deleted. Null keeps them all. */
  keepLast: z.number().int().min(1).max(1000).nullable(),
  /** How each of its recordings is exported when it ends, if at all. */
  autoExport: exportOrderSchema.optional(),
  /** The IANA zone of the rule's weekdays and times. */
  timeZone: z.string().min(1).max(100),
})

const guideRule = common.extend({
  /** Empty means every channel. */
  channelIds: z.array(id).max(2000),
  skipRecorded: z.boolean(),
})

const series = guideRule.extend({
  kind: z.literal('series'),
  /** Matched first; the title serves for events that have none. */
  seriesCrid: z.string().max(500).nullable(),
  title: z.string().max(1000),
})

const keyword = guideRule.extend({
  kind: z.literal('keyword'),
  /** Words that must all appear, with "quoted phrases" and -unwanted words; or a regular expression. */
  pattern: z.string().max(500),
  regularExpression: z.boolean(),
  /** Also look in the summary and description. */
  searchText: z.boolean(),
  /** Empty means any. */
  genres: z.array(z.enum(GENRES)).max(GENRES.length),
  weekdays,
  /** When the programme starts. It may run over midnight. */
  startsBetween: z.object({ from: timeOfDay, to: timeOfDay }).nullable(),
})

const timer = common.extend({
  kind: z.literal('timer'),
  channelId: id,
  weekdays: weekdays.min(1),
  time: timeOfDay,
  /** Seconds. */
  duration: z.number().int().min(1).max(86_400),
})

export const ruleDraftSchema = z.discriminatedUnion('kind', [series, keyword, timer])
export type RuleDraft = z.infer<typeof ruleDraftSchema>
export type Rule = RuleDraft & { id: string }
