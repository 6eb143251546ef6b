import { sectionBody, type Section } from '../../mpeg/section'
import type { DecodingContext } from '../context'
import { readDescriptorLoop, type Descriptor } from '../descriptors'
import { readAfter } from '../descriptors/fields'

export interface Dit {
  kind: 'dit'
  section: Section
  /** The source changed, or the place in it; otherwise only the selection did. */
  transition: boolean
}

/** EN 300 468 §7.1.1 */
export function readDit(section: Section): Dit {
  return { kind: 'dit', section, transition: sectionBody(section).flag() }
}

export interface Sit {
  kind: 'sit'
  section: Section
  descriptors: Descriptor[]
  services: { serviceId: number; runningStatus: number; descriptors: Descriptor[] }[]
}

/** EN 300 468 §7.1.2 */
export function readSit(section: Section, context: DecodingContext): Sit {
  const bits = sectionBody(section)
  bits.skip(4)
  return {
    kind: 'sit',
    section,
    descriptors: readDescriptorLoop(bits, context),
    services: bits.repeat(() => ({
      serviceId: bits.read(16),
      runningStatus: readAfter(bits, 1, 3),
      descriptors: readDescriptorLoop(bits, context),
    })),
  }
}
