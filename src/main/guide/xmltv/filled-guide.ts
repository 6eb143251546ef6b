import { Emitter } from '@shared/emitter'
import { eventSpan, isTimed, type GuideEvent, type TimedEvent } from '@shared/event'
import { foldText } from '@shared/fold-text'
import { serviceKey, type ServiceIds, type ServiceKey } from '@shared/service'
import { overlap, SECOND, type Instant } from '@shared/time'
import type { Guide } from '../guide'

/** A guide as its readers use it. */
export type GuideReader = Pick<Guide, 'changed' | 'services' | 'events'>

function sameTitle(a: GuideEvent, b: GuideEvent): boolean {
  const [first, second] = [foldText(a.title), foldText(b.title)]
  return first.includes(second) || second.includes(first)
}

/** The broadcast keeps its id, its times and all that it says. */
function enrich(event: GuideEvent, imported: TimedEvent): GuideEvent {
  const either = <Item>(own: Item[], other: Item[]): Item[] => (own.length > 0 ? own : other)
  return {
    ...imported,
    ...event,
    title: event.title || imported.title,
    summary: event.summary || imported.summary,
    description: event.description || (imported.description === event.summary ? '' : imported.description),
    items: either(event.items, imported.items),
    genres: either(event.genres, imported.genres),
    badges: either(event.badges, imported.badges),
    minimumAge: event.minimumAge ?? imported.minimumAge,
  }
}

/** Imported programmes go only where the broadcast has none, and lend their text to its own. Both lists are in order. */
function fill(broadcast: readonly GuideEvent[], imported: TimedEvent[]): GuideEvent[] {
  const events = [...broadcast]
  const added: TimedEvent[] = []
  const spans = broadcast.map((event) => (isTimed(event) ? eventSpan(event) : { from: Infinity, to: Infinity }))
  let first = 0
  for (const programme of imported) {
    const span = eventSpan(programme)
    while (first < spans.length && spans[first]!.to <= span.from) first++
    let covered = 0
    for (let index = first; index < spans.length && spans[index]!.from < span.to; index++) {
      const own = spans[index]!
      const shared = overlap(own, span)
      const inSameSlot = shared > Math.max(own.to - own.from, span.to - span.from) / 3
      const isTwin = inSameSlot && sameTitle(broadcast[index]!, programme)
      if (isTwin) events[index] = enrich(events[index]!, programme)
      covered += isTwin ? Infinity : shared
    }
    if (covered < (programme.duration * SECOND) / 2) added.push(programme)
  }
  const order = ({ start }: GuideEvent): number => start ?? Number.MAX_SAFE_INTEGER
  return [...events, ...added].sort((a, b) => order(a) - order(b))
}

/** The broadcast's guide, with an imported one filling what it lacks. */
export class FilledGuide implements GuideReader {
  readonly changed = new Emitter<ServiceKey>()
  private imported = new Map<ServiceKey, TimedEvent[]>()
  private readonly filled = new Map<ServiceKey, { from: readonly GuideEvent[]; events: GuideEvent[] }>()

  constructor(private readonly broadcast: GuideReader) {
    broadcast.changed.on((service) => this.changed.emit(service))
  }

  setImported(imported: Map<ServiceKey, TimedEvent[]>): void {
    const touched = new Set([...this.imported.keys(), ...imported.keys()])
    this.imported = imported
    this.filled.clear()
    for (const service of touched) this.changed.emit(service)
  }

  expire(endedBefore: Instant, services: Iterable<ServiceKey>): void {
    for (const service of services) {
      const events = this.imported.get(service) ?? []
      const kept = events.filter((event) => eventSpan(event).to >= endedBefore)
      if (kept.length === events.length) continue
      this.imported.set(service, kept)
      this.filled.delete(service)
      this.changed.emit(service)
    }
  }

  services(): ServiceIds[] {
    const known = new Map(this.broadcast.services().map((ids) => [serviceKey(ids), ids]))
    for (const key of this.imported.keys()) {
      const [originalNetworkId = 0, transportStreamId = 0, serviceId = 0] = key.split('.').map(Number)
      known.set(key, { originalNetworkId, transportStreamId, serviceId })
    }
    return [...known.values()]
  }

  events(service: ServiceKey): readonly GuideEvent[] {
    const from = this.broadcast.events(service)
    const imported = this.imported.get(service)
    if (!imported) return from
    if (this.filled.get(service)?.from !== from) this.filled.set(service, { from, events: fill(from, imported) })
    return this.filled.get(service)!.events
  }
}
