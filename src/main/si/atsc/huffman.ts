import { BitReader, MalformedError } from '../../mpeg/bit-reader'
import type { HuffmanTrees } from './huffman-trees'

const FORK = '•'
const END = '␀'
const ESCAPE = '␛'
const ALWAYS_ESCAPES = FORK + ESCAPE + ESCAPE
const FIRST_UNCOMPRESSIBLE = '\x80'

/** Where the branch that begins at `from` ends. */
function skipBranch(tree: string, from: number): number {
  let at = from
  for (let open = 1; open > 0; at++) open += tree[at] === FORK ? 1 : -1
  return at
}

function readCoded(bits: BitReader, tree: string): string {
  let at = 0
  while (tree[at] === FORK) at = bits.flag() ? skipBranch(tree, at + 1) : at + 1
  return tree[at]!
}

function readPlain(bits: BitReader): string {
  const code = bits.read(8)
  return code === 0 ? END : String.fromCharCode(code)
}

/** A/65 §C.2.1. Null if the bytes run out before the string's end, since then none of it can be trusted. */
export function decompress(bytes: Uint8Array, trees: HuffmanTrees): string | null {
  const bits = new BitReader(bytes)
  let text = ''
  let previous = END
  try {
    for (;;) {
      const followsUncompressible = previous !== END && previous >= FIRST_UNCOMPRESSIBLE
      const coded = followsUncompressible ? ESCAPE : readCoded(bits, trees[previous] ?? ALWAYS_ESCAPES)
      previous = coded === ESCAPE ? readPlain(bits) : coded
      if (previous === END) return text
      text += previous
    }
  } catch (error) {
    if (error instanceof MalformedError) return null
    throw error
  }
}
