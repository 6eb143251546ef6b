import type { Socket } from 'node:net'
import type { SocketPair } from '../../sources/rtp/udp-ports'
import { writeOrDrop } from '../pump'
import { Refusal } from './rtsp'

/** Where a session's RTP and RTCP go. */
export interface Outlet {
  /** The Transport header of the answer to SETUP. */
  transport: string
  rtp(packet: Uint8Array): void
  rtcp(packet: Uint8Array): void
}

/** RFC 2326 §10.12. */
export function interleavedFrame(channel: number, packet: Uint8Array): Buffer {
  return Buffer.concat([Buffer.of(0x24, channel, packet.length >> 8, packet.length & 0xff), packet])
}

/** Null where the Transport header asks for something else. */
export function interleavedChannel(transport: string): number | null {
  const channel = /^RTP\/AVP\/TCP\s*;(?:.*;)?\s*interleaved=(\d+)/.exec(transport)?.[1]
  return channel !== undefined && Number(channel) < 0xff ? Number(channel) : null
}

export function interleavedOutlet(socket: Socket, channel: number): Outlet {
  return {
    transport: `RTP/AVP/TCP;unicast;interleaved=${channel}-${channel + 1}`,
    rtp: (packet) => writeOrDrop(socket, interleavedFrame(channel, packet)),
    rtcp: (packet) => writeOrDrop(socket, interleavedFrame(channel + 1, packet)),
  }
}

/** A `destination` is ignored: packets go only to the address that asked for them. */
export function udpOutlet(sockets: SocketPair, address: string, transport: string): Outlet {
  const [profile = '', ...parameters] = transport.split(';').map((part) => part.trim())
  const [, first, second] = /;\s*client_port=(\d+)(?:-(\d+))?/.exec(transport) ?? []
  const rtpPort = Number(first)
  const rtcpPort = Number(second ?? rtpPort + 1)
  const arePorts = [rtpPort, rtcpPort].every((port) => port > 0 && port <= 0xffff)
  if (!/^RTP\/AVP(\/UDP)?$/.test(profile) || !parameters.includes('unicast') || !arePorts) throw new Refusal(461)
  const serverPort = sockets.rtp.address().port
  return {
    transport: `RTP/AVP;unicast;client_port=${rtpPort}-${rtcpPort};server_port=${serverPort}-${serverPort + 1}`,
    rtp: (packet) => sockets.rtp.send(packet, rtpPort, address),
    rtcp: (packet) => sockets.rtcp.send(packet, rtcpPort, address),
  }
}
