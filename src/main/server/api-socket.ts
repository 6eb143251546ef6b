import type { Bridge, ClientFrame, ServerFrame } from '@shared/contract'
import { SECOND } from '@shared/time'
import type { RawData, WebSocket } from 'ws'
import { z } from 'zod'

/** Room for the largest channel list, in base64. */
export const MAX_FRAME_BYTES = 6 * 1024 * 1024
/** A browser that has stopped reading is dropped at this backlog. It gets every topic anew when it reconnects. */
const MAX_BACKLOG_BYTES = 64 * 1024 * 1024
/** Keeps a proxy from closing a quiet connection, and makes TCP notice a browser that has gone. */
const PING_INTERVAL = 30 * SECOND
/** RFC 6455 §7.4.1 */
const CLOSE_INVALID_DATA = 1007

const clientFrame = z.object({ id: z.number(), name: z.string(), input: z.unknown() })

function readFrame(data: RawData): ClientFrame | null {
  try {
    return clientFrame.parse(JSON.parse((data as Buffer).toString()))
  } catch {
    return null
  }
}

/** Carries the contract over one WebSocket until it closes. */
export function serveApi(socket: WebSocket, engine: Bridge): void {
  const send = (frame: ServerFrame): void => {
    if (socket.bufferedAmount > MAX_BACKLOG_BYTES) socket.terminate()
    else socket.send(JSON.stringify(frame))
  }
  const unsubscribe = engine.subscribe((topics) => send({ topics }))
  const pings = setInterval(() => socket.ping(), PING_INTERVAL)

  socket.on('message', (data) => {
    const frame = readFrame(data)
    if (!frame) return socket.close(CLOSE_INVALID_DATA, 'A frame is JSON with id, name and input.')
    void engine.call(frame.name, frame.input).then((reply) => send({ id: frame.id, reply }))
  })
  // ws has already begun to close the socket, with the fitting status.
  socket.on('error', () => {})
  socket.on('close', () => {
    clearInterval(pings)
    unsubscribe()
  })
}
