import { setTimeout as sleep } from 'node:timers/promises'
import type { Tape, TapeMark } from './tape'

const GROWTH_POLL_MS = 100

/**
 * A tape's bytes from a position to its end, waiting where it is still growing. A mark comes first, and again
 * whenever the live buffer has overtaken the reading.
 */
export async function* followTape(
  tape: Tape,
  position: number,
  signal: AbortSignal,
): AsyncGenerator<TapeMark | Uint8Array> {
  let offset: number | null = null
  while (!signal.aborted) {
    if (offset === null) {
      const mark = await tape.seek(position)
      offset = mark.offset
      yield mark
    }
    const { growing } = tape
    const chunk: Uint8Array | null = await tape.read(offset)
    if (chunk === null) offset = null
    else if (chunk.length > 0) {
      offset += chunk.length
      yield chunk
    } else if (growing) await sleep(GROWTH_POLL_MS)
    else return
  }
}
