import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib'
import { LARGEST_SECTION } from '../mpeg/section'

/** Enough text to pack well, and little enough to unpack for one section. */
const FULL_SIZE = 20 * 1024
/** The window just holds a bundle. A larger one costs more to set up than the packing does. */
const WINDOW_BITS = 15

/** The buffer of the bundle that was packed last. Fresh memory costs more than the copy into it. */
let spare: Uint8Array | null = null
/** Sections are read in the order in which they came, so one unpacking serves many. */
let lastRead: { packed: Uint8Array; bytes: Uint8Array } | null = null

function pack(bytes: Uint8Array): Uint8Array {
  const params = { [constants.BROTLI_PARAM_QUALITY]: 0, [constants.BROTLI_PARAM_LGWIN]: WINDOW_BITS }
  // The copy frees the rest of zlib's buffer.
  return new Uint8Array(brotliCompressSync(bytes, { params }))
}

function unpack(packed: Uint8Array): Uint8Array {
  if (lastRead?.packed !== packed) lastRead = { packed, bytes: new Uint8Array(brotliDecompressSync(packed)) }
  return lastRead.bytes
}

function withFullRoom(content: Uint8Array): Uint8Array {
  const roomy = spare ?? new Uint8Array(FULL_SIZE + LARGEST_SECTION)
  spare = null
  roomy.set(content)
  return roomy
}

/** Raw sections, packed once there are enough. They are seldom read again, and would take as much memory as the guide. */
export class SectionBundle {
  private readonly ends: number[]
  private content: Uint8Array

  /** It takes copies, here and in `add`. */
  constructor(first: Uint8Array) {
    this.content = new Uint8Array(first)
    this.ends = [first.length]
  }

  get full(): boolean {
    return this.ends.at(-1)! >= FULL_SIZE
  }

  /** Returns the section's index. */
  add(section: Uint8Array): number {
    if (this.full) throw new RangeError('The bundle is full.')
    const from = this.ends.at(-1)!
    const size = from + section.length
    if (size > this.content.length) this.content = withFullRoom(this.content)
    this.content.set(section, from)
    if (size >= FULL_SIZE) {
      spare = this.content
      this.content = pack(spare.subarray(0, size))
    }
    return this.ends.push(size) - 1
  }

  /** It stays valid when the bundle's buffer passes to another. */
  section(index: number): Uint8Array {
    const [from, to] = [this.ends[index - 1] ?? 0, this.ends[index]]
    return this.full ? unpack(this.content).subarray(from, to) : this.content.slice(from, to)
  }
}
