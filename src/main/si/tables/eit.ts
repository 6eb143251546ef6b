import type { ServiceIds } from '@shared/service'
import type { Instant } from '@shared/time'
import { sectionBody, type Section } from '../../mpeg/section'
import { within, type DecodingContext } from '../context'
import { readDescriptorLoop, type Descriptor } from '../descriptors'
import { readDuration, readTime } from '../time'
import { TableId } from './ids'

export interface EitEvent {
  eventId: number
  start: Instant | null
  duration: number | null
  runningStatus: number
  scrambled: boolean
  descriptors: Descriptor[]
}

export interface Eit extends ServiceIds {
  kind: 'eit'
  section: Section
  /** What it was decoded with, and what its extended texts are to be decoded with. */
  context: DecodingContext
  actual: boolean
  schedule: boolean
  segmentLastSectionNumber: number
  lastTableId: number
  events: EitEvent[]
}

/** EN 300 468 §5.2.4 */
export function readEit(section: Section, outer: DecodingContext): Eit {
  const { tableId } = section
  const bits = sectionBody(section)
  const schedule = tableId >= TableId.eitScheduleActual
  const ids = { serviceId: section.extension, transportStreamId: bits.read(16), originalNetworkId: bits.read(16) }
  const context = within(outer, ids)
  return {
    kind: 'eit',
    section,
    context,
    actual: schedule ? tableId < TableId.eitScheduleOther : tableId === TableId.eitPresentActual,
    schedule,
    serviceId: ids.serviceId,
    transportStreamId: ids.transportStreamId,
    originalNetworkId: ids.originalNetworkId,
    segmentLastSectionNumber: bits.read(8),
    lastTableId: bits.read(8),
    events: bits.repeat(() => ({
      eventId: bits.read(16),
      start: readTime(bits, context.timeOffset),
      duration: readDuration(bits),
      runningStatus: bits.read(3),
      scrambled: bits.flag(),
      descriptors: readDescriptorLoop(bits, context),
    })),
  }
}
