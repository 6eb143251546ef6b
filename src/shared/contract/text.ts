import { z } from 'zod'
import { STANDARD_CHOICES } from '../standard'
import { CHARSETS, COMPRESSION_TABLE_IDS, LARGEST_TABLE_FILE, type TextSettings } from '../text-settings'
import { request } from './define'

const word = z.number().int().min(0).max(0xffff)
const sourceId = z.string().max(200)

const charsetRuleSchema = z.object({
  scope: z.union([
    z.strictObject({ sourceId }),
    z.strictObject({ originalNetworkId: word, transportStreamId: word, serviceId: word.optional() }),
  ]),
  mode: z.enum(['assume', 'force']),
  charset: z.enum(CHARSETS),
})

export const textSettingsSchema = z.object({
  languages: z.array(z.string().regex(/^[a-z]{2,3}$/)).max(10),
  country: z
    .string()
    .regex(/^[A-Z]{3}$/)
    .nullable(),
  charsetRules: z.array(charsetRuleSchema).max(1000),
  standards: z.record(sourceId, z.enum(STANDARD_CHOICES)),
}) satisfies z.ZodType<TextSettings>

export interface TextSample {
  before: string
  after: string
}

/** The channels of a bouquet. */
export interface ChannelGroup {
  id: number
  name: string
  channelIds: string[]
}

export interface TextTopics {
  /** `tableNames` has the file name of each table for compressed text that the user has given, by its id. */
  text: TextSettings & { tableNames: Record<string, string> }
  channelGroups: ChannelGroup[]
}

const id = z.literal(COMPRESSION_TABLE_IDS)

export const textRequests = {
  /** Resolves once the guide has been decoded again. */
  'text.update': request()(textSettingsSchema.partial()),
  /** How the guide would read with this rule in place of any other for its scope. */
  'text.preview': request<TextSample[]>()(charsetRuleSchema),
  'text.setTable': request()(
    z.object({ id, name: z.string().max(255), base64: z.base64().max(2 * LARGEST_TABLE_FILE) }),
  ),
  'text.removeTable': request()(z.object({ id })),
}
