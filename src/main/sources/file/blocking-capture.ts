import { closeSync, openSync, readSync } from 'node:fs'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { PACKET_SIZE } from '../../mpeg/packet'
import { readingBuffer } from '../../mpeg/packet-memory'
import type { Capture } from './capture'

/** Whole packets and whole pages, and few enough to stay in the cache of the core that read them. */
const CHUNK_SIZE = 2048 * PACKET_SIZE
const CHUNKS_AT_ONCE = 6
/** Signals are heard only between turns of the event loop, which cost time too. */
const MILLISECONDS_PER_TURN = 10

/**
 * An ordinary file, read by the thread that scans it, which is faster than handing the bytes from one core to another.
 * A slow disk holds up the whole process, so it is for a command that has nothing else to do.
 */
export function blockingCapture(path: string): Capture {
  const buffer = readingBuffer(CHUNK_SIZE)
  let file: number | null = null
  const read = (): Uint8Array => {
    const size = file === null ? 0 : readSync(file, buffer, 0, CHUNK_SIZE, null)
    return size === CHUNK_SIZE ? buffer : buffer.subarray(0, size)
  }
  return {
    name: path,
    rewindLimit: Infinity,
    async *chunks() {
      file = openSync(path, 'r')
      try {
        let turnBegan = Date.now()
        for (let chunk = read(); chunk.length > 0; chunk = read()) {
          yield chunk
          if (Math.abs(Date.now() - turnBegan) < MILLISECONDS_PER_TURN) continue
          await nextTurn()
          turnBegan = Date.now()
        }
      } finally {
        closeSync(file)
        file = null
      }
    },
    readOn(take) {
      for (let count = 1; count < CHUNKS_AT_ONCE; count++) take(read())
    },
  }
}
