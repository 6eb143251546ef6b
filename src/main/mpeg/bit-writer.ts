/** Writes big-endian fields in the order of a syntax table. */
export class BitWriter {
  private buffer = new Uint8Array(64)
  private position = 0

  write(width: number, value: number): this {
    this.makeRoom(width)
    for (let left = width; left > 0;) {
      const free = 8 - (this.position & 7)
      const taken = Math.min(free, left)
      left -= taken
      const high = left === 0 ? value : Math.floor(value / 2 ** left)
      this.buffer[this.position >>> 3]! |= (high & ((1 << taken) - 1)) << (free - taken)
      this.position += taken
    }
    return this
  }

  flag(value: boolean): this {
    return this.write(1, Number(value))
  }

  /** Reserved bits are ones (EN 300 468 §3.1). */
  reserved(width: number): this {
    return this.write(width, 2 ** width - 1)
  }

  bcd(digits: number, value: number): this {
    for (let digit = digits - 1; digit >= 0; digit--) this.write(4, Math.floor(value / 10 ** digit) % 10)
    return this
  }

  /** The writer must be on a byte boundary. */
  bytes(...parts: Uint8Array[]): this {
    for (const part of parts) {
      this.makeRoom(part.length * 8)
      this.buffer.set(part, this.position >>> 3)
      this.position += part.length * 8
    }
    return this
  }

  /** A length field of `width` bits, then the bytes that it counts. */
  sized(width: number, ...parts: Uint8Array[]): this {
    const length = parts.reduce((sum, part) => sum + part.length, 0)
    if (length >= 2 ** width) throw new RangeError(`${length} bytes do not fit a length field of ${width} bits`)
    return this.write(width, length).bytes(...parts)
  }

  finish(): Uint8Array {
    return this.buffer.slice(0, (this.position + 7) >>> 3)
  }

  private makeRoom(width: number): void {
    const needed = (this.position + width + 7) >>> 3
    if (needed <= this.buffer.length) return
    const larger = new Uint8Array(needed * 2)
    larger.set(this.buffer)
    this.buffer = larger
  }
}
