import { get as getHttp, type IncomingMessage } from 'node:http'
import { get as getHttps } from 'node:https'
import { UserError } from '@shared/messages'
import { SECOND } from '@shared/time'
import { endpointOf, formatEndpoint, networkFailure, serverFailure } from '../network'

const DOCUMENT_PATIENCE = 5 * SECOND
const MEBIBYTE = 1024 * 1024

export interface HttpRequest {
  headers?: Record<string, string>
  abort?: AbortSignal
  /** Milliseconds until the answer's headers must have come. */
  patience: number
}

/** One GET. Any answer resolves it, and the caller must read or destroy that. */
export function httpGet(url: URL, { headers, abort, patience }: HttpRequest): Promise<IncomingMessage> {
  const server = endpointOf(url)
  return new Promise((resolve, reject) => {
    const get = url.protocol === 'https:' ? getHttps : getHttp
    const call = get(url, { headers: { 'User-Agent': 'NowNext', ...headers }, agent: false, signal: abort })
    const timer = setTimeout(() => {
      reject(serverFailure(call.socket?.connecting ? 'source.connectTimeout' : 'source.replyTimeout', server))
      call.destroy()
    }, patience)
    call.on('error', (error: NodeJS.ErrnoException) => {
      clearTimeout(timer)
      reject(error.code?.startsWith('HPE_') ? serverFailure('source.notHttp', server) : networkFailure(error, server))
    })
    call.on('response', (response) => {
      clearTimeout(timer)
      resolve(response)
    })
  })
}

export function statusFailure(url: URL, { statusCode = 0 }: IncomingMessage): UserError {
  const params = { server: formatEndpoint(endpointOf(url)), answer: statusCode }
  if (statusCode === 401 || statusCode === 403) return new UserError('source.httpForbidden', params)
  if (statusCode === 404) return new UserError('source.httpNotFound', params)
  return new UserError(statusCode === 503 ? 'source.busy' : 'source.httpStatus', params)
}

export interface WebDocument {
  body: Buffer
  headers: IncomingMessage['headers']
}

/** A small document from a device. It follows no redirection, so that a device cannot send us elsewhere. */
export async function fetchDocument(url: URL, maxMebibytes: number, abort?: AbortSignal): Promise<WebDocument> {
  const server = endpointOf(url)
  const response = await httpGet(url, { abort, patience: DOCUMENT_PATIENCE })
  const timer = setTimeout(() => response.destroy(serverFailure('source.replyTimeout', server)), DOCUMENT_PATIENCE)
  try {
    if (response.statusCode !== 200) throw statusFailure(url, response)
    const chunks: Buffer[] = []
    let size = 0
    for await (const chunk of response as AsyncIterable<Buffer>) {
      size += chunk.length
      if (size > maxMebibytes * MEBIBYTE) {
        throw new UserError('source.documentTooLarge', { server: formatEndpoint(server), limit: maxMebibytes })
      }
      chunks.push(chunk)
    }
    return { body: Buffer.concat(chunks), headers: response.headers }
  } catch (error) {
    throw error instanceof UserError ? error : networkFailure(error as Error, server)
  } finally {
    clearTimeout(timer)
    response.destroy()
  }
}
