/** Horspool's search for some text within UTF-8. No character's bytes begin inside another's, so it is exact. */
export class ByteSearch {
  readonly part: Uint8Array
  private readonly steps: Int32Array

  constructor(text: string) {
    const part = (this.part = new TextEncoder().encode(text))
    this.steps = new Int32Array(256).fill(part.length)
    for (let index = 0; index < part.length - 1; index++) this.steps[part[index]!] = part.length - 1 - index
  }

  /** Whether the part lies wholly between `from` and `to`. */
  isIn(bytes: Uint8Array, from: number, to: number): boolean {
    const { part, steps } = this
    const last = part.length - 1
    if (last < 0) return true
    const firstByte = part[0]!
    const lastByte = part[last]!
    for (let end = from + last; end < to;) {
      const byte = bytes[end]!
      if (byte === lastByte && bytes[end - last] === firstByte) {
        let matched = 1
        while (matched < last && bytes[end - matched] === part[last - matched]) matched++
        if (matched >= last) return true
      }
      end += steps[byte]!
    }
    return false
  }
}
