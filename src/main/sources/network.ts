import { isIPv6 } from 'node:net'
import { UserError, type MessageKey } from '@shared/messages'
import { MAX_ADDRESS } from '@shared/source'
import { withoutPassword } from '@shared/source-location'

export interface Endpoint {
  host: string
  port: number
}

export function formatEndpoint({ host, port }: Endpoint): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`
}

/** Reads an address as people type it, with or without its scheme. `wrong` has the words for one that is none. */
export function parseTypedUrl(typed: string, schemes: readonly [string, ...string[]], wrong: MessageKey): URL {
  if (typed.length > MAX_ADDRESS) throw new UserError('source.addressTooLong', { limit: MAX_ADDRESS })
  const text = isIPv6(typed.trim()) ? `[${typed.trim()}]` : typed.trim()
  const refusal = new UserError(wrong, { address: withoutPassword(typed) })
  let url: URL
  try {
    url = new URL(text.includes('://') ? text : `${schemes[0]}://${text}`)
  } catch {
    throw refusal
  }
  if (!schemes.includes(url.protocol.slice(0, -1)) || url.hostname === '' || url.port === '0') throw refusal
  return url
}

export function endpointOf(url: URL, defaultPort = url.protocol === 'https:' ? 443 : 80): Endpoint {
  return { host: url.hostname.toLowerCase().replace(/^\[(.*)\]$/, '$1'), port: Number(url.port) || defaultPort }
}

const NETWORK_MESSAGES: Record<string, MessageKey> = {
  ECONNREFUSED: 'source.refused',
  ENOTFOUND: 'source.unknownHost',
  EAI_AGAIN: 'source.unknownHost',
  EAI_FAIL: 'source.unknownHost',
  EHOSTUNREACH: 'source.unreachable',
  EHOSTDOWN: 'source.unreachable',
  ENETUNREACH: 'source.unreachable',
  ENETDOWN: 'source.unreachable',
  EADDRNOTAVAIL: 'source.unreachable',
  ETIMEDOUT: 'source.connectTimeout',
  EACCES: 'source.blocked',
  EPERM: 'source.blocked',
  ECONNRESET: 'source.disconnected',
  EPIPE: 'source.disconnected',
}

export function serverFailure(key: MessageKey, server: Endpoint): UserError {
  return new UserError(key, { server: formatEndpoint(server) })
}

export function networkFailure(error: NodeJS.ErrnoException, server: Endpoint): UserError {
  // A name with several addresses fails with an error for each.
  const { code = '', message } = error instanceof AggregateError ? (error.errors[0] as NodeJS.ErrnoException) : error
  const key = NETWORK_MESSAGES[code] ?? 'source.network'
  return new UserError(key, { server: formatEndpoint(server), host: server.host, cause: message })
}

export function asUserError(error: unknown): UserError {
  return error instanceof UserError ? error : new UserError('source.failed', { cause: String(error) })
}
