import type { ServiceIds } from '@shared/service'
import type { Instant } from '@shared/time'
import { sectionBody, type Section } from '../../mpeg/section'
import { readDescriptorLoop, type Descriptor } from '../descriptors'
import type { TextOptions } from '../text/dvb-text'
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
  actual: boolean
  schedule: boolean
  segmentLastSectionNumber: number
  lastTableId: number
  events: EitEvent[]
}

/** EN 300 468 §5.2.4 */
export function readEit(section: Section, text: TextOptions): Eit {
  const { tableId } = section
  const bits = sectionBody(section)
  const schedule = tableId >= TableId.eitScheduleActual
  return {
    kind: 'eit',
    section,
    actual: schedule ? tableId < TableId.eitScheduleOther : tableId === TableId.eitPresentActual,
    schedule,
    serviceId: section.extension,
    transportStreamId: bits.read(16),
    originalNetworkId: bits.read(16),
    segmentLastSectionNumber: bits.read(8),
    lastTableId: bits.read(8),
    events: bits.repeat(() => ({
      eventId: bits.read(16),
      start: readTime(bits),
      duration: readDuration(bits),
      runningStatus: bits.read(3),
      scrambled: bits.flag(),
      descriptors: readDescriptorLoop(bits, text),
    })),
  }
}
