import { join } from 'node:path'
import { textSettingsSchema, type TextTopics } from '@shared/contract/text'
import { COUNTRIES } from '@shared/countries'
import { explain } from '@shared/messages'
import type { TextSettings } from '@shared/text-settings'
import { z } from 'zod'
import type { ContextMaker } from '../si/context'
import type { DecodingOptions } from '../si/multiplex'
import { contextMaker } from '../si/standards'
import { decodeTableFile, parseCompressionTable, type CompressionTable } from '../si/text/compression-table'
import type { TextOptions } from '../si/text/dvb-text'
import { createTextPolicy } from '../si/text/text-policy'
import { StateFile, type Report } from '../storage/state-file'

/** A table is kept whole, so that it goes on working when the user's own copy has moved. */
const storedSchema = textSettingsSchema.extend({
  tables: z.record(z.string(), z.object({ name: z.string(), text: z.string() })),
})
type Stored = z.infer<typeof storedSchema>

function systemDefaults(): Stored {
  const { language, region } = new Intl.Locale(new Intl.DateTimeFormat().resolvedOptions().locale)
  const country = Object.keys(COUNTRIES).find((code) => COUNTRIES[code] === region) ?? null
  return { languages: language ? [language] : [], country, charsetRules: [], standards: {}, tables: {} }
}

/** How broadcast text is read: the user's languages, character sets, standards and tables for compressed text. */
export class TextPreferences {
  /** The ids of tables that some text has needed and the user has not given. */
  readonly missingTables = new Set<number>()
  private readonly tables = new Map<number, CompressionTable>()

  private constructor(private readonly file: StateFile<Stored>) {}

  static async open(folder: string, report: Report): Promise<TextPreferences> {
    const format = { version: 1, schema: storedSchema }
    const file = await StateFile.open(join(folder, 'text.json'), format, systemDefaults(), report)
    const preferences = new TextPreferences(file)
    for (const [id, { name, text }] of Object.entries(file.value.tables)) {
      try {
        preferences.tables.set(Number(id), parseCompressionTable(Buffer.from(text), name))
      } catch (error) {
        report(explain(error))
      }
    }
    return preferences
  }

  get value(): TextTopics['text'] {
    const { tables, ...settings } = this.file.value
    return { ...settings, tableNames: Object.fromEntries(Object.entries(tables).map(([id, { name }]) => [id, name])) }
  }

  /** A capture has no source. `change` is laid over the settings, for a preview. */
  decodingFor(sourceId: string | null, change: Partial<TextSettings> = {}): DecodingOptions {
    const { languages, country, charsetRules, standards } = { ...this.file.value, ...change }
    const common: TextOptions = { languages, country: country ?? undefined, compressionTable: (id) => this.table(id) }
    return {
      standard: Object.entries(standards).find(([id]) => id === sourceId)?.[1],
      textPolicy: createTextPolicy(common, charsetRules, sourceId),
      sourceId: sourceId ?? undefined,
    }
  }

  contexts(change: Partial<TextSettings> = {}): ContextMaker {
    return contextMaker((sourceId) => this.decodingFor(sourceId, change))
  }

  update(change: Partial<TextSettings>): Promise<void> {
    return this.file.set({ ...this.file.value, ...change })
  }

  /** A file that is no table is refused, and the one before it stays. */
  async setTable(id: number, name: string, bytes: Uint8Array): Promise<void> {
    this.tables.set(id, parseCompressionTable(bytes, name))
    this.missingTables.delete(id)
    const tables = { ...this.file.value.tables, [id]: { name, text: decodeTableFile(bytes) } }
    await this.file.set({ ...this.file.value, tables })
  }

  removeTable(id: number): Promise<void> {
    this.tables.delete(id)
    const tables = Object.entries(this.file.value.tables).filter(([other]) => Number(other) !== id)
    return this.file.set({ ...this.file.value, tables: Object.fromEntries(tables) })
  }

  private table(id: number): CompressionTable | undefined {
    const table = this.tables.get(id)
    if (!table) this.missingTables.add(id)
    return table
  }
}
