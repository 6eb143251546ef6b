import { createSocket, type Socket } from 'node:dgram'
import { once } from 'node:events'
import { isIPv6 } from 'node:net'
import { UserError } from '@shared/messages'
import { formatEndpoint } from '../network'
import { DatagramStream } from '../rtp/datagram-stream'
import { enlargeReceiveBuffer } from '../rtp/udp-ports'
import type { StreamSink, Tuner } from '../source'
import type { UdpAddress } from './udp-address'

async function listen({ host, port, isMulticast, sender, networkInterface }: UdpAddress): Promise<Socket> {
  const socket = createSocket({ type: isIPv6(host) ? 'udp6' : 'udp4', reuseAddr: isMulticast })
  // Bound to its group, a socket gets no other group on the same port. Windows needs no such thing, and forbids it.
  const address = isMulticast && process.platform === 'win32' ? undefined : host
  try {
    await once(socket.bind({ address, port, exclusive: true }), 'listening')
    if (isMulticast && sender) socket.addSourceSpecificMembership(sender, host, networkInterface ?? undefined)
    else if (isMulticast) socket.addMembership(host, networkInterface ?? undefined)
  } catch (error) {
    socket.close()
    const { code, message } = error as NodeJS.ErrnoException
    const key = code === 'EADDRINUSE' ? 'source.portInUse' : isMulticast ? 'source.cannotJoin' : 'source.cannotListen'
    throw new UserError(key, { address: formatEndpoint({ host, port }), cause: code ?? message })
  }
  // A failed read costs one datagram.
  return socket.on('error', () => undefined)
}

/** Listens for a transport stream in datagrams. It sends nothing but what joining a group takes. */
export async function tuneUdp(address: UdpAddress, sink: StreamSink): Promise<Tuner> {
  const socket = await listen(address)
  enlargeReceiveBuffer(socket)
  let closed = false
  const stream = new DatagramStream((payload) => {
    if (!closed) sink.data(payload)
  })
  socket.on('message', (datagram, from) => {
    if (address.sender === null || from.address === address.sender) stream.push(datagram)
  })
  return {
    setPids: () => undefined,
    signal: () =>
      stream.lost === undefined ? null : { locked: null, strength: null, quality: null, lostDatagrams: stream.lost },
    close() {
      if (closed) return Promise.resolve()
      closed = true
      stream.close()
      return new Promise((resolve) => socket.close(resolve))
    },
  }
}
