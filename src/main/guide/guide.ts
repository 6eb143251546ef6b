import { Emitter } from '@shared/emitter'
import type { GuideEvent } from '@shared/event'
import { serviceKey, type ServiceIds, type ServiceKey } from '@shared/service'
import type { Instant } from '@shared/time'
import type { Eit } from '../si/tables/eit'
import { ServiceSchedule, type RawSection } from './service-schedule'
import { SharedEvents } from './shared-events'

const NO_EVENTS: readonly GuideEvent[] = []

/** The schedules of all services, in memory. */
export class Guide {
  /** Names a service whose events may have changed. */
  readonly changed = new Emitter<ServiceKey>()
  private readonly schedules = new Map<ServiceKey, ServiceSchedule>()
  private readonly shared = new SharedEvents(this.schedules)

  add(eit: Eit): void {
    const key = serviceKey(eit)
    let schedule = this.schedules.get(key)
    if (!schedule) {
      const { originalNetworkId, transportStreamId, serviceId } = eit
      schedule = new ServiceSchedule({ originalNetworkId, transportStreamId, serviceId })
      this.schedules.set(key, schedule)
    }
    if (schedule.add(eit)) for (const service of [key, ...this.shared.invalidate(eit)]) this.changed.emit(service)
  }

  services(): ServiceIds[] {
    return [...this.schedules.values()].map(({ ids }) => ids)
  }

  /** By start time, with those of unknown start last. The same array is returned until something changes. */
  events(service: ServiceKey): readonly GuideEvent[] {
    return this.shared.resolve(service, this.schedules.get(service)?.events() ?? NO_EVENTS)
  }

  expire(endedBefore: Instant): void {
    for (const [key, schedule] of this.schedules) if (schedule.expire(endedBefore)) this.changed.emit(key)
  }

  rawSections(): RawSection[] {
    return [...this.schedules.values()].flatMap((schedule) => schedule.rawSections())
  }
}
