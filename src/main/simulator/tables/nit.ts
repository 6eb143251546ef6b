import { BitWriter } from '../../mpeg/bit-writer'
import { writeSection } from '../../mpeg/section-writer'
import { fillSections } from './fields'

export interface NitFields {
  networkId: number
  /** False for a table about another network. */
  actual?: boolean
  version?: number
  descriptors?: Uint8Array[]
  transportStreams: { transportStreamId: number; originalNetworkId: number; descriptors: Uint8Array[] }[]
}

/** What a section of 1024 bytes has left for its two loops. */
const LOOP_ROOM = 1008

/** EN 300 468 §5.2.1: the sections of one sub-table. */
export function writeNit(nit: NitFields): Uint8Array[] {
  const { networkId, actual = true, version = 0, descriptors = [] } = nit
  const entries = nit.transportStreams.map((stream) =>
    new BitWriter()
      .write(16, stream.transportStreamId)
      .write(16, stream.originalNetworkId)
      .reserved(4)
      .sized(12, ...stream.descriptors)
      .finish(),
  )
  const sections = fillSections(entries, LOOP_ROOM - Buffer.concat(descriptors).length)
  const header = { tableId: actual ? 0x40 : 0x41, extension: networkId, version }
  return sections.map((streams, sectionNumber) => {
    const bits = new BitWriter().reserved(4).sized(12, ...(sectionNumber === 0 ? descriptors : []))
    bits.reserved(4).sized(12, ...streams)
    return writeSection({ ...header, sectionNumber, lastSectionNumber: sections.length - 1 }, bits.finish())
  })
}
