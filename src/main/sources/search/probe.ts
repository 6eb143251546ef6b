import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { isIPv6 } from 'node:net'
import { setTimeout as pause } from 'node:timers/promises'
import { UserError } from '@shared/messages'
import { formatEndpoint, type Endpoint } from '../network'

/** SAT>IP 1.2.2 §3.3.2: three copies within 100 ms, which cross at most one router. */
const COPIES = 3
const COPY_INTERVAL = 40
const MULTICAST_TTL = 2
/** In milliseconds. A server may wait two seconds before it answers a search. */
const ANSWER_WAIT = 2500
const MAX_ANSWERS = 1024

export interface Probe {
  datagram: Uint8Array
  to: Endpoint
}

export interface Answer {
  datagram: Buffer
  from: Endpoint
}

export interface ProbeOptions {
  /** The address of the interface from which to multicast and broadcast. Without it, probes are unicast. */
  network?: string
  abort?: AbortSignal
}

/** Sends datagrams and gathers what comes back. Unicast probes are done as soon as each address has answered. */
export async function sendProbes(probes: Probe[], { network, abort }: ProbeOptions = {}): Promise<Answer[]> {
  if (probes.length === 0 || abort?.aborted) return []
  const socket = createSocket(isIPv6(probes[0]!.to.host) ? 'udp6' : 'udp4')
  const done = new AbortController()
  const finish = (): void => done.abort()
  const wait = (time: number): Promise<void> => pause(time, undefined, { signal: done.signal }).catch(() => undefined)
  const silent = new Set(probes.map(({ to }) => formatEndpoint(to)))
  const answers: Answer[] = []
  socket.on('message', (datagram, { address: host, port }) => {
    if (answers.length < MAX_ANSWERS) answers.push({ datagram, from: { host, port } })
    silent.delete(formatEndpoint({ host, port }))
    if (silent.size === 0) finish()
  })
  abort?.addEventListener('abort', finish)
  try {
    await once(socket.bind({ address: network, port: 0, exclusive: true }), 'listening')
    // One address that cannot be reached must not end the search of the others.
    socket.on('error', () => undefined)
    if (network) {
      socket.setBroadcast(true)
      socket.setMulticastTTL(MULTICAST_TTL)
      socket.setMulticastInterface(network)
    }
    for (let copy = 0; copy < COPIES && !done.signal.aborted; copy++) {
      for (const { datagram, to } of probes) socket.send(datagram, to.port, to.host)
      await wait(COPY_INTERVAL)
    }
    await wait(ANSWER_WAIT)
    return answers
  } catch (error) {
    throw new UserError('source.noUdpPort', { address: network ?? '0.0.0.0', cause: (error as Error).message })
  } finally {
    abort?.removeEventListener('abort', finish)
    socket.close()
  }
}
