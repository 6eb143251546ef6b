import { sectionBody, type Section } from '../../mpeg/section'
import { readDescriptorLoop, type Descriptor } from '../descriptors'
import type { TextOptions } from '../text/dvb-text'
import { TableId } from './ids'

export interface NitTransportStream {
  transportStreamId: number
  originalNetworkId: number
  descriptors: Descriptor[]
}

export interface Nit {
  kind: 'nit'
  section: Section
  actual: boolean
  networkId: number
  descriptors: Descriptor[]
  transportStreams: NitTransportStream[]
}

/** EN 300 468 §5.2.1 */
export function readNit(section: Section, text: TextOptions): Nit {
  const body = sectionBody(section)
  body.skip(4)
  const descriptors = readDescriptorLoop(body, text)
  body.skip(4)
  const transportStreams = body.slice(body.read(12)).repeat((bits) => {
    const transportStreamId = bits.read(16)
    const originalNetworkId = bits.read(16)
    bits.skip(4)
    return { transportStreamId, originalNetworkId, descriptors: readDescriptorLoop(bits, text) }
  })
  const actual = section.tableId === TableId.nitActual
  return { kind: 'nit', section, actual, networkId: section.extension, descriptors, transportStreams }
}
