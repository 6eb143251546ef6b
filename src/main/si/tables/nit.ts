import { sectionBody, type Section } from '../../mpeg/section'
import { within, type DecodingContext } from '../context'
import { readDescriptorLoop, type Descriptor } from '../descriptors'
import { TableId } from './ids'

export interface NitTransportStream {
  transportStreamId: number
  originalNetworkId: number
  descriptors: Descriptor[]
}

interface TransportStreamList {
  descriptors: Descriptor[]
  transportStreams: NitTransportStream[]
}

export interface Nit extends TransportStreamList {
  kind: 'nit'
  section: Section
  actual: boolean
  networkId: number
}

export interface Bat extends TransportStreamList {
  kind: 'bat'
  section: Section
  bouquetId: number
}

function readList(section: Section, context: DecodingContext): TransportStreamList {
  const body = sectionBody(section)
  body.skip(4)
  const descriptors = readDescriptorLoop(body, context)
  body.skip(4)
  const transportStreams = body.slice(body.read(12)).repeat((bits) => {
    const ids = { transportStreamId: bits.read(16), originalNetworkId: bits.read(16) }
    bits.skip(4)
    return { ...ids, descriptors: readDescriptorLoop(bits, within(context, ids)) }
  })
  return { descriptors, transportStreams }
}

/** EN 300 468 §5.2.1 */
export function readNit(section: Section, context: DecodingContext): Nit {
  const actual = section.tableId === TableId.nitActual
  return { kind: 'nit', section, actual, networkId: section.extension, ...readList(section, context) }
}

/** EN 300 468 §5.2.2 */
export function readBat(section: Section, context: DecodingContext): Bat {
  return { kind: 'bat', section, bouquetId: section.extension, ...readList(section, context) }
}
