import type { BitReader } from '../../mpeg/bit-reader'
import { sectionBody, type Section } from '../../mpeg/section'
import type { DecodingContext } from '../../si/context'
import { DVB_DESCRIPTORS } from '../../si/descriptors/dvb'
import { readAfter, readCode, readRestText } from '../../si/descriptors/fields'
import { descriptor, type DescriptorReader } from '../../si/descriptors/registry'
import { descriptorSpace } from '../descriptor-space'
import { ADDRESS_SIZE, formatAddress } from '../mpe/addresses'

const { ipv4, ipv6, mac } = ADDRESS_SIZE

export interface Prefix {
  address: string
  length: number
}

function readAddress(bits: BitReader, size: number): string {
  return formatAddress(bits.bytes(size))
}

function readPrefix(bits: BitReader, size: number): Prefix {
  return { address: readAddress(bits, size), length: bits.read(8) }
}

function masked(size: number): DescriptorReader<{ mask: string; addresses: string[] }> {
  return (bits) => ({ mask: readAddress(bits, size), addresses: bits.repeat(() => readAddress(bits, size)) })
}

function slashed(size: number): DescriptorReader<{ prefixes: Prefix[] }> {
  return (bits) => ({ prefixes: bits.repeat(() => readPrefix(bits, size)) })
}

function sourceSlashed(size: number): DescriptorReader<{ pairs: { source: Prefix; destination: Prefix }[] }> {
  return (bits) => ({
    pairs: bits.repeat(() => ({ source: readPrefix(bits, size), destination: readPrefix(bits, size) })),
  })
}

const named: DescriptorReader<{ language: string; name: string }> = (bits, context) => ({
  language: readCode(bits),
  name: readRestText(bits, context),
})

/** EN 301 192 §8.4.5 and §9.5 */
const readIntDescriptors = descriptorSpace({
  targetSmartcard: descriptor(0x06, (bits) => ({ superCaSystemId: bits.read(32), privateData: bits.rest() })),
  targetMacAddress: descriptor(0x07, masked(mac)),
  targetSerialNumber: descriptor(0x08, (bits) => ({ serialData: bits.rest() })),
  targetIpAddress: descriptor(0x09, masked(ipv4)),
  targetIpv6Address: descriptor(0x0a, masked(ipv6)),
  platformName: descriptor(0x0c, named),
  platformProviderName: descriptor(0x0d, named),
  targetMacAddressRange: descriptor(0x0e, (bits) => ({
    ranges: bits.repeat(() => ({ low: readAddress(bits, mac), high: readAddress(bits, mac) })),
  })),
  targetIpSlash: descriptor(0x0f, slashed(ipv4)),
  targetIpSourceSlash: descriptor(0x10, sourceSlashed(ipv4)),
  targetIpv6Slash: descriptor(0x11, slashed(ipv6)),
  targetIpv6SourceSlash: descriptor(0x12, sourceSlashed(ipv6)),
  streamLocation: descriptor(0x13, (bits) => ({
    networkId: bits.read(16),
    originalNetworkId: bits.read(16),
    transportStreamId: bits.read(16),
    serviceId: bits.read(16),
    componentTag: bits.read(8),
  })),
  ispAccessMode: descriptor(0x14, (bits) => ({ accessMode: bits.read(8) })),
  // As editions after V1.5.1 have it, and as TSDuck writes it.
  genericStreamLocation: descriptor(0x15, (bits) => ({
    interactiveNetworkId: bits.read(16),
    modulationSystemType: bits.read(8),
    modulationSystemId: bits.read(16),
    physicalStreamId: bits.read(16),
    selector: bits.rest(),
  })),
  telephone: DVB_DESCRIPTORS.telephone,
  privateDataSpecifier: DVB_DESCRIPTORS.privateDataSpecifier,
  timeSliceFecIdentifier: DVB_DESCRIPTORS.timeSliceFecIdentifier,
})

export type IntDescriptor = ReturnType<typeof readIntDescriptors>[number]

export interface Int {
  kind: 'int'
  section: Section
  actionType: number
  platformId: number
  processingOrder: number
  descriptors: IntDescriptor[]
  devices: { targets: IntDescriptor[]; operations: IntDescriptor[] }[]
}

/** EN 301 192 §8.4.4 */
export function readInt(section: Section, context: DecodingContext): Int {
  const bits = sectionBody(section)
  const readLoop = (): IntDescriptor[] => readIntDescriptors(bits.bytes(readAfter(bits, 4, 12)), context)
  return {
    kind: 'int',
    section,
    actionType: section.extension >> 8,
    platformId: bits.read(24),
    processingOrder: bits.read(8),
    descriptors: readLoop(),
    devices: bits.repeat(() => ({ targets: readLoop(), operations: readLoop() })),
  }
}
