import type { Instant } from '@shared/time'
import { sectionBody, type Section } from '../../mpeg/section'
import type { DecodingContext } from '../context'
import { readDescriptorLoop, type Descriptor } from '../descriptors'
import { readTime } from '../time'
import { TableId } from './ids'

export interface TimeTable {
  kind: 'time'
  section: Section
  time: Instant | null
  /** Only the TOT has any. */
  descriptors: Descriptor[]
}

/** The TDT and the TOT, which begin alike (EN 300 468 §5.2.5, §5.2.6). */
export function readTimeTable(section: Section, context: DecodingContext): TimeTable {
  const bits = sectionBody(section)
  const time = readTime(bits, context.timeOffset)
  if (section.tableId === TableId.tdt) return { kind: 'time', section, time, descriptors: [] }
  bits.skip(4)
  return { kind: 'time', section, time, descriptors: readDescriptorLoop(bits, context) }
}
