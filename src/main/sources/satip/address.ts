import { UserError } from '@shared/messages'
import type { Tuning } from '@shared/tuning'
import type { PidList } from '../source'
import { HTTP_PORT, RTSP_PORT, TRANSPORTS, type TransportChoice } from './feed'
import { parseQuery } from './query'

/** Room for a list of every PID. */
const MAX_LENGTH = 65_536

export interface SatipAddress {
  host: string
  port: number
  tuning: Tuning
  pids: PidList | null
  transport: TransportChoice
}

export function readTransport(fragment: string): TransportChoice {
  const choices = ['auto', ...TRANSPORTS] as const
  const transport = choices.find((choice) => choice === (fragment.toLowerCase() || 'auto'))
  if (!transport) throw new UserError('source.satipTransportName', { value: fragment })
  return transport
}

/** Reads `satip://host[:port]/?query[#udp|#tcp|#http]`, or the same with `rtsp://`. With `#http` the port is HTTP's. */
export function parseSatipAddress(address: string): SatipAddress {
  if (address.length > MAX_LENGTH) throw new UserError('source.addressTooLong', { limit: MAX_LENGTH })
  let url: URL
  try {
    url = new URL(address)
  } catch {
    throw new UserError('source.satipAddress', { address })
  }
  if (!['satip:', 'rtsp:'].includes(url.protocol) || url.hostname === '' || url.port === '0') {
    throw new UserError('source.satipAddress', { address })
  }
  const transport = readTransport(url.hash.slice(1))
  return {
    host: url.hostname.toLowerCase().replace(/^\[(.*)\]$/, '$1'),
    port: Number(url.port) || (transport === 'http' ? HTTP_PORT : RTSP_PORT),
    ...parseQuery(url.search),
    transport,
  }
}
