import type { ByteSearch } from './byte-search'

const MOST_BYTES_PER_UNIT = 3

const encoder = new TextEncoder()

/** Texts in UTF-8, one after another. */
export class PackedTexts {
  private readonly bytes: Uint8Array
  /** Where each begins, and where the last ends. */
  private readonly edges = [0]

  constructor(texts: string[]) {
    const room = new Uint8Array(texts.reduce((units, text) => units + text.length, 0) * MOST_BYTES_PER_UNIT)
    let end = 0
    for (const text of texts) this.edges.push((end += encoder.encodeInto(text, room.subarray(end)).written))
    this.bytes = room.slice(0, end)
  }

  has(index: number, search: ByteSearch): boolean {
    return search.isIn(this.bytes, this.edges[index]!, this.edges[index + 1]!)
  }

  byteLength(index: number): number {
    return this.edges[index + 1]! - this.edges[index]!
  }
}
