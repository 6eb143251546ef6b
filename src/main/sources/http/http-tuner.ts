import type { IncomingMessage } from 'node:http'
import { UserError } from '@shared/messages'
import { SECOND } from '@shared/time'
import { endpointOf, serverFailure } from '../network'
import type { Tuner, TuneRequest } from '../source'
import { httpGet, statusFailure } from './request'

/** A server may hold back its answer until its own tuner delivers. */
export const STREAM_PATIENCE = 45 * SECOND
const MAX_REDIRECTIONS = 5
const REDIRECTIONS = [301, 302, 303, 307, 308]

export interface HttpStreamOptions {
  headers?: Record<string, string>
  /** Better words for a refusal than its status alone gives. */
  explain?(response: IncomingMessage): UserError | null
}

function redirectionOf(url: URL, { statusCode = 0, headers: { location } }: IncomingMessage): URL | null {
  if (!REDIRECTIONS.includes(statusCode) || location === undefined) return null
  try {
    const next = new URL(location, url)
    return /^https?:$/.test(next.protocol) ? next : null
  } catch {
    return null
  }
}

function checkAnswer(url: URL, response: IncomingMessage, options: HttpStreamOptions): UserError | null {
  if (response.statusCode !== 200) return options.explain?.(response) ?? statusFailure(url, response)
  // A transport stream goes by many types, text/plain among them, so only what is surely none is refused.
  const type = response.headers['content-type'] ?? ''
  if (/mpegurl|dash\+xml/i.test(type)) return serverFailure('source.playlistNotStream', endpointOf(url))
  return /html|json|xml/i.test(type) ? serverFailure('source.pageNotStream', endpointOf(url)) : null
}

/** Resolves to an answer whose body should be a transport stream. */
export async function openHttpStream(
  address: URL,
  abort?: AbortSignal,
  options: HttpStreamOptions = {},
): Promise<IncomingMessage> {
  const request = { headers: options.headers, abort, patience: STREAM_PATIENCE }
  let url = address
  let response = await httpGet(url, request)
  for (let count = 0, next; (next = redirectionOf(url, response)); count++) {
    response.destroy()
    if (count === MAX_REDIRECTIONS) throw new UserError('source.redirections', { limit: MAX_REDIRECTIONS })
    url = next
    response = await httpGet(url, request)
  }
  const failure = checkAnswer(url, response, options)
  if (failure) {
    response.destroy()
    throw failure
  }
  return response
}

/** Receives the body of a GET, which has every PID that the server chooses to send. */
export async function tuneHttp(url: URL, { sink, abort }: TuneRequest, options?: HttpStreamOptions): Promise<Tuner> {
  const response = await openHttpStream(url, abort, options)
  let closed = false
  response.on('data', (chunk: Buffer) => {
    if (!closed) sink.data(chunk)
  })
  response.on('close', () => {
    if (!closed && !abort.aborted) sink.lost(serverFailure('source.disconnected', endpointOf(url)))
  })
  return {
    setPids: () => undefined,
    signal: () => null,
    close() {
      closed = true
      response.destroy()
      return Promise.resolve()
    },
  }
}
