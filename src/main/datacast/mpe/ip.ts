import { BitReader, MalformedError } from '../../mpeg/bit-reader'
import { unlessMalformed } from '../fields'

export const IpProtocol = { tcp: 6, udp: 17 } as const
export const UDP_HEADER_SIZE = 8

const IPV4_HEADER_SIZE = 20
const IPV6_HEADER_SIZE = 40
/** RFC 8200 §4: hop-by-hop options, routing and destination options. */
const IPV6_OPTION_HEADERS = [0, 43, 60]
const IPV6_FRAGMENT_HEADER = 44

export interface Fragment {
  id: number
  offset: number
  more: boolean
}

export interface IpDatagram {
  source: Uint8Array
  destination: Uint8Array
  protocol: number
  /** Null for a datagram that is whole. */
  fragment: Fragment | null
  payload: Uint8Array
}

/** The size that a datagram's first six bytes state; null if they are not IP. */
export function statedIpSize(bytes: Uint8Array): number | null {
  if (bytes.length < 6) return null
  if (bytes[0]! >> 4 === 6) return IPV6_HEADER_SIZE + ((bytes[4]! << 8) | bytes[5]!)
  const size = (bytes[2]! << 8) | bytes[3]!
  return bytes[0]! >> 4 === 4 && size >= IPV4_HEADER_SIZE ? size : null
}

function fragmentOrNull(fragment: Fragment): Fragment | null {
  return fragment.more || fragment.offset > 0 ? fragment : null
}

/** RFC 791 §3.1 */
function readIpv4(bits: BitReader): IpDatagram {
  const headerSize = bits.read(4) * 4
  bits.skip(8)
  const size = bits.read(16)
  const id = bits.read(16)
  bits.skip(2)
  const fragment = fragmentOrNull({ id, more: bits.flag(), offset: bits.read(13) * 8 })
  bits.skip(8)
  const protocol = bits.read(8)
  bits.skip(16)
  const source = bits.bytes(4)
  const destination = bits.bytes(4)
  bits.bytes(headerSize - IPV4_HEADER_SIZE)
  return { source, destination, protocol, fragment, payload: bits.bytes(size - headerSize) }
}

/** RFC 8200 §3 and §4 */
function readIpv6(header: BitReader): IpDatagram {
  header.skip(28)
  const size = header.read(16)
  let protocol = header.read(8)
  header.skip(8)
  const source = header.bytes(16)
  const destination = header.bytes(16)
  const bits = header.slice(size)
  let fragment: Fragment | null = null
  while (!fragment && (IPV6_OPTION_HEADERS.includes(protocol) || protocol === IPV6_FRAGMENT_HEADER)) {
    const isFragment = protocol === IPV6_FRAGMENT_HEADER
    protocol = bits.read(8)
    const units = bits.read(8)
    if (isFragment)
      fragment = fragmentOrNull({ offset: bits.read(13) * 8, more: bits.read(3) % 2 === 1, id: bits.read(32) })
    else bits.bytes(units * 8 + 6)
  }
  return { source, destination, protocol, fragment, payload: bits.rest() }
}

/** Null for what is not IP, or is cut short. */
export function readIp(bytes: Uint8Array): IpDatagram | null {
  return unlessMalformed(() => {
    const bits = new BitReader(bytes)
    const version = bits.read(4)
    if (version !== 4 && version !== 6) throw new MalformedError('it is not IP')
    return version === 4 ? readIpv4(bits) : readIpv6(bits)
  })
}
