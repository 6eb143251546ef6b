import { BitReader, MalformedError } from '../../mpeg/bit-reader'
import { asBuffer, decodeName, readCounted, readList } from '../fields'

const Tag = {
  liteOptionsProfile: 0x49534f05,
  biopProfile: 0x49534f06,
  connectionBinder: 0x49534f40,
  serviceLocation: 0x49534f46,
  objectLocation: 0x49534f50,
} as const
export const TapUse = { deliveryParameters: 0x16, object: 0x17 } as const

export type ObjectKind = 'gateway' | 'directory' | 'file' | 'stream' | 'streamEvent'

/** DVB asks for the short names; ISO/IEC 13818-6 also allows the long ones. */
const KINDS: [RegExp, ObjectKind][] = [
  [/^srg$|ServiceGateway/, 'gateway'],
  [/^dir$|Directory/, 'directory'],
  [/^fil$|File/, 'file'],
  [/^ste$|StreamEvent/, 'streamEvent'],
  [/^str$|Stream/, 'stream'],
]

export function readObjectKind(bits: BitReader): ObjectKind | null {
  const name = decodeName(readCounted(bits, 32))
  return KINDS.find(([pattern]) => pattern.test(name))?.[1] ?? null
}

export interface Tap {
  use: number
  associationTag: number
  selector: Uint8Array
}

export function readTaps(bits: BitReader): Tap[] {
  return readList(bits, 8, () => {
    bits.skip(16)
    return { use: bits.read(16), associationTag: bits.read(16), selector: readCounted(bits, 8) }
  })
}

export function readObjectKey(bits: BitReader): string {
  return asBuffer(readCounted(bits, 8)).toString('hex')
}

export interface LocalObject {
  where: 'here'
  carouselId: number
  moduleId: number
  objectKey: string
  /** The stream whose DII lists the module. */
  associationTag: number | null
}

/** In the carousel with this NSAP address (EN 301 192 §11.2.1). */
export interface RemoteObject {
  where: 'elsewhere'
  carouselId: number
  transportStreamId: number
  originalNetworkId: number
  serviceId: number
  path: string[]
}

export interface ObjectReference {
  kind: ObjectKind | null
  /** Null where no profile says how to reach it by broadcast. */
  location: LocalObject | RemoteObject | null
}

function readComponents(bits: BitReader, lengthWidth: number): Map<number, BitReader> {
  if (bits.read(8) !== 0) throw new MalformedError('a profile is not big-endian')
  return new Map(readList(bits, 8, () => [bits.read(32), bits.slice(bits.read(lengthWidth))] as const))
}

function readLocalObject(profile: BitReader): LocalObject | null {
  const components = readComponents(profile, 8)
  const bits = components.get(Tag.objectLocation)
  if (!bits) return null
  const binder = components.get(Tag.connectionBinder)
  const tap = binder && readTaps(binder).find(({ use }) => use === TapUse.deliveryParameters)
  const carouselId = bits.read(32)
  const moduleId = bits.read(16)
  bits.skip(16)
  const associationTag = tap?.associationTag ?? null
  return { where: 'here', carouselId, moduleId, objectKey: readObjectKey(bits), associationTag }
}

function readRemoteObject(profile: BitReader): RemoteObject | null {
  const bits = readComponents(profile, 32).get(Tag.serviceLocation)
  if (!bits) return null
  const address = new BitReader(readCounted(bits, 8))
  address.skip(16)
  const carouselId = address.read(32)
  address.skip(32)
  return {
    where: 'elsewhere',
    carouselId,
    transportStreamId: address.read(16),
    originalNetworkId: address.read(16),
    serviceId: address.read(16),
    path: readList(bits, 32, () => {
      const name = decodeName(readCounted(bits, 32))
      readCounted(bits, 32) // kind
      return name
    }),
  }
}

/** An IOR (TR 101 202 §4.7.3). */
export function readObjectReference(bits: BitReader): ObjectReference {
  const before = bits.bytesLeft
  const kind = readObjectKind(bits)
  bits.bytes((bits.bytesLeft - before) & 3) // CDR aligns what follows to four bytes.
  const profiles = new Map(readList(bits, 32, () => [bits.read(32), bits.slice(bits.read(32))] as const))
  const local = profiles.get(Tag.biopProfile)
  const remote = profiles.get(Tag.liteOptionsProfile)
  return { kind, location: local ? readLocalObject(local) : remote ? readRemoteObject(remote) : null }
}
