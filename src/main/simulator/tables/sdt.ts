import { BitWriter } from '../../mpeg/bit-writer'
import { writeSection } from '../../mpeg/section-writer'
import { fillSections, RunningStatus } from './fields'

/** By default a service is running, free to air, and has both kinds of EIT. */
export interface SdtService {
  serviceId: number
  hasSchedule?: boolean
  hasPresentFollowing?: boolean
  runningStatus?: number
  scrambled?: boolean
  descriptors: Uint8Array[]
}

export interface SdtFields {
  originalNetworkId: number
  transportStreamId: number
  /** False for a table about another multiplex. */
  actual?: boolean
  version?: number
  services: SdtService[]
}

/** What a section of 1024 bytes has left for its services. */
const LOOP_ROOM = 1009

function writeService(service: SdtService): Uint8Array {
  return new BitWriter()
    .write(16, service.serviceId)
    .reserved(6)
    .flag(service.hasSchedule ?? true)
    .flag(service.hasPresentFollowing ?? true)
    .write(3, service.runningStatus ?? RunningStatus.running)
    .flag(service.scrambled ?? false)
    .sized(12, ...service.descriptors)
    .finish()
}

/** EN 300 468 §5.2.3: the sections of one sub-table. */
export function writeSdt(sdt: SdtFields): Uint8Array[] {
  const { originalNetworkId, transportStreamId, actual = true, version = 0 } = sdt
  const sections = fillSections(sdt.services.map(writeService), LOOP_ROOM)
  const header = { tableId: actual ? 0x42 : 0x46, extension: transportStreamId, version }
  return sections.map((services, sectionNumber) => {
    const bits = new BitWriter().write(16, originalNetworkId).reserved(8)
    const numbers = { sectionNumber, lastSectionNumber: sections.length - 1 }
    return writeSection({ ...header, ...numbers }, bits.bytes(...services).finish())
  })
}
