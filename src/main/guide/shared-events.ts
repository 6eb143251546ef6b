import type { GuideEvent } from '@shared/event'
import { isLinkedService, type EventLink } from '@shared/event-links'
import { serviceKey, type ServiceIds, type ServiceKey } from '@shared/service'

type Events = readonly GuideEvent[]

interface Schedule {
  ids: ServiceIds
  events(): Events
}

interface Resolution {
  own: Events
  resolved: Events
}

/**
 * An ISDB sub-channel that carries the main one's programme lists an event that points to it, often with no text
 * (ARIB STD-B10 part 2 §6.2.34). This fills such events in, and leaves `sharedFrom` only where the original is listed.
 */
export class SharedEvents {
  private readonly resolutions = new Map<ServiceKey, Resolution>()
  /** For each service that mirrors others, a link to each of them. */
  private readonly sources = new Map<ServiceKey, EventLink[]>()

  constructor(private readonly schedules: ReadonlyMap<ServiceKey, Schedule>) {}

  /** The same array until something changes. */
  resolve(service: ServiceKey, own: Events): Events {
    const known = this.resolutions.get(service)
    if (known?.own === own) return known.resolved
    const links = [
      ...new Map(own.flatMap(({ sharedFrom }) => (sharedFrom ? [[sharedFrom.serviceId, sharedFrom]] : []))).values(),
    ]
    if (links.length > 0) this.sources.set(service, links)
    else this.sources.delete(service)
    const originals = new Map(links.map((link) => [link.serviceId, this.originalsAt(link)]))
    const fill = (event: GuideEvent): GuideEvent => {
      const { sharedFrom, eventId, start, duration, scrambled } = event
      if (!sharedFrom) return event
      const original = originals.get(sharedFrom.serviceId)?.get(sharedFrom.eventId)
      if (!original) return { ...event, sharedFrom: undefined }
      const times = { start: start ?? original.start, duration: duration ?? original.duration }
      return {
        ...original,
        ...times,
        eventId,
        scrambled,
        sharedFrom,
        movedFrom: event.movedFrom,
        relayTo: event.relayTo ?? original.relayTo,
      }
    }
    const resolved = links.length > 0 ? own.map(fill) : own
    this.resolutions.set(service, { own, resolved })
    return resolved
  }

  /** Takes note that a service's events have changed, and returns the services whose events change with them. */
  invalidate(changed: ServiceIds): ServiceKey[] {
    const mirrors = [...this.sources].filter(([, links]) => links.some((link) => isLinkedService(link, changed)))
    for (const [service] of mirrors) this.resolutions.delete(service)
    return mirrors.map(([service]) => service).filter((service) => service !== serviceKey(changed))
  }

  private originalsAt(link: EventLink): Map<number, GuideEvent> {
    const events = [...this.schedules.values()].find(({ ids }) => isLinkedService(link, ids))?.events() ?? []
    return new Map(events.filter(({ sharedFrom }) => !sharedFrom).map((event) => [event.eventId, event]))
  }
}

/** The grid and search show a programme once, so a mirror keeps only its place. */
export function withoutSharedText<Event extends GuideEvent>(event: Event): Event {
  return event.sharedFrom ? { ...event, title: '', summary: '', description: '', items: [], genres: [] } : event
}
