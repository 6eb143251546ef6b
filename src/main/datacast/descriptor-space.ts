import type { DecodingContext } from '../si/context'
import { readDescriptors, type UnknownDescriptor } from '../si/descriptors'
import { DescriptorRegistry, type DescriptorSet, type DescriptorsIn } from '../si/descriptors/registry'

export type LoopReader<Decoded> = (bytes: Uint8Array, context: DecodingContext) => (Decoded | UnknownDescriptor)[]

/** The INT, the AIT and carousels each give the tags meanings of their own. */
export function descriptorSpace<Set extends DescriptorSet>(set: Set): LoopReader<DescriptorsIn<Set>> {
  const descriptors = new DescriptorRegistry(set)
  return (bytes, context) =>
    readDescriptors(bytes, {
      ...context,
      profile: { ...context.profile, descriptors },
    }) as unknown as DescriptorsIn<Set>[]
}

export function allOf<Item extends { kind: string }, Kind extends Item['kind']>(
  items: readonly Item[],
  kind: Kind,
): Extract<Item, { kind: Kind }>[] {
  return items.filter((item): item is Extract<Item, { kind: Kind }> => item.kind === kind)
}

export function firstOf<Item extends { kind: string }, Kind extends Item['kind']>(
  items: readonly Item[],
  kind: Kind,
): Extract<Item, { kind: Kind }> | undefined {
  return items.find((item): item is Extract<Item, { kind: Kind }> => item.kind === kind)
}
