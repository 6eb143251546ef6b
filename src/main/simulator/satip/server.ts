import { createServer, type Socket } from 'node:net'
import { SECOND } from '@shared/time'
import { bindSocketPair, type SocketPair } from '../../sources/rtp/udp-ports'
import { Listeners, LOOPBACK } from '../listeners'
import { Control } from './control'
import { Refusal, RequestReader, writeResponse, type RtspResponse } from './rtsp'
import { Sessions, type EndReason, type SessionOptions } from './sessions'

export interface SatipServerOptions extends SessionOptions {
  /** Zero takes a free one. */
  port: number
}

export interface SatipServer {
  host: string
  port: number
  sessions: Sessions
  close(): Promise<void>
}

/** SAT>IP 1.2.2 §3.5.1: the time that a client has for a new SETUP on the same connection. */
const LINGER_AFTER_TEARDOWN = 10 * SECOND

function failure(error: unknown): RtspResponse {
  return error instanceof Refusal ? error.response : { status: 500 }
}

function serveConnection(socket: Socket, sessions: Sessions, sockets: SocketPair): void {
  const { remoteAddress: clientAddress, localPort: serverPort } = socket
  socket.on('error', () => socket.destroy())
  if (clientAddress === undefined || serverPort === undefined) return void socket.destroy()

  const onSessionEnd = (reason: EndReason): void => {
    if (reason === 'timeout') socket.end()
    else socket.setTimeout(LINGER_AFTER_TEARDOWN)
  }
  const control = new Control(sessions, sockets, {
    socket,
    clientAddress,
    serverAddress: LOOPBACK,
    serverPort,
    onSessionEnd,
  })
  const reader = new RequestReader()

  const answerWaitingRequests = (): void => {
    for (let request; socket.writable && (request = reader.next());) {
      if (request.method === 'SETUP') socket.setTimeout(0)
      let response: RtspResponse
      try {
        response = control.answer(request)
      } catch (error) {
        response = failure(error)
      }
      const reply = Buffer.from(writeResponse(response, request.headers.get('cseq')), 'latin1')
      socket.write(Buffer.concat([control.padding(), reply, control.padding()]))
      if (request.headers.get('connection') === 'close') socket.end()
    }
  }

  socket.setEncoding('latin1').setNoDelay()
  socket.on('close', () => control.connectionClosed())
  socket.on('timeout', () => socket.end())
  socket.on('data', (chunk: string) => {
    if (!socket.writable) return
    reader.push(chunk)
    try {
      answerWaitingRequests()
    } catch (error) {
      socket.end(writeResponse(failure(error)), 'latin1')
    }
  })
}

/** A terrestrial SAT>IP server on loopback. */
export async function startSatipServer(options: SatipServerOptions): Promise<SatipServer> {
  const sockets = await bindSocketPair(LOOPBACK)
  const sessions = new Sessions(options)
  const listeners = new Listeners(LOOPBACK)
  const shutDown = async (): Promise<void> => {
    sessions.endAll()
    await listeners.close()
    await Promise.all([sockets.rtp, sockets.rtcp].map((open) => new Promise<void>((done) => open.close(done))))
  }

  const server = createServer((socket) => serveConnection(socket, sessions, sockets))
  const port = await listeners.tcp(server, options.port).catch(async (error: unknown) => {
    await shutDown()
    throw error
  })
  let closing: Promise<void> | undefined
  return { host: LOOPBACK, port, sessions, close: () => (closing ??= shutDown()) }
}
