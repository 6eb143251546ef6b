import { Emitter, type Unsubscribe } from '@shared/emitter'
import type { GuideEvent } from '@shared/event'
import { serviceKey, type ServiceIds, type ServiceKey } from '@shared/service'
import type { Instant } from '@shared/time'
import type { ContextMaker, DecodingContext } from '../si/context'
import type { Multiplex } from '../si/multiplex'
import { readTable, type Table } from '../si/tables'
import type { Eit } from '../si/tables/eit'
import { needsCompleting, withAuthority, withReference } from './complete-event'
import { NetworkDirectory } from './network-directory'
import { ServiceSchedule, type RawSection } from './service-schedule'
import { SharedEvents } from './shared-events'
import { takeTurns } from './turns'

const NO_EVENTS: readonly GuideEvent[] = []

/** A service's events with what other tables add, and what that was made from. */
interface Completed {
  from: readonly GuideEvent[]
  authority: string | undefined
  events: readonly GuideEvent[]
}

/** The schedules of all services, in memory. */
export class Guide {
  /** Names a service whose events may have changed. */
  readonly changed = new Emitter<ServiceKey>()
  readonly directory = new NetworkDirectory()
  private readonly schedules = new Map<ServiceKey, ServiceSchedule>()
  private readonly shared = new SharedEvents(this.schedules)
  private readonly completed = new Map<ServiceKey, Completed>()
  /** The services that show a reference service's events later. */
  private readonly shiftedCopies = new Map<ServiceKey, Set<ServiceKey>>()
  private expiredBefore = -Infinity

  follow(multiplex: Multiplex): Unsubscribe {
    return multiplex.tables.on((table) => this.absorb(table, multiplex.context))
  }

  /** Takes any table, and keeps those that bear on the guide. */
  absorb(table: Table, context: DecodingContext): void {
    if (table.kind === 'eit') return this.add(table)
    if (table.kind !== 'sdt' && table.kind !== 'nit' && table.kind !== 'bat') return
    if (!this.directory.add(table, context)) return
    for (const [key, { authority }] of [...this.completed]) {
      if (authority !== this.directory.authorityOf(this.schedules.get(key)!.ids)) this.announce(key)
    }
  }

  add(eit: Eit): void {
    const key = serviceKey(eit)
    let schedule = this.schedules.get(key)
    if (!schedule) {
      const { originalNetworkId, transportStreamId, serviceId } = eit
      schedule = new ServiceSchedule({ originalNetworkId, transportStreamId, serviceId })
      schedule.expire(this.expiredBefore)
      this.schedules.set(key, schedule)
    }
    if (schedule.add(eit)) this.announce(key)
  }

  services(): ServiceIds[] {
    return [...this.schedules.values()].map(({ ids }) => ids)
  }

  /** By start time, with those of unknown start last. The same array is returned until something changes. */
  events(service: ServiceKey): readonly GuideEvent[] {
    const schedule = this.schedules.get(service)
    if (!schedule) return NO_EVENTS
    const from = this.shared.resolve(service, schedule.events())
    let known = this.completed.get(service)
    if (known?.from !== from) {
      const authority = this.directory.authorityOf(schedule.ids)
      const complete = (event: GuideEvent): GuideEvent =>
        withAuthority(this.resolveShift(event, schedule.ids), authority)
      known = { from, authority, events: from.some(needsCompleting) ? from.map(complete) : from }
      this.completed.set(service, known)
    }
    return known.events
  }

  expire(endedBefore: Instant, services: Iterable<ServiceKey> = this.schedules.keys()): void {
    this.expiredBefore = endedBefore
    for (const key of services) if (this.schedules.get(key)?.expire(endedBefore)) this.announce(key)
  }

  /** Decodes every section again, a service at a time, so that recordings go on meanwhile. */
  async decodeAgain(makeContext: ContextMaker): Promise<void> {
    for (const held of this.directory.sections()) {
      const context = makeContext(held.context.standard, held.context.sourceId)
      const table = readTable(held.bytes, context)
      if (table) this.absorb(table, context)
    }
    const giveWay = takeTurns()
    for (const [key, schedule] of this.schedules) {
      schedule.decodeAgain(makeContext)
      this.announce(key)
      await giveWay()
    }
  }

  /** Absorbed again in this order, they give the same guide. */
  *rawSections(): Iterable<RawSection> {
    yield* this.directory.sections()
    for (const schedule of this.schedules.values()) yield* schedule.rawSections()
  }

  rawSectionsOf(service: ServiceKey): Iterable<RawSection> {
    return this.schedules.get(service)?.rawSections() ?? []
  }

  private announce(service: ServiceKey): void {
    const mirrors = this.shared.invalidate(this.schedules.get(service)!.ids)
    for (const key of [service, ...mirrors, ...(this.shiftedCopies.get(service) ?? [])]) {
      this.completed.delete(key)
      this.changed.emit(key)
    }
  }

  private resolveShift(event: GuideEvent, own: ServiceIds): GuideEvent {
    const { shiftedFrom } = event
    if (!shiftedFrom) return event
    const reference = serviceKey({ ...own, serviceId: shiftedFrom.serviceId })
    this.shiftedCopies.set(reference, (this.shiftedCopies.get(reference) ?? new Set<ServiceKey>()).add(serviceKey(own)))
    const listed = this.schedules.get(reference)?.events()
    return withReference(
      event,
      listed?.find(({ eventId }) => eventId === shiftedFrom.eventId),
    )
  }
}
