import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { XmltvTopics } from '@shared/contract/xmltv'
import { explain, type Message } from '@shared/messages'
import { HOUR, type Instant } from '@shared/time'
import { z } from 'zod'
import { loadXmltvCache, saveXmltvCache } from '../guide/xmltv/cache'
import type { FilledGuide } from '../guide/xmltv/filled-guide'
import { messageSchema } from '../recording/read-sidecar'
import type { Listings } from '../schedule/listings'
import { StateFile } from '../storage/state-file'
import type { Notices } from './notices'

const BETWEEN_IMPORTS = 12 * HOUR
const AFTER_FAILURE = HOUR

const schema = z.object({
  location: z.string().nullable(),
  chosen: z.record(z.string(), z.string()),
  outcome: z
    .object({
      time: z.number(),
      programmes: z.number(),
      channels: z.array(z.object({ id: z.string(), names: z.array(z.string()) })),
      matches: z.record(z.string(), z.string()),
      notes: z.array(messageSchema),
    })
    .nullable(),
})
type Stored = z.infer<typeof schema>

interface Surroundings {
  folder: string
  guide: FilledGuide
  listings: Listings
  notices: Notices
  now(): Instant
  languages(): readonly string[]
}

/** A station's XMLTV guide, kept fresh. */
export class XmltvSubscription {
  /** The same object until something in it changes. */
  state: XmltvTopics['xmltv']
  private readonly abort = new AbortController()
  private work: Promise<unknown> = Promise.resolve()
  private due = -Infinity

  private constructor(
    private readonly file: StateFile<Stored>,
    private readonly surroundings: Surroundings,
  ) {
    this.state = { ...file.value, importing: false, problem: null }
  }

  static async open(surroundings: Surroundings): Promise<XmltvSubscription> {
    const { folder, notices } = surroundings
    const initial = { location: null, chosen: {}, outcome: null }
    const report = (problem: Message): void => notices.tell('error', problem)
    const file = await StateFile.open(join(folder, 'xmltv.json'), { version: 1, schema }, initial, report)
    return new XmltvSubscription(file, surroundings)
  }

  /** Takes up the last import, if its cache is there. */
  async load(): Promise<void> {
    const { outcome } = this.file.value
    const cached = outcome && (await loadXmltvCache(this.cachePath))
    if (!cached) return
    this.surroundings.guide.setImported(cached)
    this.due = outcome.time + BETWEEN_IMPORTS
  }

  tick(now: Instant): void {
    const { location } = this.file.value
    if (location === null || now < this.due) return
    this.due = now + AFTER_FAILURE
    this.inTurn(() => this.read(this.file.value)).catch((error: unknown) => {
      if (!this.abort.signal.aborted) this.setProblem(explain(error))
    })
  }

  /** Matches that were chosen for another file mean nothing in this one. */
  import(location: string): Promise<void> {
    return this.inTurn(() =>
      this.read({ location, chosen: location === this.file.value.location ? this.file.value.chosen : {} }),
    )
  }

  match(channelId: string, xmltvId: string | null): Promise<void> {
    return this.inTurn(() => {
      const others = Object.entries(this.file.value.chosen).filter(([id]) => id !== channelId)
      const chosen = { ...Object.fromEntries(others), ...(xmltvId !== null && { [channelId]: xmltvId }) }
      return this.read({ ...this.file.value, chosen })
    })
  }

  remove(): Promise<void> {
    return this.inTurn(async () => {
      await this.store({ location: null, chosen: {}, outcome: null })
      this.surroundings.guide.setImported(new Map())
      await rm(this.cachePath, { force: true })
    })
  }

  async close(): Promise<void> {
    this.abort.abort()
    await this.work
  }

  private get cachePath(): string {
    return join(this.surroundings.folder, 'xmltv.cache')
  }

  private async read({ location, chosen }: Pick<Stored, 'location' | 'chosen'>): Promise<void> {
    if (location === null) return
    const { surroundings } = this
    const now = surroundings.now()
    const { importXmltv } = await import('../guide/xmltv/import')
    const options = {
      channels: surroundings.listings.channels(),
      languages: surroundings.languages(),
      abort: this.abort.signal,
    }
    const { outcome, events } = await importXmltv(location, { ...options, chosen, now })
    surroundings.guide.setImported(events)
    this.due = now + BETWEEN_IMPORTS
    // Without its cache, the next start imports again.
    await saveXmltvCache(this.cachePath, events).catch(() => rm(this.cachePath, { force: true }))
    await this.store({ location, chosen, outcome })
  }

  private async store(value: Stored): Promise<void> {
    this.state = { ...this.state, ...value }
    this.setProblem(null)
    await this.file.set(value)
  }

  private setProblem(problem: Message | null): void {
    this.state = { ...this.state, problem }
    this.surroundings.notices.warn('station.xmltv', problem)
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    const done = this.work.then(() => {
      this.state = { ...this.state, importing: true }
      return task().finally(() => (this.state = { ...this.state, importing: false }))
    })
    this.work = done.catch(() => undefined)
    return done
  }
}
