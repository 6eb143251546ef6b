import { BitReader } from '../../mpeg/bit-reader'
import type { DecodingContext } from '../../si/context'
import { readCode, readRestText } from '../../si/descriptors/fields'
import { descriptor } from '../../si/descriptors/registry'
import { descriptorSpace } from '../descriptor-space'
import { decodeName, readCounted, readList, unlessMalformed } from '../fields'
import type { ListedModule, ServerInitiate } from './download'
import { readObjectReference, readTaps, TapUse, type LocalObject } from './object-reference'

/** Of a module or group in its chain (EN 301 192 §10.2.5). */
export const LinkPosition = { first: 0, intermediate: 1, last: 2 } as const
/** EN 301 192 §10.1.3 */
const FIRST_DAVIC_MODULE = 0xfff0

/** EN 301 192 §10.2. A private descriptor (§10.2.10) comes out as `unknown`, with its bytes. */
const readCarouselDescriptors = descriptorSpace({
  type: descriptor(0x01, (bits) => ({ mediaType: decodeName(bits.rest()) })),
  name: descriptor(0x02, (bits, context) => ({ name: readRestText(bits, context) })),
  info: descriptor(0x03, (bits, context) => ({ language: readCode(bits), text: readRestText(bits, context) })),
  moduleLink: descriptor(0x04, (bits) => ({ position: bits.read(8), moduleId: bits.read(16) })),
  crc32: descriptor(0x05, (bits) => ({ crc: bits.read(32) })),
  location: descriptor(0x06, (bits) => ({ componentTag: bits.read(8) })),
  estimatedDownloadTime: descriptor(0x07, (bits) => ({ seconds: bits.read(32) })),
  groupLink: descriptor(0x08, (bits) => ({ position: bits.read(8), groupId: bits.read(32) })),
  compressedModule: descriptor(0x09, (bits) => ({ method: bits.read(8), originalSize: bits.read(32) })),
  // TS 102 006 §8.2 and §9.6
  ssuModuleType: descriptor(0x0a, (bits) => ({ moduleType: bits.read(8) })),
  subgroupAssociation: descriptor(0x0b, (bits) => ({ subgroupTag: bits.read(40) })),
  // TS 102 809 §B.2.2.4
  label: descriptor(0x70, (bits) => ({ label: decodeName(bits.rest()) })),
  cachingPriority: descriptor(0x71, (bits) => ({ priority: bits.read(8), transparencyLevel: bits.read(8) })),
})

export type CarouselDescriptor = ReturnType<typeof readCarouselDescriptors>[number]

export interface ModuleDescription extends Omit<ListedModule, 'info'> {
  holdsObjects: boolean
  /** The stream that carries its blocks, where an object carousel names one. */
  associationTag: number | null
  descriptors: CarouselDescriptor[]
}

/** BIOP::ModuleInfo (TR 101 202 §4.7.2.2). */
function readBiopInfo(info: Uint8Array): { associationTag: number | null; userInfo: Uint8Array } | null {
  return unlessMalformed(() => {
    const bits = new BitReader(info)
    bits.skip(96) // Three time-outs.
    const associationTag = readTaps(bits).find(({ use }) => use === TapUse.object)?.associationTag ?? null
    const userInfo = readCounted(bits, 8)
    return bits.bytesLeft === 0 ? { associationTag, userInfo } : null
  })
}

/** A DII does not say which kind of carousel it belongs to, and may come before the DSI, so the form tells. */
export function describeModule({ info, ...listed }: ListedModule, context: DecodingContext): ModuleDescription {
  const biop = readBiopInfo(info)
  const associationTag = biop?.associationTag ?? null
  const wrapped = biop && (associationTag !== null || listed.moduleId >= FIRST_DAVIC_MODULE)
  const descriptors = readCarouselDescriptors(wrapped ? biop.userInfo : info, context)
  return { ...listed, holdsObjects: associationTag !== null, associationTag, descriptors }
}

export interface Group {
  groupId: number
  size: number
  compatibility: Uint8Array
  descriptors: CarouselDescriptor[]
}

/** What a DSI announces: an object carousel's service gateway, or the groups of a two-layer data carousel. */
export type CarouselTop = { gateway: LocalObject } | { groups: Group[] }

export function readCarouselTop({ privateData }: ServerInitiate, context: DecodingContext): CarouselTop {
  const reference = unlessMalformed(() => readObjectReference(new BitReader(privateData)))
  if (reference?.kind === 'gateway' && reference.location?.where === 'here') return { gateway: reference.location }
  // EN 301 192 table 44
  const groups = readList(new BitReader(privateData), 16, (bits) => ({
    groupId: bits.read(32),
    size: bits.read(32),
    compatibility: readCounted(bits, 16),
    descriptors: readCarouselDescriptors(readCounted(bits, 16), context),
  }))
  return { groups }
}
