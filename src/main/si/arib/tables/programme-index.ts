import { sectionBody, type Section } from '../../../mpeg/section'
import type { DecodingContext } from '../../context'
import { readDescriptorLoop, type Descriptor } from '../../descriptors'
import { readBefore } from '../../descriptors/fields'

export interface Lit {
  kind: 'lit'
  section: Section
  eventId: number
  serviceId: number
  transportStreamId: number
  originalNetworkId: number
  localEvents: { localEventId: number; descriptors: Descriptor[] }[]
}

/** STD-B10 part 3 §5.1.1 */
export function readLit(section: Section, context: DecodingContext): Lit {
  const bits = sectionBody(section)
  return {
    kind: 'lit',
    section,
    eventId: section.extension,
    serviceId: bits.read(16),
    transportStreamId: bits.read(16),
    originalNetworkId: bits.read(16),
    localEvents: bits.repeat(() => ({
      localEventId: readBefore(bits, 16, 4),
      descriptors: readDescriptorLoop(bits, context),
    })),
  }
}

export interface Ert {
  kind: 'ert'
  section: Section
  eventRelationId: number
  informationProviderId: number
  relationType: number
  nodes: {
    nodeId: number
    collectionMode: number
    parentNodeId: number
    referenceNumber: number
    descriptors: Descriptor[]
  }[]
}

/** §5.1.2 */
export function readErt(section: Section, context: DecodingContext): Ert {
  const bits = sectionBody(section)
  return {
    kind: 'ert',
    section,
    eventRelationId: section.extension,
    informationProviderId: bits.read(16),
    relationType: readBefore(bits, 4, 4),
    nodes: bits.repeat(() => ({
      nodeId: bits.read(16),
      collectionMode: readBefore(bits, 4, 4),
      parentNodeId: bits.read(16),
      referenceNumber: readBefore(bits, 8, 4),
      descriptors: readDescriptorLoop(bits, context),
    })),
  }
}

export interface Itt {
  kind: 'itt'
  section: Section
  eventId: number
  descriptors: Descriptor[]
}

/** §5.1.3 */
export function readItt(section: Section, context: DecodingContext): Itt {
  const bits = sectionBody(section)
  bits.skip(4)
  return { kind: 'itt', section, eventId: section.extension, descriptors: readDescriptorLoop(bits, context) }
}
