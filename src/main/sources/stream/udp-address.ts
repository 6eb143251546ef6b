import { isIP } from 'node:net'
import { UserError } from '@shared/messages'
import { endpointOf, parseTypedUrl } from '../network'

export interface UdpAddress {
  /** A multicast group, or the address of this computer to listen on. */
  host: string
  port: number
  isMulticast: boolean
  /** The only sender whose datagrams count. */
  sender: string | null
  /** The address of the network interface on which to join the group. */
  networkInterface: string | null
}

/** Reads `udp://[sender@]host:port[?localaddr=…]` or the same with `rtp://`, as ffmpeg and VLC write them. */
export function parseUdpAddress(address: string): UdpAddress {
  const withHost = address.trim().replace(/^(\w+:\/\/[^/@]*@|\w+:\/\/)(?=:\d)/, (start) => `${start}0.0.0.0`)
  const url = parseTypedUrl(withHost, ['udp', 'rtp'], 'source.udpAddress')
  const endpoint = endpointOf(url, 0)
  const host = endpoint.host === 'localhost' ? '127.0.0.1' : endpoint.host
  const sender = url.username || url.searchParams.get('sources')
  const networkInterface = url.searchParams.get('localaddr')
  if (endpoint.port === 0 || [host, sender, networkInterface].some((ip) => ip !== null && !isIP(ip))) {
    throw new UserError('source.udpAddress', { address })
  }
  // RFC 5771 §2 and RFC 4291 §2.7.
  const isMulticast = /^(22[4-9]\.|23\d\.|ff[\da-f]{2}:)/.test(host)
  return { host, port: endpoint.port, isMulticast, sender, networkInterface }
}
