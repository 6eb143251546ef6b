import { join } from 'node:path'
import { sourceConfigSchema, type SourceConfig } from '@shared/source'
import { z } from 'zod'
import { createSource } from '../sources/create-source'
import type { Source } from '../sources/source'
import { StateFile, type Report } from '../storage/state-file'

const schema = z.object({
  sources: z.array(sourceConfigSchema),
  /** What each source has found out about its device, by source id. */
  quirks: z.record(z.string(), z.unknown()),
})

/** The devices that the user has set up. */
export class DeviceList {
  private readonly made = new WeakMap<SourceConfig, Source>()

  private constructor(private readonly file: StateFile<z.infer<typeof schema>>) {}

  static async open(dataFolder: string, report: Report): Promise<DeviceList> {
    const path = join(dataFolder, 'sources.json')
    return new DeviceList(await StateFile.open(path, { version: 1, schema }, { sources: [], quirks: {} }, report))
  }

  get configs(): SourceConfig[] {
    return this.file.value.sources
  }

  /** The same object for as long as its configuration stands. */
  sourceFor(config: SourceConfig): Source {
    const { file } = this
    const source =
      this.made.get(config) ??
      createSource(config, {
        load: () => file.value.quirks[config.id],
        save: (quirks) => file.setSoon({ ...file.value, quirks: { ...file.value.quirks, [config.id]: quirks } }),
      })
    this.made.set(config, source)
    return source
  }

  /** Adds a device, or replaces the one with its id. */
  save(config: SourceConfig): Promise<void> {
    return this.file.set({
      ...this.file.value,
      sources: [...this.configs.filter(({ id }) => id !== config.id), config],
    })
  }

  remove(id: string): Promise<void> {
    return this.file.set({ ...this.file.value, sources: this.configs.filter((config) => config.id !== id) })
  }

  settled(): Promise<void> {
    return this.file.settled()
  }
}
