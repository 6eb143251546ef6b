import { sectionBody, type Section } from '../../mpeg/section'
import { within, type DecodingContext } from '../context'
import { readDescriptorLoop, type Descriptor } from '../descriptors'
import { TableId } from './ids'

export interface SdtService {
  serviceId: number
  hasSchedule: boolean
  hasPresentFollowing: boolean
  runningStatus: number
  scrambled: boolean
  descriptors: Descriptor[]
}

export interface Sdt {
  kind: 'sdt'
  section: Section
  context: DecodingContext
  actual: boolean
  transportStreamId: number
  originalNetworkId: number
  services: SdtService[]
}

/** EN 300 468 §5.2.3 */
export function readSdt(section: Section, context: DecodingContext): Sdt {
  const bits = sectionBody(section)
  const originalNetworkId = bits.read(16)
  const transportStreamId = section.extension
  bits.skip(8)
  const services = bits.repeat(() => {
    const serviceId = bits.read(16)
    bits.skip(6)
    return {
      serviceId,
      hasSchedule: bits.flag(),
      hasPresentFollowing: bits.flag(),
      runningStatus: bits.read(3),
      scrambled: bits.flag(),
      descriptors: readDescriptorLoop(bits, within(context, { originalNetworkId, transportStreamId, serviceId })),
    }
  })
  const actual = section.tableId === TableId.sdtActual
  return { kind: 'sdt', section, context, actual, transportStreamId, originalNetworkId, services }
}
