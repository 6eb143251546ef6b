import { hex, type Flow } from '@shared/data'
import { LIMITS } from '../limits'
import { ADDRESS_SIZE, formatAddress } from './addresses'
import { ETHERNET_HEADER_SIZE, etherTypeOf, ipOf, LONGEST_LLC_FRAME } from './ethernet'
import { IpProtocol, type IpDatagram } from './ip'

const PROTOCOL_NAMES: Record<number, string> = { 1: 'ICMP', 2: 'IGMP', 6: 'TCP', 17: 'UDP', 58: 'ICMPv6' }
/** Of fragmented datagrams, how many are remembered. */
const MOST_FRAGMENTED = 64

export type FlowName = Pick<Flow, 'id' | 'protocol' | 'source' | 'destination'>

function named(protocol: string, source: string, destination: string): FlowName {
  return { id: `${protocol} ${source} > ${destination}`, protocol, source, destination }
}

function endpoint(address: Uint8Array, port: Uint8Array | null): string {
  const text = formatAddress(address)
  if (!port) return text
  return `${address.length === ADDRESS_SIZE.ipv6 ? `[${text}]` : text}:${(port[0]! << 8) | port[1]!}`
}

/** What tells the fragments of one datagram from those of another (RFC 791 §3.2). */
export function fragmentKey({ source, destination, protocol, fragment }: IpDatagram): string {
  return `${source.join()} ${destination.join()} ${protocol} ${fragment?.id}`
}

export function nameIpFlow({ source, destination, protocol, fragment, payload }: IpDatagram): FlowName {
  const hasPorts =
    (protocol === IpProtocol.udp || protocol === IpProtocol.tcp) && !fragment?.offset && payload.length >= 4
  return named(
    PROTOCOL_NAMES[protocol] ?? `IP ${protocol}`,
    endpoint(source, hasPorts ? payload : null),
    endpoint(destination, hasPorts ? payload.subarray(2) : null),
  )
}

/** Tells the flow of each frame. Only a datagram's first fragment has its ports, so the others follow that one. */
export class FlowNamer {
  private readonly fragmented = new Map<string, FlowName>()

  name(ethernet: Uint8Array): FlowName {
    const ip = ipOf(ethernet)
    if (!ip) {
      const type = etherTypeOf(ethernet)
      const protocol = type > LONGEST_LLC_FRAME ? `EtherType ${hex(type, 4)}` : 'LLC'
      return named(protocol, '', formatAddress(ethernet.subarray(0, ADDRESS_SIZE.mac)))
    }
    const { fragmented } = this
    if (ip.fragment?.offset) return fragmented.get(fragmentKey(ip)) ?? nameIpFlow(ip)
    const name = nameIpFlow(ip)
    if (ip.fragment) fragmented.set(fragmentKey(ip), name)
    if (fragmented.size > MOST_FRAGMENTED) fragmented.delete(fragmented.keys().next().value!)
    return name
  }
}

/** Counts the datagrams of each flow. Flows past the limit are in the pcap file, but not in the list. */
export class FlowTable {
  private readonly namer = new FlowNamer()
  private readonly flows = new Map<string, Flow>()

  /** Returns the datagram's size. */
  count(ethernet: Uint8Array): number {
    const size = ethernet.length - ETHERNET_HEADER_SIZE
    const name = this.namer.name(ethernet)
    const flow = this.flows.get(name.id) ?? { ...name, datagrams: 0, bytes: 0 }
    flow.datagrams++
    flow.bytes += size
    if (this.flows.size < LIMITS.flowsPerPid) this.flows.set(name.id, flow)
    return size
  }

  list(): Flow[] {
    return [...this.flows.values()].map((flow) => ({ ...flow }))
  }
}
