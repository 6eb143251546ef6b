import { createSocket, type Socket } from 'node:dgram'
import { once } from 'node:events'
import { isIPv6 } from 'node:net'
import { UserError } from '@shared/messages'

/** Over a second of a full multiplex, to ride out a pause of the event loop. */
const RECEIVE_BUFFER = 8 * 1024 * 1024
const PAIR_ATTEMPTS = 50

export interface UdpRoute {
  /** The address of this machine to listen on. */
  local: string
  /** Datagrams from any other address are dropped. */
  sender: string
}

export type DatagramHandler = (datagram: Uint8Array) => void

export interface SocketPair {
  rtp: Socket
  rtcp: Socket
}

export interface RtpPorts {
  /** The even port of RTP. RTCP has the next. */
  port: number
  /** Lets the process end while the ports are open. */
  unref(): void
  close(): void
}

/** Linux cuts a request down to its limit; macOS and the BSDs refuse it instead. */
export function enlargeReceiveBuffer(socket: Socket): void {
  for (let size = RECEIVE_BUFFER; size > socket.getRecvBufferSize(); size /= 2) {
    try {
      socket.setRecvBufferSize(size)
      return
    } catch {
      continue
    }
  }
}

async function bind(address: string, port: number): Promise<Socket> {
  const socket = createSocket(isIPv6(address) ? 'udp6' : 'udp4')
  try {
    await once(socket.bind({ address, port, exclusive: true }), 'listening')
  } catch (error) {
    socket.close()
    throw error
  }
  // A failed read costs one datagram, which the sequence numbers show.
  return socket.on('error', () => undefined)
}

/** RFC 3550 §11: an even port and the one after it. The system picks one, and its partner may be taken. */
export async function bindSocketPair(address: string): Promise<SocketPair> {
  for (let attempt = 1; ; attempt++) {
    const picked = await bind(address, 0)
    const { port } = picked.address()
    try {
      const partner = await bind(address, port ^ 1)
      return port % 2 === 0 ? { rtp: picked, rtcp: partner } : { rtp: partner, rtcp: picked }
    } catch (error) {
      picked.close()
      if (attempt === PAIR_ATTEMPTS) throw error
    }
  }
}

function noPortOn({ local }: UdpRoute): (error: Error) => never {
  return ({ message }) => {
    throw new UserError('source.noUdpPort', { address: local, cause: message })
  }
}

function listen(socket: Socket, { sender }: UdpRoute, handle: DatagramHandler): void {
  socket.on('message', (datagram, from) => {
    if (from.address === sender) handle(datagram)
  })
}

/** Any free port, for a stream that has no RTCP. */
export async function openUdpPort(route: UdpRoute, handle: DatagramHandler): Promise<Socket> {
  const socket = await bind(route.local, 0).catch(noPortOn(route))
  enlargeReceiveBuffer(socket)
  listen(socket, route, handle)
  return socket
}

export async function openRtpPorts(
  route: UdpRoute,
  onRtp: DatagramHandler,
  onRtcp: DatagramHandler,
): Promise<RtpPorts> {
  const { rtp, rtcp } = await bindSocketPair(route.local).catch(noPortOn(route))
  enlargeReceiveBuffer(rtp)
  listen(rtp, route, onRtp)
  listen(rtcp, route, onRtcp)
  return {
    port: rtp.address().port,
    unref() {
      rtp.unref()
      rtcp.unref()
    },
    close() {
      rtp.close()
      rtcp.close()
    },
  }
}
