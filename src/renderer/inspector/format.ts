import type { Json, JsonObject } from '@shared/contract/inspector'
import type { Standard } from '@shared/standard'
import { formatLocale, t } from '../i18n'

const UNKNOWN = '–'
/** Fields that people know by their hexadecimal value. */
const ID_NAMES = /(id|ids|tag|type|specifier|extension)$/i
/** The fields that tell one entry of a list from the next, the most telling first. */
const HEADLINES = [
  'kind',
  'name',
  'eventId',
  'serviceId',
  'transportStreamId',
  'pid',
  'start',
  'language',
  'description',
]

export function hex(value: number, digits: number): string {
  return `0x${value.toString(16).toUpperCase().padStart(digits, '0')}`
}

export function formatId(value: number, digits = value > 0xff ? 4 : 2): string {
  return `${hex(value, digits)} (${value})`
}

export function formatBitRate(rate: number | null): string {
  if (rate === null) return UNKNOWN
  const digits = (value: number, places: number): string =>
    value.toLocaleString(formatLocale(), { minimumFractionDigits: places, maximumFractionDigits: places })
  return rate >= 1e6
    ? t('inspector.megabits', { rate: digits(rate / 1e6, 2) })
    : t('inspector.kilobits', { rate: digits(rate / 1e3, 1) })
}

export function formatSeconds(seconds: number | null): string {
  return seconds === null
    ? UNKNOWN
    : t('inspector.seconds', { seconds: seconds.toLocaleString(formatLocale(), { maximumFractionDigits: 1 }) })
}

export function standardName(standard: Standard): string {
  return t(`inspector.standard.${standard === 'isdb-tb' ? 'isdbTb' : standard}`)
}

export function isBranch(value: Json): value is Json[] | JsonObject {
  return typeof value === 'object' && value !== null
}

export function formatLeaf(name: string, value: Json): string {
  const isId = typeof value === 'number' && Number.isInteger(value) && value >= 0 && ID_NAMES.test(name)
  return isId ? formatId(value) : typeof value === 'string' ? value : JSON.stringify(value)
}

/** A line that stands for a closed branch. An entry with descriptors goes by the name in them. */
export function headline(value: Json[] | JsonObject): string {
  if (Array.isArray(value)) return `[${value.length}]`
  const inner = Array.isArray(value.descriptors) ? value.descriptors : []
  const fields = {
    ...inner.filter(isBranch).find((entry) => 'name' in entry),
    kind: undefined,
    language: undefined,
    ...value,
  } as Partial<JsonObject>
  return HEADLINES.flatMap((name) => {
    const field = fields[name]
    if (field === undefined || field === '' || isBranch(field)) return []
    return typeof field === 'string' ? field : `${name} ${formatLeaf(name, field)}`
  })
    .slice(0, 3)
    .join(' · ')
}
