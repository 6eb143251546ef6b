type Chunks = AsyncIterable<Uint8Array>

/**
 * Gives at least the first so many bytes, and then everything from the beginning, with those as its first chunk.
 * `head` is valid for as long as that chunk is.
 */
export async function peek(chunks: Chunks, size: number): Promise<{ head: Buffer; all: Chunks }> {
  const reader = chunks[Symbol.asyncIterator]()
  let head: Uint8Array = new Uint8Array(0)
  while (head.length < size) {
    const next = await reader.next()
    if (next.done) break
    // A chunk is valid only until the next is asked for, so it is copied unless it is enough by itself.
    const isEnough = head.length === 0 && next.value.length >= size
    head = isEnough ? next.value : Buffer.concat([head, next.value])
  }
  async function* all(): Chunks {
    try {
      yield head
      yield* { [Symbol.asyncIterator]: () => reader }
    } finally {
      await reader.return?.()
    }
  }
  return { head: Buffer.from(head.buffer, head.byteOffset, head.length), all: all() }
}
