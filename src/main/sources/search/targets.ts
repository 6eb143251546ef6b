import { networkInterfaces } from 'node:os'
import { UserError } from '@shared/messages'
import { endpointOf, parseTypedUrl, type Endpoint } from '../network'

/** Reads `host:port` pairs between commas or spaces. `none` is an empty list. */
export function parseTargets(text: string): Endpoint[] {
  const words = text.split(/[\s,]+/).filter((word) => word !== '' && word.toLowerCase() !== 'none')
  return words.map((address) => {
    const target = endpointOf(parseTypedUrl(address, ['udp'], 'source.targetAddress'), 0)
    if (target.port === 0) throw new UserError('source.targetAddress', { address })
    return target
  })
}

/** The only addresses that discovery may ask; null where it may ask the whole network. */
export function configuredTargets(): Endpoint[] | null {
  const text = process.env.NOWNEXT_DISCOVERY_TARGETS
  return text === undefined ? null : parseTargets(text)
}

/** This computer's address on each IPv4 network that it is on, and that network's broadcast address. */
export function localNetworks(): { address: string; broadcast: string }[] {
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address, netmask }) => {
      const mask = netmask.split('.').map(Number)
      const octets = address.split('.').map((octet, index) => Number(octet) | (~mask[index]! & 0xff))
      return { address, broadcast: octets.join('.') }
    })
}
