import type { BitReader } from '../../mpeg/bit-reader'
import { sectionBody, type Section } from '../../mpeg/section'
import { readDescriptorLoop, type Descriptor } from '../descriptors'
import type { TextOptions } from '../text/dvb-text'

export interface Pat {
  kind: 'pat'
  section: Section
  transportStreamId: number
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
  return { kind: 'pat', section, transportStreamId: section.extension, programs }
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
export function readPmt(section: Section, text: TextOptions): Pmt {
  const bits = sectionBody(section)
  const pcrPid = readPid(bits)
  bits.skip(4)
  const descriptors = readDescriptorLoop(bits, text)
  const streams = bits.repeat(() => {
    const streamType = bits.read(8)
    const pid = readPid(bits)
    bits.skip(4)
    return { streamType, pid, descriptors: readDescriptorLoop(bits, text) }
  })
  return { kind: 'pmt', section, serviceId: section.extension, pcrPid, descriptors, streams }
}
