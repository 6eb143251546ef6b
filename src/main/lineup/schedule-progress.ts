import { serviceKey } from '@shared/service'
import { HOUR, type Instant } from '@shared/time'
import type { Table } from '../si/tables'
import type { Eit } from '../si/tables/eit'
import { TableId } from '../si/tables/ids'
import { ServiceCatalogue } from './service-catalogue'

/** TS 101 211 §4.1.4.2.1: a schedule table has 32 segments, each of three hours and up to eight sections. */
const SEGMENT_SPAN = 3 * HOUR
const SECTIONS_PER_SEGMENT = 8

/** Which sections of one schedule table have come. */
class TableProgress {
  private readonly sections = new Set<number>()
  private readonly segmentEnds = new Map<number, number>()
  /** The latest moment at which the table's first segment can have begun. */
  private origin = Infinity
  readonly version: number
  readonly lastTableId: number
  private readonly lastSectionNumber: number

  constructor({ section, lastTableId }: Eit) {
    this.version = section.version
    this.lastSectionNumber = section.lastSectionNumber
    this.lastTableId = lastTableId
  }

  add({ section: { sectionNumber }, segmentLastSectionNumber, events }: Eit): void {
    const segment = Math.floor(sectionNumber / SECTIONS_PER_SEGMENT)
    const highest = (segment + 1) * SECTIONS_PER_SEGMENT - 1
    this.sections.add(sectionNumber)
    this.segmentEnds.set(segment, Math.min(Math.max(segmentLastSectionNumber, sectionNumber), highest))
    for (const { start } of events) this.origin = Math.min(this.origin, (start ?? Infinity) - segment * SEGMENT_SPAN)
  }

  /** Broadcasters may leave out the segments that are over. The events tell which those are, in any time zone. */
  isComplete(now: Instant): boolean {
    const { lastSectionNumber } = this
    const current = Math.max(Math.floor((now - this.origin) / SEGMENT_SPAN), 0)
    for (let segment = current; segment * SECTIONS_PER_SEGMENT <= lastSectionNumber; segment++) {
      const start = segment * SECTIONS_PER_SEGMENT
      const end = Math.min(this.segmentEnds.get(segment) ?? start, lastSectionNumber)
      for (let number = start; number <= end; number++) if (!this.sections.has(number)) return false
    }
    return true
  }
}

/** Tells when a multiplex has sent all of its guide once (EN 300 468 §5.2.4). */
export class ScheduleProgress {
  /** Rises with every schedule section that is new. */
  sectionCount = 0
  private readonly catalogue = new ServiceCatalogue()
  /** By the first table id of the actual or other range and the service, then by table id. */
  private readonly schedules = new Map<string, { firstTableId: number; tables: Map<number, TableProgress> }>()
  private readonly ownSchedules = new Set<number>()
  private readonly ownPresentEvents = new Set<number>()

  add(table: Table): void {
    if (table.kind === 'sdt' && table.actual) this.catalogue.add(table)
    if (table.kind !== 'eit') return
    if (table.actual) (table.schedule ? this.ownSchedules : this.ownPresentEvents).add(table.serviceId)
    if (table.schedule) this.addSchedule(table)
  }

  /** Whether all that the SDT promises has come, and all of every other schedule that has begun to. */
  isComplete(now: Instant): boolean {
    const promised = this.catalogue.promisedGuides()
    if (!promised?.schedule.every((serviceId) => this.ownSchedules.has(serviceId))) return false
    if (!promised.presentFollowing.every((serviceId) => this.ownPresentEvents.has(serviceId))) return false
    return [...this.schedules.values()].every(
      ({ firstTableId, tables }) =>
        tables.has(firstTableId) &&
        [...tables].every(
          ([tableId, table]) => table.isComplete(now) && (tableId >= table.lastTableId || tables.has(tableId + 1)),
        ),
    )
  }

  private addSchedule(eit: Eit): void {
    const { tableId, version } = eit.section
    const firstTableId = eit.actual ? TableId.eitScheduleActual : TableId.eitScheduleOther
    const key = `${firstTableId} ${serviceKey(eit)}`
    const schedule = this.schedules.get(key) ?? { firstTableId, tables: new Map<number, TableProgress>() }
    const known = schedule.tables.get(tableId)
    const table = known?.version === version ? known : new TableProgress(eit)
    table.add(eit)
    schedule.tables.set(tableId, table)
    this.schedules.set(key, schedule)
    this.sectionCount++
  }
}
