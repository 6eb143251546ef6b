import type { Json, JsonObject } from '@shared/contract/inspector'
import { DATA_TABLES } from '../../datacast/tables'
import { MalformedError } from '../../mpeg/bit-reader'
import { isLongForm, LONG_HEADER_SIZE, readSection, type Section } from '../../mpeg/section'
import { decodeField, decodeFields, type DecodingContext } from '../../si/context'
import type { DescriptorOf } from '../../si/descriptors'
import { readTable } from '../../si/tables'
import { TableId } from '../../si/tables/ids'

/** Reads a table that a later layer than `si` defines. It may throw `MalformedError`. */
type FurtherReader = (section: Section, context: DecodingContext) => { kind: string }

/** By table_id. They are asked only about sections that the standard's own registry does not know. */
const FURTHER_TABLES = new Map<number, FurtherReader>(DATA_TABLES)

/** No count or id that goes by such a name comes near the number of milliseconds since 1970. */
const INSTANT_NAMES = /start|time|date|expir/i
const EARLIEST_INSTANT = 2 ** 33

function decode(bytes: Uint8Array, context: DecodingContext): { kind: string; context?: DecodingContext } {
  const table = readTable(bytes, context)
  if (table?.kind !== 'unknown') return table ?? { kind: 'malformed' }
  try {
    return FURTHER_TABLES.get(table.section.tableId)?.(table.section, context) ?? table
  } catch (error) {
    if (error instanceof MalformedError) return { kind: 'malformed' }
    throw error
  }
}

/** Gives each piece the characters that end in it, so that one that is split between two is not lost. */
function continuedText(context: DecodingContext, language: string): (field: Uint8Array) => string {
  const fields: Uint8Array[] = []
  let shown = 0
  return (field) => {
    const text = decodeFields((fields.push(field), fields), context, language).slice(shown)
    shown += text.length
    return text
  }
}

function extendedEventReader(context: DecodingContext): (part: DescriptorOf<'extendedEvent'>) => object {
  const byLanguage = new Map<string, Record<'text' | 'item', ReturnType<typeof continuedText>>>()
  return (part) => {
    const { language } = part
    const fresh = (): ReturnType<typeof continuedText> => continuedText(context, language)
    const next = byLanguage.get(language) ?? { text: fresh(), item: fresh() }
    byLanguage.set(language, next)
    const items = part.items.map(({ description, item }) => {
      if (description.length > 0) next.item = fresh()
      return { description: decodeField(description, context, language), item: next.item(item) }
    })
    return { ...part, items, text: next.text(part.text) }
  }
}

function isExtendedEvent(value: unknown): value is DescriptorOf<'extendedEvent'> {
  return (value as { kind?: string } | null)?.kind === 'extendedEvent'
}

function toJson(value: unknown, name: string, context: DecodingContext): Json {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex')
  if (typeof value === 'number' && value > EARLIEST_INSTANT && INSTANT_NAMES.test(name) && !/stamp/i.test(name)) {
    return new Date(value).toJSON()
  }
  if (typeof value !== 'object' || value === null) return (value ?? null) as Json
  if (!Array.isArray(value)) return fieldsToJson(value, context)
  const readText = extendedEventReader(context)
  return value.map((entry) => toJson(isExtendedEvent(entry) ? readText(entry) : entry, name, context))
}

function fieldsToJson(fields: object, context: DecodingContext): JsonObject {
  const { kind, tag, ...rest } = fields as Record<string, unknown>
  const entries = Object.entries({ kind, tag, ...rest }).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries.map(([name, value]) => [name, toJson(value, name, context)]))
}

/** A table's short name, such as `eit`. */
function nameOf(kind: string, tableId: number): string {
  return kind === 'time' ? (tableId === TableId.tot ? 'tot' : 'tdt') : kind
}

/** A whole section as plain data: times in ISO 8601, and bytes in hexadecimal. What cannot be decoded keeps its bytes. */
export function sectionToJson(bytes: Uint8Array, pid: number | null, context: DecodingContext): JsonObject {
  const { kind, context: own = context, ...fields } = decode(bytes, context)
  const tableId = bytes[0]!
  const header =
    isLongForm(bytes) && bytes.length >= LONG_HEADER_SIZE && tableId !== TableId.st ? readSection(bytes) : {}
  const undecoded = kind === 'unknown' || kind === 'malformed'
  const all = { table: nameOf(kind, tableId), pid, tableId, ...header, ...fields, section: undefined }
  return fieldsToJson({ ...all, bytes: undecoded ? bytes : (fields as { bytes?: unknown }).bytes }, own)
}
