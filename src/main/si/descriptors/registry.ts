import type { BitReader } from '../../mpeg/bit-reader'
import type { DecodingContext } from '../context'

export const EXTENSION_TAG = 0x7f

/** Reads what follows the length byte, or the extension tag. Its fields must not be named `kind` or `tag`. */
export type DescriptorReader<Fields> = (bits: BitReader, context: DecodingContext) => Fields

export interface DescriptorSyntax<Fields extends object = object> {
  tag: number
  extensionTag?: number
  /** The private_data_specifiers under which the tag means this; 0 stands for none. */
  specifiers?: readonly number[]
  read: DescriptorReader<Fields>
}

/** Syntaxes by the `kind` that their descriptors get. */
export type DescriptorSet = Record<string, DescriptorSyntax>

/** The union of what a set decodes. */
export type DescriptorsIn<Set extends DescriptorSet> = {
  [Kind in keyof Set]: { kind: Kind; tag: number } & ReturnType<Set[Kind]['read']>
}[keyof Set]

export function descriptor<Fields extends object>(
  tag: number,
  read: DescriptorReader<Fields>,
): DescriptorSyntax<Fields> {
  return { tag, read }
}

/** EN 300 468 §6.3 */
export function extension<Fields extends object>(
  extensionTag: number,
  read: DescriptorReader<Fields>,
): DescriptorSyntax<Fields> {
  return { tag: EXTENSION_TAG, extensionTag, read }
}

/** EN 300 468 §6.2.31 */
export function privateDescriptor<Fields extends object>(
  specifiers: readonly number[],
  tag: number,
  read: DescriptorReader<Fields>,
): DescriptorSyntax<Fields> {
  return { tag, specifiers, read }
}

export interface RegisteredDescriptor extends DescriptorSyntax {
  kind: string
}

function sortByTag(sets: DescriptorSet[]): (readonly RegisteredDescriptor[])[] {
  const byTag = new Array<readonly RegisteredDescriptor[]>(256).fill([])
  for (const [kind, { tag, extensionTag, specifiers, read }] of sets.flatMap((set) => Object.entries(set))) {
    byTag[tag] = [{ kind, tag, extensionTag, specifiers, read }, ...byTag[tag]!]
  }
  return byTag
}

/** The descriptors of one standard. Where two sets claim a tag, the later stands. */
export class DescriptorRegistry {
  private readonly sets: DescriptorSet[]
  /** Made when it is first asked, since a stream has only one of the standards. */
  private byTag: (readonly RegisteredDescriptor[])[] | null = null

  constructor(...sets: DescriptorSet[]) {
    this.sets = sets
  }

  /** `firstByte` is that of the payload, where an extension descriptor has its second tag. */
  find(tag: number, firstByte: number | undefined, specifier: number): RegisteredDescriptor | undefined {
    for (const syntax of (this.byTag ??= sortByTag(this.sets))[tag]!) {
      const { extensionTag, specifiers } = syntax
      if (extensionTag !== undefined && extensionTag !== firstByte) continue
      if (specifiers === undefined || specifiers.includes(specifier)) return syntax
    }
    return undefined
  }
}
