import { ADDRESS_SIZE, multicastMac } from './addresses'
import { readIp, statedIpSize, type IpDatagram } from './ip'

export const ETHERNET_HEADER_SIZE = 14
const ETHER_TYPE_AT = 12
const EtherType = { ipv4: 0x0800, ipv6: 0x86dd } as const
/** Up to this, the field is an IEEE 802.3 length. */
export const LONGEST_LLC_FRAME = 1500
/** An LLC frame that is too long to have its length there. */
const JUMBO_LLC = 0x8870

/** RFC 1042: with the organisation code 0, an EtherType follows. */
const SNAP_PREFIX = [0xaa, 0xaa, 0x03, 0x00, 0x00, 0x00]
export const SNAP_SIZE = 8

export function snapEtherType(payload: Uint8Array): number | null {
  const isSnap = payload.length >= SNAP_SIZE && SNAP_PREFIX.every((byte, at) => payload[at] === byte)
  return isSnap ? (payload[6]! << 8) | payload[7]! : null
}

function isIpType(etherType: number | null): boolean {
  return etherType === EtherType.ipv4 || etherType === EtherType.ipv6
}

/** The size of the IP datagram that begins here, with its LLC/SNAP header if it has one. Stuffing may follow it. */
export function statedSize(payload: Uint8Array): number | null {
  const header = isIpType(snapEtherType(payload)) ? SNAP_SIZE : 0
  const size = statedIpSize(payload.subarray(header))
  return size === null ? null : header + size
}

function frame(mac: Uint8Array, etherType: number, body: Uint8Array): Uint8Array {
  const header = Buffer.alloc(ETHERNET_HEADER_SIZE)
  header.set(mac)
  header.writeUInt16BE(etherType, ETHER_TYPE_AT)
  return Buffer.concat([header, body])
}

/**
 * A datagram as an Ethernet frame, which is how a pcap file keeps its MAC address and protocol. Where the broadcast
 * gives no address, it follows from the IP destination. Null for an IP datagram that is cut short.
 */
export function toEthernet(payload: Uint8Array, llcSnap: boolean, mac: Uint8Array | null): Uint8Array | null {
  const etherType = llcSnap ? snapEtherType(payload) : null
  const body = etherType === null ? payload : payload.subarray(SNAP_SIZE)
  if (llcSnap && !isIpType(etherType)) {
    const llcType = body.length > LONGEST_LLC_FRAME ? JUMBO_LLC : body.length
    return frame(mac ?? new Uint8Array(ADDRESS_SIZE.mac), etherType ?? llcType, body)
  }
  const ip = readIp(body)
  if (!ip) return null
  const ipType = ip.source.length === ADDRESS_SIZE.ipv4 ? EtherType.ipv4 : EtherType.ipv6
  return frame(mac ?? multicastMac(ip.destination), ipType, body.subarray(0, statedIpSize(body)!))
}

export function etherTypeOf(ethernet: Uint8Array): number {
  return (ethernet[ETHER_TYPE_AT]! << 8) | ethernet[ETHER_TYPE_AT + 1]!
}

export function ipOf(ethernet: Uint8Array): IpDatagram | null {
  return isIpType(etherTypeOf(ethernet)) ? readIp(ethernet.subarray(ETHERNET_HEADER_SIZE)) : null
}
