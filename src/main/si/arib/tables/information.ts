import { sectionBody, type Section } from '../../../mpeg/section'
import type { DecodingContext } from '../../context'
import { readDescriptorLoop, readDescriptors, type Descriptor } from '../../descriptors'
import { flagAfter, readAfter, readBefore, times } from '../../descriptors/fields'
import { readIpv4, readIpv6, readPeriod, type Period } from '../fields'

export const NBIT_BODY_TABLE_ID = 0xc5

export interface Pcat {
  kind: 'pcat'
  section: Section
  serviceId: number
  transportStreamId: number
  originalNetworkId: number
  contentId: number
  versions: {
    contentVersion: number
    contentMinorVersion: number
    versionIndicator: number
    schedule: Period[]
    descriptors: Descriptor[]
  }[]
}

/** STD-B10 part 2 §5.2.12 */
export function readPcat(section: Section, context: DecodingContext): Pcat {
  const bits = sectionBody(section)
  return {
    kind: 'pcat',
    section,
    serviceId: section.extension,
    transportStreamId: bits.read(16),
    originalNetworkId: bits.read(16),
    contentId: bits.read(32),
    versions: times(bits.read(8), () => {
      const head = { contentVersion: bits.read(16), contentMinorVersion: bits.read(16), versionIndicator: bits.read(2) }
      const loops = bits.slice(readAfter(bits, 2, 12))
      const schedule = loops.slice(readAfter(loops, 4, 12)).repeat((entry) => readPeriod(entry, context))
      return { ...head, schedule, descriptors: readDescriptors(loops.rest(), context) }
    }),
  }
}

export interface Bit {
  kind: 'bit'
  section: Section
  originalNetworkId: number
  broadcastViewPropriety: boolean
  descriptors: Descriptor[]
  broadcasters: { broadcasterId: number; descriptors: Descriptor[] }[]
}

/** §5.2.13 */
export function readBit(section: Section, context: DecodingContext): Bit {
  const bits = sectionBody(section)
  return {
    kind: 'bit',
    section,
    originalNetworkId: section.extension,
    broadcastViewPropriety: flagAfter(bits, 3),
    descriptors: readDescriptorLoop(bits, context),
    broadcasters: bits.repeat(() => ({
      broadcasterId: readBefore(bits, 8, 4),
      descriptors: readDescriptorLoop(bits, context),
    })),
  }
}

export interface Nbit {
  kind: 'nbit'
  section: Section
  originalNetworkId: number
  /** False for the table that only says where the information is. */
  body: boolean
  entries: {
    informationId: number
    informationType: number
    bodyLocation: number
    userDefined: number
    keyIds: number[]
    descriptors: Descriptor[]
  }[]
}

/** §5.2.14 */
export function readNbit(section: Section, context: DecodingContext): Nbit {
  const entries = sectionBody(section).repeat((bits) => {
    const head = {
      informationId: bits.read(16),
      informationType: bits.read(4),
      bodyLocation: readBefore(bits, 2, 2),
      userDefined: bits.read(8),
      keyIds: times(bits.read(8), () => bits.read(16)),
    }
    bits.skip(4)
    return { ...head, descriptors: readDescriptorLoop(bits, context) }
  })
  const body = section.tableId === NBIT_BODY_TABLE_ID
  return { kind: 'nbit', section, originalNetworkId: section.extension, body, entries }
}

export interface Ldt {
  kind: 'ldt'
  section: Section
  originalServiceId: number
  transportStreamId: number
  originalNetworkId: number
  descriptions: { descriptionId: number; descriptors: Descriptor[] }[]
}

/** §5.2.15 */
export function readLdt(section: Section, context: DecodingContext): Ldt {
  const bits = sectionBody(section)
  return {
    kind: 'ldt',
    section,
    originalServiceId: section.extension,
    transportStreamId: bits.read(16),
    originalNetworkId: bits.read(16),
    descriptions: bits.repeat(() => ({
      descriptionId: readBefore(bits, 16, 12),
      descriptors: readDescriptorLoop(bits, context),
    })),
  }
}

export interface Amt {
  kind: 'amt'
  section: Section
  /** Addresses come with their prefix length: 239.0.0.1/32. */
  services: { serviceId: number; source: string; destination: string; privateData: Uint8Array }[]
}

/** §5.2.16 */
export function readAmt(section: Section): Amt {
  const bits = sectionBody(section)
  const services = times(readBefore(bits, 10, 6), () => {
    const serviceId = bits.read(16)
    const readAddress = bits.flag() ? readIpv6 : readIpv4
    const entry = bits.slice(readAfter(bits, 5, 10))
    const readRange = (): string => `${readAddress(entry)}/${entry.read(8)}`
    return { serviceId, source: readRange(), destination: readRange(), privateData: entry.rest() }
  })
  return { kind: 'amt', section, services }
}
