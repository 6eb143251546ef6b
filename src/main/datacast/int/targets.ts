import { hex } from '@shared/data'
import { asBuffer } from '../fields'
import { parseAddress } from '../mpe/addresses'
import type { IntDescriptor, Prefix } from './table'

/** One address, or set of them, from a target loop (EN 301 192 §8.4.4.3). */
export interface Target {
  text: string
  /** How many of the address's bits it pins down; null if it does not cover the address. */
  fit(address: Uint8Array): number | null
}

const bytesOf = (address: string): Uint8Array => parseAddress(address) ?? new Uint8Array(0)

function underMask(text: string, base: Uint8Array, mask: Uint8Array): Target {
  const bits = [...mask].map((byte) => byte.toString(2).replaceAll('0', '')).join('').length
  const covers = (address: Uint8Array): boolean =>
    address.length === base.length && address.every((byte, at) => ((byte ^ base[at]!) & mask[at]!) === 0)
  return { text, fit: (address) => (covers(address) ? bits : null) }
}

const slashed = ({ address, length }: Prefix): string => `${address}/${length}`

function underPrefix(prefix: Prefix, text = slashed(prefix)): Target {
  const base = bytesOf(prefix.address)
  return underMask(
    text,
    base,
    base.map((_, at) => 0xff00 >> Math.min(Math.max(prefix.length - at * 8, 0), 8)),
  )
}

function inRange({ low, high }: { low: string; high: string }): Target {
  const covers = (address: Uint8Array): boolean =>
    address.length === bytesOf(low).length &&
    Buffer.compare(bytesOf(low), address) <= 0 &&
    Buffer.compare(address, bytesOf(high)) <= 0
  return { text: `${low} – ${high}`, fit: (address) => (covers(address) ? 1 : null) }
}

/** It names a receiver, and no address. */
function device(text: string, id: Uint8Array): Target {
  return { text: `${text} ${asBuffer(id).toString('hex')}`.trim(), fit: () => null }
}

function targetsIn(one: IntDescriptor): Target[] {
  switch (one.kind) {
    case 'targetIpAddress':
    case 'targetIpv6Address':
    case 'targetMacAddress':
      return one.addresses.map((address) => underMask(`${address}/${one.mask}`, bytesOf(address), bytesOf(one.mask)))
    case 'targetIpSlash':
    case 'targetIpv6Slash':
      return one.prefixes.map((prefix) => underPrefix(prefix))
    case 'targetIpSourceSlash':
    case 'targetIpv6SourceSlash':
      return one.pairs.map(({ source, destination }) =>
        underPrefix(destination, `${slashed(source)} > ${slashed(destination)}`),
      )
    case 'targetMacAddressRange':
      return one.ranges.map(inRange)
    case 'targetSerialNumber':
      return [device('S/N', one.serialData)]
    case 'targetSmartcard':
      return [device(`CA ${hex(one.superCaSystemId, 8)}`, one.privateData)]
    default:
      return []
  }
}

/** An empty loop addresses everyone. */
export function targetsOf(loop: IntDescriptor[]): Target[] {
  return loop.length === 0 ? [{ text: '*', fit: () => 0 }] : loop.flatMap(targetsIn)
}
