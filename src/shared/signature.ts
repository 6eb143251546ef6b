// A Bloom filter of a text's runs of two and three characters. It rules out most texts without reading them.

export const SIGNATURE_WORDS = 32
/** Enough for a title. */
export const SHORT_SIGNATURE_WORDS = 4
/** Leaves the ten bits that choose one of a signature's 1,024. */
const HASH_SHIFT = 22
const GOLDEN_RATIO = 0x9e3779b1

/** Sets the text's bits in the signature that begins at `offset`. `words` is a power of two. */
export function sign(text: string, signatures: Int32Array, offset = 0, words = SIGNATURE_WORDS): void {
  const wordMask = words - 1
  let earlier = 0
  for (let index = 1; index < text.length; index++) {
    const before = text.charCodeAt(index - 1)
    const pair = Math.imul((before << 16) | text.charCodeAt(index), GOLDEN_RATIO)
    const pairBit = pair >>> HASH_SHIFT
    signatures[offset + ((pairBit >> 5) & wordMask)]! |= 1 << pairBit
    if (index > 1) {
      const tripleBit = Math.imul(pair ^ (pair >>> 15) ^ earlier, GOLDEN_RATIO) >>> HASH_SHIFT
      signatures[offset + ((tripleBit >> 5) & wordMask)]! |= 1 << tripleBit
    }
    earlier = before
  }
}

/** The bits that some parts of a text would set. It is a class, since V8 cannot inline a closure made for each search. */
export class Probe {
  /** Pairs of a word's place and its bits, for the words that have any. */
  private readonly wanted: number[] = []

  constructor(parts: readonly string[], words = SIGNATURE_WORDS) {
    const signature = new Int32Array(words)
    for (const part of parts) sign(part, signature, 0, words)
    for (const [place, bits] of signature.entries()) if (bits !== 0) this.wanted.push(place, bits)
  }

  /** False only for a signature whose text lacks one of the parts. */
  mayBeIn(signatures: Int32Array, offset: number): boolean {
    const { wanted } = this
    for (let at = 0; at < wanted.length; at += 2) {
      if ((~signatures[offset + wanted[at]!]! & wanted[at + 1]!) !== 0) return false
    }
    return true
  }
}
