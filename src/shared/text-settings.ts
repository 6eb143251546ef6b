import type { ServiceIds } from './service'
import type { StandardChoice } from './standard'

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

/** The values of encoding_type_id that Freeview HD and Freesat use. */
export const COMPRESSION_TABLE_IDS = [1, 2] as const
/** The tables in use have under 200 kB. */
export const LARGEST_TABLE_FILE = 1024 * 1024

/** A source, a multiplex or a service. */
export type TextScope =
  { sourceId: string } | { originalNetworkId: number; transportStreamId: number; serviceId?: number }

export interface CharsetRule {
  scope: TextScope
  /** `assume` is for text that names no character set, and `force` for all text. */
  mode: 'assume' | 'force'
  charset: (typeof CHARSETS)[number]
}

export interface TextSettings {
  /** ISO 639 codes, the best first. */
  languages: string[]
  /** Whose age ratings are shown, by ISO 3166 alpha-3. */
  country: string | null
  charsetRules: CharsetRule[]
  /** By source. One that is not listed has `auto`. */
  standards: Record<string, StandardChoice>
}

export function coversText(scope: TextScope, sourceId: string | null, ids: Partial<ServiceIds>): boolean {
  if ('sourceId' in scope) return scope.sourceId === sourceId
  return (
    scope.originalNetworkId === ids.originalNetworkId &&
    scope.transportStreamId === ids.transportStreamId &&
    (scope.serviceId === undefined || scope.serviceId === ids.serviceId)
  )
}

export function scopeKey(scope: TextScope): string {
  if ('sourceId' in scope) return `source ${scope.sourceId}`
  return `${scope.originalNetworkId}.${scope.transportStreamId}.${scope.serviceId ?? ''}`
}

/** A scope has one rule at most. */
export function withRule(rules: readonly CharsetRule[], rule: CharsetRule): CharsetRule[] {
  return [...rules.filter(({ scope }) => scopeKey(scope) !== scopeKey(rule.scope)), rule]
}
