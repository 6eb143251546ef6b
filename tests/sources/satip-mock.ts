import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { createServer, type AddressInfo, type Socket } from 'node:net'
import { onTestFinished } from 'vitest'
import type { Timing, TransportChoice } from '@main/sources/satip/feed'
import { SatipSource } from '@main/sources/satip/satip-source'
import type { PidList } from '@main/sources/source'
import { packetsOf } from './receiving'
import { rtcpReport, rtpPacket } from './rtp-packets'

export interface Request {
  method: string
  target: string
  headers: Record<string, string>
  /** Null where the request names none. */
  pids: PidList | null
  transport: 'udp' | 'tcp' | 'http' | null
  socket: Socket
}

export interface Session {
  id: string
  pids: PidList
  transport: Request['transport']
  socket: Socket
  port: number
  playing: boolean
  sequence: number
}

export interface Behaviour {
  /** A status with an optional body, or `ignore`, instead of the usual answer. */
  refuse?: (request: Request) => number | [number, string] | 'ignore' | false | undefined
  /** Holds the answer back until this settles. */
  delay?: (request: Request) => Promise<unknown> | false
  /** The payload of a session's next packet: empty for a header alone, null for nothing at all. */
  payload?: (session: Session) => Uint8Array | null
  report?: string | null
  timeout?: number
  idPadding?: string
  hangsUp?: boolean
  blocksUdp?: boolean
}

export function frame(channel: number, packet: Uint8Array) {
  return Buffer.concat([Buffer.of(0x24, channel, packet.length >> 8, packet.length & 255), packet])
}

function readRequest(text: string, socket: Socket): Request {
  const [line, ...rest] = text.split('\r\n')
  const [method, uri] = line.split(' ')
  const headers = Object.fromEntries(rest.map((header) => header.split(': ')))
  const pids = /[?&]pids=([^&]*)/.exec(uri)?.[1]
  return {
    method,
    target: uri.replace(/^(rtsp:\/\/[^/]+)?\//, ''),
    headers,
    pids: pids === undefined ? null : pids === 'all' ? pids : pids === 'none' ? [] : pids.split(',').map(Number),
    transport: method === 'GET' ? 'http' : method !== 'SETUP' ? null : /TCP/.test(headers.Transport) ? 'tcp' : 'udp',
    socket,
  }
}

/** A SAT>IP server on loopback that shares no code with the client or the simulator. */
export class MockServer {
  readonly requests: Request[] = []
  readonly sessions = new Map<string, Session>()
  readonly sockets = new Set<Socket>()
  port = 0
  private nextId = 12345678
  private readonly udp = createSocket('udp4')
  private readonly server = createServer((socket) => this.accept(socket))

  constructor(public behaviour: Behaviour) {}

  static async start(behaviour: Behaviour = {}) {
    const mock = new MockServer(behaviour)
    await once(mock.udp.bind(0, '127.0.0.1'), 'listening')
    await mock.powerOn()
    const pump = setInterval(() => mock.sessions.forEach((session) => mock.pump(session)), 10)
    onTestFinished(() => {
      clearInterval(pump)
      mock.powerOff()
      mock.udp.close()
    })
    return mock
  }

  async powerOn() {
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening')
    this.port = (this.server.address() as AddressInfo).port
  }

  powerOff() {
    this.server.close()
    this.sessions.clear()
    for (const socket of this.sockets) socket.destroy()
  }

  get session() {
    return [...this.sessions.values()][0]
  }

  sent(method: string) {
    return this.requests.filter((request) => request.method === method)
  }

  send(session: Session, packet: Uint8Array, channel = 0) {
    if (session.transport === 'tcp') session.socket.write(frame(channel, packet))
    else if (!this.behaviour.blocksUdp) this.udp.send(packet, session.port + channel, '127.0.0.1')
  }

  private pump(session: Session) {
    if (!session.playing) return
    const { payload: nextPayload = () => packetsOf(session.pids), report = 'ver=1.1;tuner=1,204,1,12,754.00' } =
      this.behaviour
    const payload = nextPayload(session)
    if (session.transport === 'http') return void (payload && session.socket.write(payload))
    if (payload) this.send(session, rtpPacket(session.sequence++, payload))
    if (report) this.send(session, rtcpReport(report), 1)
  }

  private accept(socket: Socket) {
    this.sockets.add(socket)
    let text = ''
    socket.on('error', () => undefined)
    socket.on('close', () => this.sockets.delete(socket))
    socket.on('data', async (chunk) => {
      const requests = (text + chunk.toString('latin1')).split('\r\n\r\n')
      text = requests.pop()!
      for (const request of requests) await this.handle(readRequest(request, socket))
    })
  }

  private async handle(request: Request) {
    const { method, headers, socket, pids, transport } = request
    const { refuse, delay, timeout = 60, idPadding = '', hangsUp } = this.behaviour
    this.requests.push(request)
    await delay?.(request)
    const answer = (status: number, extra = '', body = '') => {
      const version = method === 'GET' ? 'HTTP/1.0' : 'RTSP/1.0'
      const length = body ? `Content-Length:${body.length}\r\n` : ''
      socket.write(`${version} ${status} Words\r\ncseq:${headers.CSeq}\r\n${extra}${length}\r\n${body}`)
      if (hangsUp || (method === 'GET' && status !== 200)) socket.end()
    }

    const refusal = refuse?.(request)
    if (refusal === 'ignore') return
    if (refusal) return typeof refusal === 'number' ? answer(refusal) : answer(refusal[0], '', refusal[1])
    if (transport) {
      const id = String(this.nextId++)
      const port = Number(/client_port=(\d+)/.exec(headers.Transport)?.[1])
      this.sessions.set(id, {
        id,
        pids: pids ?? [],
        transport,
        socket,
        port,
        playing: method === 'GET',
        sequence: 65530,
      })
      if (method === 'SETUP') {
        const session = `Session:${idPadding}${id};timeout=${timeout}`
        return answer(200, `${session}\r\nTransport:${headers.Transport}\r\ncom.ses.streamID:7\r\n`)
      }
      socket.on('close', () => this.sessions.delete(id))
      return answer(200, 'Content-Type: video/MP2T\r\n')
    }
    const session = this.sessions.get(headers.Session)
    if (!session) return answer(454)
    if (method === 'TEARDOWN') this.sessions.delete(session.id)
    if (method === 'PLAY') Object.assign(session, { playing: true, pids: pids ?? session.pids })
    answer(200)
  }
}

/** Nothing times out unless a test asks for it. */
const PATIENT: Timing = {
  connect: 600_000,
  reply: 600_000,
  goodbye: 600_000,
  batch: 5,
  silence: 600_000,
  retries: [0, 10],
}
export const WATCHFUL = { silence: 400 }

export function memoryOf(stored?: unknown) {
  const memory = {
    stored: stored as { quirks: object } | undefined,
    load: () => memory.stored,
    save: (quirks: unknown) => void (memory.stored = JSON.parse(JSON.stringify(quirks))),
  }
  return memory
}

interface ClientOptions {
  transport?: TransportChoice
  timing?: Partial<Timing>
  memory?: ReturnType<typeof memoryOf>
}

export function clientOf(
  { port, httpPort = port }: { port: number; httpPort?: number },
  { transport, timing, memory }: ClientOptions = {},
) {
  const config = { id: 'mock', name: 'Mock', host: '127.0.0.1', port, httpPort, tunerCount: 4, transport }
  return new SatipSource(config, memory, { ...PATIENT, ...timing })
}
