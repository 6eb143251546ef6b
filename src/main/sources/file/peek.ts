type Chunks = AsyncIterable<Uint8Array>

/** Gives at least the first so many bytes, and then everything from the beginning, with those as its first chunk. */
export async function peek(chunks: Chunks, size: number): Promise<{ head: Buffer; all: Chunks }> {
  const reader = chunks[Symbol.asyncIterator]()
  let head = Buffer.alloc(0)
  while (head.length < size) {
    const next = await reader.next()
    if (next.done) break
    head = Buffer.concat([head, next.value])
  }
  async function* all(): Chunks {
    try {
      yield head
      yield* { [Symbol.asyncIterator]: () => reader }
    } finally {
      await reader.return?.()
    }
  }
  return { head, all: all() }
}
