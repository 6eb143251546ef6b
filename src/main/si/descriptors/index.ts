import { BitReader, MalformedError } from '../../mpeg/bit-reader'
import type { AribDescriptor } from '../arib/descriptors'
import type { AtscDescriptor } from '../atsc/descriptors'
import type { DecodingContext } from '../context'
import type { DvbDescriptor } from './dvb'

export interface UnknownDescriptor {
  kind: 'unknown'
  tag: number
  bytes: Uint8Array
  /** Set if the tag is known and the bytes do not follow its syntax. */
  malformed?: true
}

export type Descriptor = DvbDescriptor | AribDescriptor | AtscDescriptor | UnknownDescriptor
export type DescriptorOf<Kind extends Descriptor['kind']> = Extract<Descriptor, { kind: Kind }>

function readDescriptor(loop: Uint8Array, at: number, specifier: number, context: DecodingContext): Descriptor {
  const tag = loop[at]!
  const from = at + 2
  const to = from + loop[at + 1]!
  const syntax = context.profile.descriptors.find(tag, to > from ? loop[from] : undefined, specifier)
  if (!syntax) return { kind: 'unknown', tag, bytes: loop.subarray(from, to) }
  try {
    const bits = new BitReader(loop, from, to)
    if (syntax.extensionTag !== undefined) bits.skip(8)
    // Adding two fields is several times faster than spreading the rest.
    const fields = syntax.read(bits, context) as { kind: string; tag: number }
    fields.kind = syntax.kind
    fields.tag = tag
    return fields as Descriptor
  } catch (error) {
    if (error instanceof MalformedError)
      return { kind: 'unknown', tag, bytes: loop.subarray(from, to), malformed: true }
    throw error
  }
}

/** Descriptors up to the end of `bytes`. A bad descriptor costs that descriptor only. */
export function readDescriptors(bytes: Uint8Array, context: DecodingContext): Descriptor[] {
  const descriptors: Descriptor[] = []
  let specifier = 0
  for (let at = 0; at + 2 <= bytes.length;) {
    const end = at + 2 + bytes[at + 1]!
    if (end > bytes.length) break
    const descriptor = readDescriptor(bytes, at, specifier, context)
    if (descriptor.kind === 'privateDataSpecifier') specifier = descriptor.specifier
    descriptors.push(descriptor)
    at = end
  }
  return descriptors
}

/** A loop with its 12-bit length in front. */
export function readDescriptorLoop(bits: BitReader, context: DecodingContext): Descriptor[] {
  return readDescriptors(bits.bytes(bits.read(12)), context)
}

export function descriptorsOf<Kind extends Descriptor['kind']>(
  descriptors: Descriptor[],
  kind: Kind,
): DescriptorOf<Kind>[] {
  return descriptors.filter((descriptor): descriptor is DescriptorOf<Kind> => descriptor.kind === kind)
}
