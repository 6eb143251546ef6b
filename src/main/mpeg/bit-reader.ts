/** Broadcast bytes that do not follow their syntax. Catch it at the smallest unit that can be dropped. */
export class MalformedError extends Error {}

/** Reads big-endian fields in the order of a syntax table, and never past its end. */
export class BitReader {
  /** Both count bits. */
  private position: number
  private readonly end: number

  /** `from` and `to` narrow it to some of the bytes, which costs less than a view of them. */
  constructor(
    private readonly source: Uint8Array,
    from = 0,
    to = source.length,
  ) {
    this.position = from * 8
    this.end = to * 8
  }

  get bytesLeft(): number {
    return (this.end - this.position) >>> 3
  }

  /** An unsigned field of up to 53 bits. */
  read(width: number): number {
    let at = this.advance(width)
    const bitsAfter = 8 - (at & 7) - width
    if (bitsAfter >= 0) return (this.source[at >>> 3]! >> bitsAfter) & ((1 << width) - 1)
    let value = 0
    while (at < this.position) {
      const available = 8 - (at & 7)
      const taken = Math.min(available, this.position - at)
      value = value * (1 << taken) + ((this.source[at >>> 3]! >> (available - taken)) & ((1 << taken) - 1))
      at += taken
    }
    return value
  }

  flag(): boolean {
    return this.read(1) === 1
  }

  skip(width: number): void {
    this.advance(width)
  }

  /** Binary-coded decimal, four bits a digit. */
  bcd(digits: number): number {
    let value = 0
    for (let i = 0; i < digits; i++) value = value * 10 + this.read(4)
    return value
  }

  /** A view, not a copy. The reader must be on a byte boundary. */
  bytes(count: number): Uint8Array {
    const from = this.advance(count * 8) >>> 3
    return this.source.subarray(from, from + count)
  }

  rest(): Uint8Array {
    return this.bytes(this.bytesLeft)
  }

  /** A reader of the next `count` bytes alone. */
  slice(count: number): BitReader {
    const from = this.advance(count * 8) >>> 3
    return new BitReader(this.source, from, from + count)
  }

  /** Reads entries until no byte is left. */
  repeat<Entry>(readEntry: (bits: BitReader) => Entry): Entry[] {
    const entries: Entry[] = []
    while (this.bytesLeft > 0) entries.push(readEntry(this))
    return entries
  }

  private advance(width: number): number {
    const from = this.position
    if (width < 0 || from + width > this.end) throw new MalformedError('a field runs past its end')
    this.position += width
    return from
  }
}
