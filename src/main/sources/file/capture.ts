import { open } from 'node:fs/promises'
import type { Readable } from 'node:stream'
import { readingBuffer } from '../../mpeg/packet-memory'

/** Large enough to make system calls rare, and small enough to stay in the processor's cache. */
const CHUNK_SIZE = 2 * 1024 * 1024

/** Stored bytes, read at full speed. */
export interface Capture {
  name: string
  /** How much may be read and then read again. */
  rewindLimit: number
  /** Whether it may be a broadcast, which has no end to wait for. */
  mayBeEndless?(): boolean
  /** From the beginning. A chunk is valid until the next is asked for. `again` says that another reading follows. */
  chunks(again: boolean): AsyncIterable<Uint8Array>
  /** Takes the next few of `chunks` at once, for which the thread waits. */
  readOn?(take: (chunk: Uint8Array) => void): void
}

export function fileCapture(path: string): Capture {
  return {
    name: path,
    rewindLimit: Infinity,
    async *chunks() {
      const file = await open(path)
      // One buffer is filled while the other is scanned.
      const both = readingBuffer(2 * CHUNK_SIZE)
      let spare = both.subarray(CHUNK_SIZE)
      let reading = file.read(both.subarray(0, CHUNK_SIZE), 0, CHUNK_SIZE, null)
      try {
        for (;;) {
          const { bytesRead, buffer } = await reading
          if (bytesRead === 0) return
          reading = file.read(spare, 0, CHUNK_SIZE, null)
          // A failure is met at the next turn, if there is one.
          reading.catch(() => undefined)
          spare = buffer
          yield buffer.subarray(0, bytesRead)
        }
      } finally {
        await file.close()
      }
    },
  }
}

/** A pipe cannot be rewound, so what will be read again is kept in memory. */
export function pipeCapture(name: string, pipe: Readable): Capture {
  const reader = pipe[Symbol.asyncIterator]() as AsyncIterator<Uint8Array, undefined>
  const kept: Uint8Array[] = []
  return {
    name,
    rewindLimit: 256 * 1024 * 1024,
    async *chunks(again) {
      yield* again ? [...kept] : kept.splice(0)
      try {
        for (let next = await reader.next(); !next.done; next = await reader.next()) {
          if (again) kept.push(next.value)
          yield next.value
        }
      } finally {
        if (!again) pipe.destroy()
      }
    },
  }
}
