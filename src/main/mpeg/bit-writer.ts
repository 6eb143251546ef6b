/** Writes big-endian fields in the order of a syntax table. */
export class BitWriter {
  private readonly written: number[] = []
  private bitsFree = 0

  write(width: number, value: number): this {
    for (let bit = width - 1; bit >= 0; bit--) {
      if (this.bitsFree === 0) {
        this.written.push(0)
        this.bitsFree = 8
      }
      this.bitsFree--
      this.written[this.written.length - 1]! |= (Math.floor(value / 2 ** bit) & 1) << this.bitsFree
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
    for (const part of parts) for (const byte of part) this.written.push(byte)
    return this
  }

  /** A length field of `width` bits, then the bytes that it counts. */
  sized(width: number, ...parts: Uint8Array[]): this {
    const length = parts.reduce((sum, part) => sum + part.length, 0)
    if (length >= 2 ** width) throw new RangeError(`${length} bytes do not fit a length field of ${width} bits`)
    return this.write(width, length).bytes(...parts)
  }

  finish(): Uint8Array {
    return Uint8Array.from(this.written)
  }
}
