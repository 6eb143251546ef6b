import ipaddr from 'ipaddr.js'
import { asBuffer } from '../fields'

export const ADDRESS_SIZE = { ipv4: 4, ipv6: 16, mac: 6 } as const

/** An IPv4, IPv6 or MAC address, told by its size. */
export function formatAddress(bytes: Uint8Array): string {
  if (bytes.length === ADDRESS_SIZE.ipv4) return bytes.join('.')
  if (bytes.length === ADDRESS_SIZE.ipv6) return ipaddr.fromByteArray([...bytes]).toString()
  return asBuffer(bytes)
    .toString('hex')
    .toUpperCase()
    .replace(/..(?=.)/g, '$&:')
}

/** Null for text that is none of the three. */
export function parseAddress(text: string): Uint8Array | null {
  if (/^([\da-f]{2}[:-]){5}[\da-f]{2}$/i.test(text)) return Buffer.from(text.replace(/[:-]/g, ''), 'hex')
  const valid = ipaddr.IPv4.isValidFourPartDecimal(text) || ipaddr.IPv6.isValid(text)
  return valid ? Uint8Array.from(ipaddr.parse(text).toByteArray()) : null
}

/** RFC 1112 §6.4 and RFC 2464 §7; zeros for an address that is not multicast. */
export function multicastMac(ip: Uint8Array): Uint8Array {
  if (ip.length === ADDRESS_SIZE.ipv6 && ip[0] === 0xff) return Uint8Array.of(0x33, 0x33, ...ip.subarray(12))
  if (ip.length === ADDRESS_SIZE.ipv4 && ip[0]! >> 4 === 0xe)
    return Uint8Array.of(1, 0, 0x5e, ip[1]! & 0x7f, ip[2]!, ip[3]!)
  return new Uint8Array(ADDRESS_SIZE.mac)
}
