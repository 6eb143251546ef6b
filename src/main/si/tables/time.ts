import type { Instant } from '@shared/time'
import { sectionBody, type Section } from '../../mpeg/section'
import { readTime } from '../time'

export interface TimeTable {
  kind: 'time'
  section: Section
  time: Instant | null
}

/** The TDT and the TOT, which begin alike (EN 300 468 §5.2.5, §5.2.6). */
export function readTimeTable(section: Section): TimeTable {
  return { kind: 'time', section, time: readTime(sectionBody(section)) }
}
