import type { ServiceIds } from '@shared/service'
import type { Instant } from '@shared/time'
import { BitWriter } from '../mpeg/bit-writer'
import { writeSection, type SectionFields } from '../mpeg/section-writer'
import { writeDuration, writeTime } from './field-writers'
import { TableId } from './tables/ids'

// Writes the SDT, EIT and TDT that stand for another standard's tables. Readers then need to know only DVB's, and
// the guide's cache and a recording can hold them as they hold any others.

/** What an EIT section has room for, behind its fixed fields. */
export const EIT_ROOM = 4078
export const EVENT_HEADER_SIZE = 12
const LONGEST_DURATION = 100 * 3600 - 1

type Numbering = Pick<SectionFields, 'version' | 'sectionNumber' | 'lastSectionNumber'>

export function writeDescriptor(tag: number, payload: Uint8Array): Uint8Array {
  return new BitWriter().write(8, tag).sized(8, payload).finish()
}

export interface DerivedService {
  serviceId: number
  hasSchedule: boolean
  hasPresentFollowing: boolean
  scrambled: boolean
  descriptors: Uint8Array
}

export function writeDerivedSdt(
  multiplex: Omit<ServiceIds, 'serviceId'>,
  { version, sectionNumber, lastSectionNumber }: Numbering,
  services: DerivedService[],
): Uint8Array {
  const body = new BitWriter().write(16, multiplex.originalNetworkId).reserved(8)
  for (const { serviceId, hasSchedule, hasPresentFollowing, scrambled, descriptors } of services) {
    body.write(16, serviceId).reserved(6).flag(hasSchedule).flag(hasPresentFollowing)
    body.write(3, 0).flag(scrambled).sized(12, descriptors)
  }
  const extension = multiplex.transportStreamId
  return writeSection(
    { tableId: TableId.sdtActual, extension, version, sectionNumber, lastSectionNumber },
    body.finish(),
  )
}

/** A network of one multiplex. */
export function writeDerivedNit(multiplex: Omit<ServiceIds, 'serviceId'>, descriptors: Uint8Array): Uint8Array {
  const { originalNetworkId, transportStreamId } = multiplex
  const entry = new BitWriter()
    .write(16, transportStreamId)
    .write(16, originalNetworkId)
    .reserved(4)
    .sized(12, descriptors)
  const body = new BitWriter().reserved(4).sized(12).reserved(4).sized(12, entry.finish())
  return writeSection({ tableId: TableId.nitActual, extension: originalNetworkId, version: 0 }, body.finish())
}

/** One entry of an EIT, with no running status. */
export function writeDerivedEvent(
  eventId: number,
  start: Instant | null,
  duration: number | null,
  descriptors: Uint8Array,
): Uint8Array {
  const length = writeDuration(duration === null ? null : Math.min(duration, LONGEST_DURATION))
  return new BitWriter().write(16, eventId).bytes(writeTime(start), length).write(4, 0).sized(12, descriptors).finish()
}

export function writeDerivedEit(
  service: ServiceIds,
  fields: Numbering & { tableId: number; segmentLastSectionNumber: number; lastTableId: number },
  events: Uint8Array[],
): Uint8Array {
  const head = new BitWriter()
    .write(16, service.transportStreamId)
    .write(16, service.originalNetworkId)
    .write(8, fields.segmentLastSectionNumber)
    .write(8, fields.lastTableId)
  return writeSection({ ...fields, extension: service.serviceId }, Buffer.concat([head.finish(), ...events]))
}

export function writeDerivedTdt(time: Instant): Uint8Array {
  return new BitWriter().write(8, TableId.tdt).flag(false).reserved(3).sized(12, writeTime(time)).finish()
}
