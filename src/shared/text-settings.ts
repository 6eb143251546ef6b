import { z } from 'zod'
import { STANDARD_CHOICES } from './standard'

/** Those that the settings offer. The command line takes any that iconv knows. */
export const CHARSETS = [
  'iso-6937',
  'iso-8859-1',
  'iso-8859-2',
  'iso-8859-3',
  'iso-8859-4',
  'iso-8859-5',
  'iso-8859-6',
  'iso-8859-7',
  'iso-8859-8',
  'iso-8859-9',
  'iso-8859-10',
  'iso-8859-11',
  'iso-8859-13',
  'iso-8859-14',
  'iso-8859-15',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1256',
  'utf-8',
  'utf-16be',
  'euc-kr',
  'gb2312',
  'big5',
] as const

const id = z.number().int().min(0).max(0xffff)

/** A source, a multiplex or a service. */
const textScopeSchema = z.union([
  z.strictObject({ sourceId: z.string().max(200) }),
  z.strictObject({ originalNetworkId: id, transportStreamId: id, serviceId: id.optional() }),
])
export type TextScope = z.infer<typeof textScopeSchema>

export const charsetRuleSchema = z.object({
  scope: textScopeSchema,
  /** `assume` is for text that names no character set, and `force` for all text. */
  mode: z.enum(['assume', 'force']),
  charset: z.enum(CHARSETS),
})
export type CharsetRule = z.infer<typeof charsetRuleSchema>

export const textSettingsSchema = z.object({
  /** ISO 639 codes, the best first. */
  languages: z.array(z.string().regex(/^[a-z]{2,3}$/)).max(10),
  /** Whose age ratings are shown, by ISO 3166 alpha-3. */
  country: z
    .string()
    .regex(/^[A-Z]{3}$/)
    .nullable(),
  charsetRules: z.array(charsetRuleSchema).max(1000),
  /** By source. One that is not listed has `auto`. */
  standards: z.record(z.string().max(200), z.enum(STANDARD_CHOICES)),
})
export type TextSettings = z.infer<typeof textSettingsSchema>
