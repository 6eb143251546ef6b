import { BitReader } from '../../mpeg/bit-reader'
import { readCounted, readList, readName, unlessMalformed } from '../fields'
import { readObjectKey, readObjectKind, readObjectReference, readTaps, type ObjectReference } from './object-reference'

const MAGIC = 0x42494f50
/** Version 1.0, big-endian, message type 0. */
const FORMAT = 0x01000000
const HEADER_SIZE = 12
const CONTENT_SIZE_BYTES = 8
/** TS 102 809 §B.2.3.4 */
const CONTENT_TYPE_TAG = 0x72

export interface Binding extends ObjectReference {
  name: string
  /** A file's size, where the directory states it. */
  size: number | null
}

export interface StreamObject {
  kind: 'stream' | 'streamEvent'
  description: string
  associationTags: number[]
  events: { name: string; eventId: number }[]
}

export type BiopObject =
  | { kind: 'directory'; bindings: Binding[] }
  | { kind: 'file'; content: Uint8Array; mediaType: string | null }
  | StreamObject

function readContentSize(info: BitReader): number | null {
  return info.bytesLeft >= CONTENT_SIZE_BYTES ? info.read(32) * 2 ** 32 + info.read(32) : null
}

function readBinding(bits: BitReader): Binding {
  const names = readList(bits, 8, () => {
    const name = readName(bits)
    readCounted(bits, 8) // The kind, which the reference repeats.
    return name
  })
  bits.skip(8)
  const reference = readObjectReference(bits)
  const size = readContentSize(bits.slice(bits.read(16)))
  return { ...reference, name: names.join('/'), size: reference.kind === 'file' ? size : null }
}

function readMediaType(info: BitReader): string | null {
  readContentSize(info)
  const descriptors = unlessMalformed(() => info.repeat(() => [info.read(8), readName(info)] as const))
  return new Map(descriptors).get(CONTENT_TYPE_TAG) ?? null
}

function readStream(kind: StreamObject['kind'], info: BitReader, body: BitReader): StreamObject {
  const description = readName(info)
  info.skip(88) // The duration, and the audio, video and data flags.
  const associationTags = readTaps(body).map(({ associationTag }) => associationTag)
  if (kind === 'stream') return { kind, description, associationTags, events: [] }
  const names = readList(info, 16, readName)
  const events = readList(body, 8, () => body.read(16)).map((eventId, index) => ({ name: names[index] ?? '', eventId }))
  return { kind, description, associationTags, events }
}

function readObject(bits: BitReader): BiopObject | null {
  const kind = readObjectKind(bits)
  const info = bits.slice(bits.read(16))
  readList(bits, 8, () => [bits.read(32), readCounted(bits, 16)]) // Service contexts.
  const body = bits.slice(bits.read(32))
  if (kind === 'gateway' || kind === 'directory')
    return { kind: 'directory', bindings: readList(body, 16, readBinding) }
  if (kind === 'file') return { kind, content: readCounted(body, 32), mediaType: readMediaType(info) }
  return kind && readStream(kind, info, body)
}

/** The objects of a module by their keys (TR 101 202 §4.7.4). A bad message costs that object only. */
export function readObjects(module: Uint8Array, most: number): Map<string, BiopObject> {
  const objects = new Map<string, BiopObject>()
  const bits = new BitReader(module)
  for (let count = 0; count < most && bits.bytesLeft >= HEADER_SIZE && bits.read(32) === MAGIC; count++) {
    const format = bits.read(32)
    const size = bits.read(32)
    if (format !== FORMAT || size > bits.bytesLeft) break
    const message = bits.slice(size)
    unlessMalformed(() => {
      const key = readObjectKey(message)
      const object = readObject(message)
      if (object) objects.set(key, object)
    })
  }
  return objects
}
