import type { BitReader } from '../../mpeg/bit-reader'
import { sectionBody, type Section } from '../../mpeg/section'
import type { DecodingContext } from '../context'
import { readDescriptorLoop, readDescriptors, type Descriptor } from '../descriptors'

export interface Pat {
  kind: 'pat'
  section: Section
  transportStreamId: number
  networkPid: number | null
  programs: { serviceId: number; pmtPid: number }[]
}

function readPid(bits: BitReader): number {
  bits.skip(3)
  return bits.read(13)
}

/** ISO/IEC 13818-1 §2.4.4.3. Programme 0 points to the NIT and is no service. */
export function readPat(section: Section): Pat {
  const entries = sectionBody(section).repeat((bits) => ({ serviceId: bits.read(16), pmtPid: readPid(bits) }))
  const programs = entries.filter(({ serviceId }) => serviceId !== 0)
  const networkPid = entries.find(({ serviceId }) => serviceId === 0)?.pmtPid ?? null
  return { kind: 'pat', section, transportStreamId: section.extension, networkPid, programs }
}

export interface ElementaryStream {
  streamType: number
  pid: number
  descriptors: Descriptor[]
}

export interface Pmt {
  kind: 'pmt'
  section: Section
  serviceId: number
  pcrPid: number
  descriptors: Descriptor[]
  streams: ElementaryStream[]
}

/** ISO/IEC 13818-1 §2.4.4.8 */
export function readPmt(section: Section, context: DecodingContext): Pmt {
  const bits = sectionBody(section)
  const pcrPid = readPid(bits)
  bits.skip(4)
  const descriptors = readDescriptorLoop(bits, context)
  const streams = bits.repeat(() => {
    const streamType = bits.read(8)
    const pid = readPid(bits)
    bits.skip(4)
    return { streamType, pid, descriptors: readDescriptorLoop(bits, context) }
  })
  return { kind: 'pmt', section, serviceId: section.extension, pcrPid, descriptors, streams }
}

export interface Cat {
  kind: 'cat'
  section: Section
  descriptors: Descriptor[]
}

/** ISO/IEC 13818-1 §2.4.4.6 */
export function readCat(section: Section, context: DecodingContext): Cat {
  return { kind: 'cat', section, descriptors: readDescriptors(sectionBody(section).rest(), context) }
}

export interface Tsdt {
  kind: 'tsdt'
  section: Section
  descriptors: Descriptor[]
}

/** ISO/IEC 13818-1 §2.4.4.12 */
export function readTsdt(section: Section, context: DecodingContext): Tsdt {
  return { ...readCat(section, context), kind: 'tsdt' }
}
