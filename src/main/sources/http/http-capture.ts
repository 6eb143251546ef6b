import type { IncomingMessage } from 'node:http'
import { Readable } from 'node:stream'
import { setTimeout as pause } from 'node:timers/promises'
import { withoutPassword } from '@shared/source-location'
import { pipeCapture, type Capture } from '../file/capture'
import { endpointOf, parseTypedUrl, serverFailure } from '../network'
import { openHttpStream, STREAM_PATIENCE } from './http-tuner'

/** The pauses, in milliseconds, before each attempt to take up a stream that broke. */
const RETRIES = [250, 500, 1000, 2000, 4000, 8000]

const isFile = (response: IncomingMessage): boolean => response.headers['content-length'] !== undefined

/**
 * An HTTP address may be a file or a broadcast, and often nothing says which, so both are read like a pipe: as fast as
 * they come, on their own clock, until the server ends them. Only a stream of no stated length is taken up again.
 */
export function httpCapture(address: string, retries = RETRIES): Capture {
  const url = parseTypedUrl(address, ['http', 'https'], 'source.streamAddress')
  const leaving = new AbortController()
  const { signal } = leaving
  let response: IncomingMessage | undefined

  async function* read(): AsyncIterable<Uint8Array> {
    for (let failures = 0; ;) {
      try {
        const answer = (response = await openHttpStream(url, signal))
        answer.setTimeout(STREAM_PATIENCE, () => answer.destroy())
        try {
          for await (const chunk of answer as AsyncIterable<Buffer>) {
            failures = 0
            yield chunk
          }
          return
        } catch {
          throw serverFailure('source.disconnected', endpointOf(url))
        }
      } catch (error) {
        const delay = retries[failures++]
        if (!response || isFile(response) || delay === undefined) throw error
        await pause(delay, undefined, { signal })
      }
    }
  }

  const piped = pipeCapture(withoutPassword(address), Readable.from(read()))
  return {
    ...piped,
    mayBeEndless: () => response !== undefined && !isFile(response),
    async *chunks(again) {
      response?.socket?.ref()
      try {
        yield* piped.chunks(again)
      } finally {
        // The reading that was to follow may never come, and the process must then be free to end.
        if (again) response?.socket?.unref()
        else leaving.abort()
      }
    },
  }
}
