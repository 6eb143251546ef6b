import { createHash, randomUUID } from 'node:crypto'
import type { GuideChanges } from '@shared/contract/guide'
import { isTimed, splitDayKey, type GuideDay, type TimedEvent } from '@shared/event'
import { serviceKey, type ServiceKey } from '@shared/service'
import { DAY } from '@shared/time'
import { takeTurns } from './turns'
import type { GuideReader } from './xmltv/filled-guide'
import { withoutSharedText } from './shared-events'

interface Entry {
  /** Null once the day is gone. */
  day: GuideDay | null
  changedAt: number
}

/** The guide as rows of one service and day, with what has changed since a reader last asked. */
export class GuideDays {
  /** Tells this run's cursors from those of an earlier one. */
  private readonly run = randomUUID()
  private readonly entries = new Map<ServiceKey, Map<number, Entry>>()
  private readonly stale: Set<ServiceKey>
  private counter = 0
  /** Rises when something may have changed. */
  edition = 0

  constructor(private readonly guide: GuideReader) {
    this.stale = new Set(guide.services().map(serviceKey))
    guide.changed.on((service) => {
      this.stale.add(service)
      this.edition++
    })
  }

  async changes(since: string | null): Promise<Omit<GuideChanges, 'workspaceId'>> {
    const giveWay = takeTurns()
    for (const service of [...this.stale]) {
      if (this.stale.delete(service)) this.rebuild(service)
      await giveWay()
    }
    const cursor = `${this.run}/${this.counter}`
    const [run, count] = since?.split('/') ?? []
    const whole = run !== this.run
    const days: GuideChanges['days'] = []
    for (const [service, entries] of this.entries) {
      for (const [number, { day, changedAt }] of entries) {
        if (whole ? day : changedAt > Number(count)) days.push([`${service}/${number}`, day?.revision ?? null])
      }
    }
    return { cursor, whole, days }
  }

  days(keys: string[]): GuideDay[] {
    return keys.flatMap((key) => {
      const { service, day } = splitDayKey(key)
      return this.entries.get(service)?.get(day)?.day ?? []
    })
  }

  private rebuild(service: ServiceKey): void {
    const entries = this.entries.get(service) ?? new Map<number, Entry>()
    this.entries.set(service, entries)
    const byDay = new Map<number, TimedEvent[]>([...entries.keys()].map((day) => [day, []]))
    for (const event of this.guide.events(service).filter(isTimed).map(withoutSharedText)) {
      const day = Math.floor(event.start / DAY)
      const events = byDay.get(day)
      if (events) events.push(event)
      else byDay.set(day, [event])
    }
    for (const [day, events] of byDay) {
      const revision = events.length > 0 ? createHash('sha1').update(JSON.stringify(events)).digest('base64') : null
      const held = entries.get(day)
      const changedAt = held && (held.day?.revision ?? null) === revision ? held.changedAt : ++this.counter
      entries.set(day, {
        day: revision ? { key: `${service}/${day}`, service, day, revision, events } : null,
        changedAt,
      })
    }
  }
}
