import { writeSync } from 'node:fs'

/** Linux takes whole, aligned pieces faster than a block at a time. This size stays in the processor's cache. */
const PIECE_SIZE = 256 * 1024

/** Appends to a file while the thread waits. Both methods throw what the disk says. */
export class BlockingWriter {
  private readonly piece = new Uint8Array(PIECE_SIZE)
  private held = 0

  /** `size` is the file's, and follows what has reached it. */
  constructor(
    private readonly descriptor: number,
    public size: number,
  ) {}

  write(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      const room = PIECE_SIZE - ((this.size + this.held) % PIECE_SIZE)
      const part = bytes.subarray(at, (at += room))
      this.piece.set(part, this.held)
      this.held += part.length
      if (part.length === room) this.flush()
    }
  }

  flush(): void {
    const { held } = this
    this.held = 0
    for (let at = 0; at < held;) {
      const written = writeSync(this.descriptor, this.piece, at, held - at, this.size)
      at += written
      this.size += written
    }
  }
}
