import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib'

/** Enough text to pack well, and little enough to unpack for one section. */
const FULL_SIZE = 24 * 1024
/** The window just holds a bundle. A larger one costs more to set up than the packing does. */
const FASTEST = { params: { [constants.BROTLI_PARAM_QUALITY]: 0, [constants.BROTLI_PARAM_LGWIN]: 15 } }

/** Sections are read in the order in which they came, so one unpacking serves many. */
let lastRead: { packed: Uint8Array; bytes: Uint8Array } | null = null

function unpack(packed: Uint8Array): Uint8Array {
  if (lastRead?.packed !== packed) lastRead = { packed, bytes: new Uint8Array(brotliDecompressSync(packed)) }
  return lastRead.bytes
}

/** Raw sections, packed once there are enough. They are seldom read again, and would take as much memory as the guide. */
export class SectionBundle {
  private readonly ends: number[] = []
  private content: Uint8Array[] | Uint8Array = []

  get full(): boolean {
    return !Array.isArray(this.content)
  }

  /** Returns the section's index. */
  add(section: Uint8Array): number {
    const { content, ends } = this
    if (!Array.isArray(content)) throw new RangeError('The bundle is full.')
    const size = (ends.at(-1) ?? 0) + section.length
    content.push(section)
    // The copy frees the rest of zlib's buffer.
    if (size >= FULL_SIZE) this.content = new Uint8Array(brotliCompressSync(Buffer.concat(content), FASTEST))
    return ends.push(size) - 1
  }

  section(index: number): Uint8Array {
    const { content, ends } = this
    return Array.isArray(content) ? content[index]! : unpack(content).subarray(ends[index - 1] ?? 0, ends[index])
  }
}
