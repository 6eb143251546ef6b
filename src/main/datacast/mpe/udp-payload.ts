import { ipOf } from './ethernet'
import { fragmentKey, nameIpFlow } from './flows'
import { IpProtocol, UDP_HEADER_SIZE, type Fragment, type IpDatagram } from './ip'

const MOST_UNFINISHED = 64
/** A datagram of 64 KiB over the smallest link that IPv4 allows has fewer. */
const MOST_FRAGMENTS = 2048

type Piece = Fragment & { bytes: Uint8Array }

function join(pieces: Piece[]): Uint8Array | null {
  let end = 0
  const parts: Uint8Array[] = []
  for (const { offset, more, bytes } of pieces.sort((a, b) => a.offset - b.offset)) {
    if (offset > end) return null
    parts.push(bytes.subarray(end - offset))
    end = Math.max(end, offset + bytes.length)
    if (!more) return Buffer.concat(parts)
  }
  return null
}

/** Takes the UDP payload of one flow out of frames, joining IP fragments in whatever order they come. */
export class UdpPayload {
  private readonly unfinished = new Map<string, Piece[]>()

  constructor(private readonly flowId: string) {}

  /** Null for a frame of another flow, or one that completes no datagram. */
  take(ethernet: Uint8Array): Uint8Array | null {
    const ip = ipOf(ethernet)
    if (ip?.protocol !== IpProtocol.udp) return null
    const payload = ip.fragment ? this.gather(ip, ip.fragment) : ip.payload
    if (!payload || payload.length < UDP_HEADER_SIZE) return null
    if (nameIpFlow({ ...ip, fragment: null, payload }).id !== this.flowId) return null
    return payload.subarray(UDP_HEADER_SIZE, (payload[4]! << 8) | payload[5]!)
  }

  private gather(ip: IpDatagram, fragment: Fragment): Uint8Array | null {
    const { unfinished } = this
    const key = fragmentKey(ip)
    const pieces = unfinished.get(key) ?? []
    pieces.push({ ...fragment, bytes: new Uint8Array(ip.payload) })
    unfinished.set(key, pieces)
    const whole = join(pieces)
    if (whole || pieces.length > MOST_FRAGMENTS) unfinished.delete(key)
    if (unfinished.size > MOST_UNFINISHED) unfinished.delete(unfinished.keys().next().value!)
    return whole
  }
}
