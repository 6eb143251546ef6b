import { MalformedError, BitReader } from '../../mpeg/bit-reader'
import type { TextOptions } from '../text/dvb-text'
import { readCableDelivery, readSatelliteDelivery, readTerrestrialDelivery } from './delivery'
import {
  readComponent,
  readContent,
  readContentIdentifier,
  readExtendedEvent,
  readParentalRating,
  readPdc,
  readShortEvent,
} from './event'
import { readLogicalChannels, readPrivateDataSpecifier, readService } from './service'

const DECODERS = {
  satelliteDelivery: [0x43, readSatelliteDelivery],
  cableDelivery: [0x44, readCableDelivery],
  service: [0x48, readService],
  shortEvent: [0x4d, readShortEvent],
  extendedEvent: [0x4e, readExtendedEvent],
  component: [0x50, readComponent],
  content: [0x54, readContent],
  parentalRating: [0x55, readParentalRating],
  terrestrialDelivery: [0x5a, readTerrestrialDelivery],
  privateDataSpecifier: [0x5f, readPrivateDataSpecifier],
  pdc: [0x69, readPdc],
  contentIdentifier: [0x76, readContentIdentifier],
  logicalChannels: [0x83, readLogicalChannels],
} as const

type Kind = keyof typeof DECODERS
type Decoded<K extends Kind> = { kind: K; tag: number } & ReturnType<(typeof DECODERS)[K][1]>

export type Descriptor = { [K in Kind]: Decoded<K> }[Kind] | { kind: 'unknown'; tag: number; bytes: Uint8Array }

const KIND_BY_TAG = new Map<number, Kind>((Object.keys(DECODERS) as Kind[]).map((kind) => [DECODERS[kind][0], kind]))
const FIRST_PRIVATE_TAG = 0x80
/** EACEM, NorDig, the UK and Australia. Many networks send channel numbers under none. */
const CHANNEL_NUMBER_SPECIFIERS = [0, 0x28, 0x29, 0x233a, 0x3200]

function readDescriptor(tag: number, bytes: Uint8Array, specifier: number, text: TextOptions): Descriptor {
  const kind = KIND_BY_TAG.get(tag)
  if (kind && (tag < FIRST_PRIVATE_TAG || CHANNEL_NUMBER_SPECIFIERS.includes(specifier))) {
    try {
      return { kind, tag, ...DECODERS[kind][1](new BitReader(bytes), text) } as Descriptor
    } catch (error) {
      if (!(error instanceof MalformedError)) throw error
    }
  }
  return { kind: 'unknown', tag, bytes }
}

/** A loop with its 12-bit length in front. A bad descriptor costs that descriptor only. */
export function readDescriptorLoop(outer: BitReader, text: TextOptions): Descriptor[] {
  const bits = outer.slice(outer.read(12))
  const descriptors: Descriptor[] = []
  let specifier = 0
  while (bits.bytesLeft >= 2) {
    const tag = bits.read(8)
    const length = bits.read(8)
    if (length > bits.bytesLeft) break
    const descriptor = readDescriptor(tag, bits.bytes(length), specifier, text)
    if (descriptor.kind === 'privateDataSpecifier') specifier = descriptor.specifier
    descriptors.push(descriptor)
  }
  return descriptors
}

export function descriptorsOf<K extends Descriptor['kind']>(
  descriptors: Descriptor[],
  kind: K,
): Extract<Descriptor, { kind: K }>[] {
  return descriptors.filter((descriptor): descriptor is Extract<Descriptor, { kind: K }> => descriptor.kind === kind)
}
