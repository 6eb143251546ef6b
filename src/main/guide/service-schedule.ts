import { eventSpan, isTimed, type GuideEvent } from '@shared/event'
import type { ServiceIds } from '@shared/service'
import type { Instant } from '@shared/time'
import { sectionCrc } from '../mpeg/section'
import type { ContextMaker, DecodingContext } from '../si/context'
import { readTable } from '../si/tables'
import type { Eit } from '../si/tables/eit'
import { describeEvent } from './describe-event'
import { isExtendedSchedule, withExtendedText } from './extended-events'
import { mergeEvents, type Layer } from './merge-events'
import { SectionBundle } from './section-bundle'

const SECTIONS_PER_SEGMENT = 8
/** Present/following ranks above aired events, and the schedule below. Each has four ranks: actual or other, latest or not. */
const AIRED_RANK = 4

export interface RawSection {
  bytes: Uint8Array
  context: DecodingContext
}

interface HeldSection {
  bundle: SectionBundle
  index: number
  crc: number
  context: DecodingContext
  tableId: number
  sectionNumber: number
  version: number
  actual: boolean
  schedule: boolean
  events: GuideEvent[]
}

/** Whether the new section says that the held one is no longer sent (EN 300 468 §5.2.4). */
function withdraws(eit: Eit, held: HeldSection): boolean {
  const { tableId, sectionNumber, lastSectionNumber, version } = eit.section
  if (!eit.schedule || !held.schedule || eit.actual !== held.actual) return false
  // ISDB has two schedules of eight tables, basic and extended, each with its own last_table_id.
  if (eit.context.standard.startsWith('isdb') && held.tableId >> 3 !== tableId >> 3) return false
  if (held.tableId !== tableId) return held.tableId > eit.lastTableId && eit.lastTableId >= tableId
  if (held.version === version) return false
  const segment = (number: number): number => Math.floor(number / SECTIONS_PER_SEGMENT)
  const sameSegment = segment(held.sectionNumber) === segment(sectionNumber)
  return held.sectionNumber > (sameSegment ? eit.segmentLastSectionNumber : lastSectionNumber)
}

const bytesOf = ({ bundle, index }: HeldSection): Uint8Array => bundle.section(index)
const isExtended = ({ context, tableId }: HeldSection): boolean => isExtendedSchedule(context.standard, tableId)

/** The EIT sections of one service, and the one schedule that they add up to. */
export class ServiceSchedule {
  /** In the order of arrival. */
  private readonly sections = new Map<number, HeldSection>()
  /** Present events that have given way to the next, oldest first. They were broadcast, so they stay until they expire. */
  private aired: HeldSection[] = []
  private bundle: SectionBundle | null = null
  private merged: GuideEvent[] | null = null
  private expiredBefore = -Infinity

  constructor(readonly ids: ServiceIds) {}

  /** Returns whether the section was news. */
  add(eit: Eit): boolean {
    const { tableId, sectionNumber, version, bytes } = eit.section
    const { context } = eit
    const key = tableId * 256 + sectionNumber
    const previous = this.sections.get(key)
    const crc = sectionCrc(bytes)
    const sameBytes = previous?.crc === crc
    if (sameBytes && previous.context.standard === context.standard) return false

    const events = eit.events.map((event) => describeEvent(event, context))
    if (previous && !sameBytes && !eit.schedule && sectionNumber === 0) this.keepAired(previous)
    this.sections.forEach((held, heldKey) => {
      const mayBeWithdrawn = held.tableId === tableId ? held.version !== version : held.tableId > eit.lastTableId
      if (mayBeWithdrawn && withdraws(eit, held)) this.sections.delete(heldKey)
    })
    // Present/following is soon replaced, and would stay in memory with its bundle.
    const open = eit.schedule && this.bundle?.full === false ? this.bundle : null
    const bundle = open ?? new SectionBundle(bytes)
    if (eit.schedule) this.bundle = bundle
    this.sections.delete(key)
    this.sections.set(key, {
      tableId,
      sectionNumber,
      version,
      actual: eit.actual,
      schedule: eit.schedule,
      bundle,
      index: open?.add(bytes) ?? 0,
      crc,
      context,
      events,
    })
    this.merged = null
    return true
  }

  /** By start time, with those of unknown start last. The same array is returned until something changes. */
  events(): readonly GuideEvent[] {
    if (this.merged) return this.merged
    const extended = [...this.sections.values()].filter(isExtended).flatMap(({ events }) => events)
    return (this.merged = withExtendedText(mergeEvents(this.layers()), extended).filter(
      (event) => !this.hasExpired(event),
    ))
  }

  /** Forgets what ended before the limit, and returns whether `events` has given out any of it. */
  expire(limit: Instant): boolean {
    this.expiredBefore = limit
    const spent = ({ events }: HeldSection): boolean =>
      events.length > 0 && events.every((event) => this.hasExpired(event))
    this.aired = this.aired.filter((held) => !spent(held))
    for (const [key, held] of this.sections) if (spent(held)) this.sections.delete(key)
    if (!this.merged?.some((event) => this.hasExpired(event))) return false
    this.merged = null
    return true
  }

  decodeAgain(makeContext: ContextMaker): void {
    for (const held of [...this.aired, ...this.sections.values()]) {
      const eit = readTable(bytesOf(held), makeContext(held.context.standard, held.context.sourceId))
      if (eit?.kind !== 'eit') continue
      held.context = eit.context
      held.events = eit.events.map((event) => describeEvent(event, eit.context))
    }
    this.merged = null
  }

  /** Added again in this order, they give the same schedule. */
  *rawSections(): Iterable<RawSection> {
    for (const held of [...this.aired, ...this.sections.values()]) yield { bytes: bytesOf(held), context: held.context }
  }

  private hasExpired(event: GuideEvent): boolean {
    return isTimed(event) && eventSpan(event).to < this.expiredBefore
  }

  private keepAired(previous: HeldSection): void {
    const [event] = previous.events
    if (!event || !isTimed(event)) return
    this.aired = [...this.aired.filter(({ events }) => events[0]?.eventId !== event.eventId), previous]
  }

  /** Best first; within each, the newest section first. */
  private layers(): Layer[] {
    const held = [...this.sections.values()]
    const latestVersions = new Map<number, number>()
    for (const { tableId, version } of held) latestVersions.set(tableId, version)
    const layers: Layer[] = []
    const add = (rank: number, { events, context }: HeldSection): void => {
      layers[rank] ??= { events: [], interrupts: rank <= AIRED_RANK, reusesIds: context.standard === 'atsc' }
      layers[rank].events.push(...events)
    }
    for (const section of held.reverse()) {
      const isLatest = section.version === latestVersions.get(section.tableId)
      const rank = (section.schedule ? AIRED_RANK + 1 : 0) + (section.actual ? 0 : 2) + (isLatest ? 0 : 1)
      if (!isExtended(section)) add(rank, section)
    }
    for (const section of [...this.aired].reverse()) add(AIRED_RANK, section)
    return layers.filter(Boolean)
  }
}
