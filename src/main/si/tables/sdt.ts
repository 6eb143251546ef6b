import { sectionBody, type Section } from '../../mpeg/section'
import { readDescriptorLoop, type Descriptor } from '../descriptors'
import type { TextOptions } from '../text/dvb-text'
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
  actual: boolean
  transportStreamId: number
  originalNetworkId: number
  services: SdtService[]
}

/** EN 300 468 §5.2.3 */
export function readSdt(section: Section, text: TextOptions): Sdt {
  const bits = sectionBody(section)
  const originalNetworkId = bits.read(16)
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
      descriptors: readDescriptorLoop(bits, text),
    }
  })
  const actual = section.tableId === TableId.sdtActual
  return { kind: 'sdt', section, actual, transportStreamId: section.extension, originalNetworkId, services }
}
