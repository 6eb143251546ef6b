import { Emitter } from '@shared/emitter'
import { eventSpan, splitDayKey, type GuideDay, type TimedEvent } from '@shared/event'
import type { ServiceKey } from '@shared/service'
import type { Span } from '@shared/time'
import type { DayStamp, GuideDatabase, ServiceStamps } from './database'

/** Several screens' worth of service days, and a twentieth of a satellite's guide. */
const CACHED_DAYS = 400

export type EventsByService = ReadonlyMap<ServiceKey, readonly TimedEvent[]>

function stampOf({ key, service, revision, events }: GuideDay): DayStamp {
  const from = events[0]?.start ?? 0
  return { key, service, revision, from, to: events.reduce((end, event) => Math.max(end, eventSpan(event).to), from) }
}

/** One workspace's guide in IndexedDB. Memory holds the days' stamps, and events only for those read lately. */
export class StoredGuide {
  readonly changed = new Emitter()
  private readonly stampsByKey = new Map<string, DayStamp>()
  private readonly stampsByService = new Map<ServiceKey, DayStamp[]>()
  /** Least recently used first. */
  private readonly cache = new Map<string, GuideDay>()
  private knowsAllStamps = false

  /** It can `read` at once. Until `readAllStamps`, which is slow, it knows only the services read, and must not write. */
  constructor(private readonly database: GuideDatabase) {}

  get stamps(): ReadonlyMap<string, DayStamp> {
    return this.stampsByKey
  }

  async readAllStamps(): Promise<void> {
    for (const row of await this.database.services.toArray()) this.remember(row)
    this.knowsAllStamps = true
    this.changed.emit()
  }

  async write(days: GuideDay[], removedKeys: string[]): Promise<void> {
    if (days.length === 0 && removedKeys.length === 0) return
    const { database } = this
    const written = days.map(stampOf)
    const replaced = new Set([...removedKeys, ...days.map(({ key }) => key)])
    const services = [...new Set([...replaced].map((key) => splitDayKey(key).service))]
    const rows = await database.transaction('rw', database.days, database.services, async () => {
      // Read again, since another tab may have written since.
      const before = await database.services.bulkGet(services)
      const after = services.map((service, index) => {
        const kept = before[index]?.stamps.filter(({ key }) => !replaced.has(key)) ?? []
        const added = written.filter((stamp) => stamp.service === service)
        return { service, stamps: [...kept, ...added].sort((a, b) => a.from - b.from) }
      })
      await Promise.all([
        database.days.bulkDelete(removedKeys),
        database.days.bulkPut(days),
        database.services.bulkDelete(after.filter(({ stamps }) => stamps.length === 0).map(({ service }) => service)),
        database.services.bulkPut(after.filter(({ stamps }) => stamps.length > 0)),
      ])
      return after
    })
    for (const row of rows) this.remember(row)
    this.changed.emit()
  }

  /** In order of time, all the events of each stored day that reaches into the span. */
  async read(services: readonly ServiceKey[], span: Span): Promise<EventsByService> {
    const learnt = !this.knowsAllStamps && (await this.readStampsOf(services))
    const stampsOf = (service: ServiceKey): DayStamp[] =>
      (this.stampsByService.get(service) ?? []).filter((stamp) => stamp.from < span.to && stamp.to > span.from)
    const wanted = services.map((service) => ({ service, stamps: stampsOf(service) }))
    const days = await this.load(wanted.flatMap(({ stamps }) => stamps))
    if (learnt) this.changed.emit()
    return new Map(
      wanted.map(({ service, stamps }) => [service, stamps.flatMap(({ key }) => days.get(key)?.events ?? [])]),
    )
  }

  /** Leaves out those that are not stored. */
  days(keys: readonly string[]): Promise<ReadonlyMap<string, GuideDay>> {
    return this.load(keys.flatMap((key) => this.stampsByKey.get(key) ?? []))
  }

  /** Returns whether any were new. */
  private async readStampsOf(services: readonly ServiceKey[]): Promise<boolean> {
    const unknown = services.filter((service) => !this.stampsByService.has(service))
    const rows = (await this.database.services.bulkGet(unknown)).flatMap((row) => row ?? [])
    if (this.knowsAllStamps) return false
    for (const row of rows) this.remember(row)
    return rows.length > 0
  }

  private async load(stamps: DayStamp[]): Promise<Map<string, GuideDay>> {
    const days = new Map<string, GuideDay>()
    const missing: string[] = []
    for (const { key, revision } of stamps) {
      const cached = this.cache.get(key)
      if (cached?.revision === revision) days.set(key, cached)
      else missing.push(key)
    }
    if (missing.length > 0) {
      for (const day of await this.database.days.bulkGet(missing)) if (day) days.set(day.key, day)
    }
    for (const [key, day] of days) {
      this.cache.delete(key)
      this.cache.set(key, day)
    }
    for (const key of this.cache.keys()) {
      if (this.cache.size <= CACHED_DAYS) break
      this.cache.delete(key)
    }
    return days
  }

  private remember({ service, stamps }: ServiceStamps): void {
    for (const { key } of this.stampsByService.get(service) ?? []) this.stampsByKey.delete(key)
    for (const stamp of stamps) this.stampsByKey.set(stamp.key, stamp)
    this.stampsByService.set(service, stamps)
  }
}
