import { DAY, HOUR, type Instant } from '@shared/time'
import { BitWriter } from '../../mpeg/bit-writer'
import { writeSection } from '../../mpeg/section-writer'
import { fillSections, RunningStatus, writeDuration, writeTime } from './fields'

export interface EitEvent {
  eventId: number
  start: Instant | null
  /** In seconds. */
  duration: number | null
  runningStatus?: number
  scrambled?: boolean
  descriptors: Uint8Array[]
}

export interface EitService {
  originalNetworkId: number
  transportStreamId: number
  serviceId: number
  /** False for a table about a service of another multiplex. */
  actual?: boolean
  version?: number
}

/** Where a section stands in its table. What is left out makes it the only one. */
export interface EitPlace {
  tableId: number
  sectionNumber?: number
  segmentLastSectionNumber?: number
  lastSectionNumber?: number
  lastTableId?: number
}

/** TS 101 211 §4.1.4.2.1: a table has 32 segments, and a segment 8 sections for 3 hours. */
const SEGMENTS_PER_TABLE = 32
const SECTIONS_PER_SEGMENT = 8
const SEGMENT_SPAN = 3 * HOUR
const SCHEDULE_TABLES = 16
/** What a section of 4096 bytes has left for its events. */
const LOOP_ROOM = 4078

function writeEvent(event: EitEvent): Uint8Array {
  return new BitWriter()
    .write(16, event.eventId)
    .bytes(writeTime(event.start), writeDuration(event.duration))
    .write(3, event.runningStatus ?? RunningStatus.undefined)
    .flag(event.scrambled ?? false)
    .sized(12, ...event.descriptors)
    .finish()
}

function writeEntries(service: EitService, place: EitPlace, entries: Uint8Array[]): Uint8Array {
  const { tableId, sectionNumber = 0, lastSectionNumber = sectionNumber } = place
  const bits = new BitWriter()
    .write(16, service.transportStreamId)
    .write(16, service.originalNetworkId)
    .write(8, place.segmentLastSectionNumber ?? lastSectionNumber)
    .write(8, place.lastTableId ?? tableId)
  const header = { tableId, extension: service.serviceId, version: service.version ?? 0 }
  return writeSection({ ...header, sectionNumber, lastSectionNumber }, bits.bytes(...entries).finish())
}

/** EN 300 468 §5.2.4: any one section. */
export function writeEitSection(service: EitService, place: EitPlace, events: EitEvent[]): Uint8Array {
  return writeEntries(service, place, events.map(writeEvent))
}

/** TS 101 211 §4.1.4.1: both sections, each empty where there is no such event. */
export function writePresentFollowing(
  service: EitService,
  present: EitEvent | null,
  following: EitEvent | null,
): Uint8Array[] {
  const tableId = (service.actual ?? true) ? 0x4e : 0x4f
  return [present, following].map((event, sectionNumber) =>
    writeEitSection(service, { tableId, sectionNumber, lastSectionNumber: 1 }, event ? [event] : []),
  )
}

/**
 * TS 101 211 §4.1.4.2.1: every section of a service's schedule. Segments count from the last midnight UTC before
 * `now`, and an event that starts earlier has no place. A segment without events is one empty section.
 */
export function writeSchedule(
  service: EitService,
  events: (EitEvent & { start: Instant })[],
  now: Instant,
): Uint8Array[] {
  const midnight = now - (now % DAY)
  const segments: Uint8Array[][] = [[]]
  for (const event of [...events].sort((a, b) => a.start - b.start)) {
    const index = Math.floor((event.start - midnight) / SEGMENT_SPAN)
    if (index < 0) continue
    if (index >= SCHEDULE_TABLES * SEGMENTS_PER_TABLE) throw new RangeError('A schedule ends after 64 days')
    while (segments.length <= index) segments.push([])
    segments[index]!.push(writeEvent(event))
  }

  const filled = segments.map((entries) => fillSections(entries, LOOP_ROOM))
  if (filled.some(({ length }) => length > SECTIONS_PER_SEGMENT)) throw new RangeError('A segment holds 8 sections')
  const firstTableId = (service.actual ?? true) ? 0x50 : 0x60
  const tableOf = (segment: number): number => Math.floor(segment / SEGMENTS_PER_TABLE)
  const firstNumber = (segment: number): number => (segment % SEGMENTS_PER_TABLE) * SECTIONS_PER_SEGMENT
  const lastNumber = (segment: number): number => firstNumber(segment) + filled[segment]!.length - 1

  return filled.flatMap((sections, segment) => {
    const lastSegment = Math.min(filled.length, (tableOf(segment) + 1) * SEGMENTS_PER_TABLE) - 1
    const place = {
      tableId: firstTableId + tableOf(segment),
      segmentLastSectionNumber: lastNumber(segment),
      lastSectionNumber: lastNumber(lastSegment),
      lastTableId: firstTableId + tableOf(filled.length - 1),
    }
    return sections.map((entries, index) =>
      writeEntries(service, { ...place, sectionNumber: firstNumber(segment) + index }, entries),
    )
  })
}
