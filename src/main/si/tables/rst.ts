import type { ServiceIds } from '@shared/service'
import { sectionBody, type Section } from '../../mpeg/section'

export interface Rst {
  kind: 'rst'
  section: Section
  events: (ServiceIds & { eventId: number; runningStatus: number })[]
}

/** EN 300 468 §5.2.7 */
export function readRst(section: Section): Rst {
  const events = sectionBody(section).repeat((bits) => ({
    transportStreamId: bits.read(16),
    originalNetworkId: bits.read(16),
    serviceId: bits.read(16),
    eventId: bits.read(16),
    runningStatus: bits.read(8) & 0x07,
  }))
  return { kind: 'rst', section, events }
}
