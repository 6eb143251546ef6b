import { createServer as createWebServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { createServer, type Socket } from 'node:net'
import type { Broadcast } from '../broadcast'
import type { Listeners } from '../listeners'
import type { Quirk } from '../quirks'
import { Device } from './device'
import { decodeFrame, encodeFrame, frameSize, type Field, type Frame } from './frames'
import { DeviceError } from './tuner'

/** Its last digit is the check digit that the vendor's library expects. */
const DEVICE_ID = Buffer.from('1200000D', 'hex')
const TUNER_TYPE = Buffer.from('00000001', 'hex')
const WILDCARD = Buffer.from('FFFFFFFF', 'hex')
const [DISCOVER, DISCOVER_REPLY, GET_SET, GET_SET_REPLY] = [2, 3, 4, 5]
const MAX_FRAME = 1460
const TAGS = { type: 1, id: 2, name: 3, value: 4, error: 5, tunerCount: 0x10, lockKey: 0x15, baseUrl: 0x2a }

export interface HdhomerunOptions {
  broadcast: Broadcast
  tunerCount: number
  quirks: readonly Quirk[]
  /** Of discovery and control. Zero takes a free one. */
  port: number
}

export interface HdhomerunServer {
  host: string
  port: number
  httpPort: number
  device: Device
}

const terminated = (text: string): Buffer => Buffer.from(`${text}\0`)

function seeksUs({ type, fields }: Frame): boolean {
  const matches = (tag: number, ours: Buffer): boolean =>
    [ours, WILDCARD].some((one) => one.equals(fields.get(tag) ?? one))
  return type === DISCOVER && matches(TAGS.type, TUNER_TYPE) && matches(TAGS.id, DEVICE_ID)
}

function answerGetSet(device: Device, { fields }: Frame, address: string): Buffer {
  const text = (tag: number): string | undefined => fields.get(tag)?.toString().replace(/\0$/, '')
  const [name = '', value, key] = [text(TAGS.name), text(TAGS.value), fields.get(TAGS.lockKey)]
  const client = { address, lockKey: key?.length === 4 ? key.readUInt32BE() : null }
  let answer: Field
  try {
    answer = [TAGS.value, terminated(value === undefined ? device.get(name) : device.set(name, value, client))]
  } catch (error) {
    answer = [TAGS.error, terminated(`ERROR: ${error instanceof DeviceError ? error.message : 'internal error'}`)]
  }
  return encodeFrame(GET_SET_REPLY, [[TAGS.name, terminated(name.slice(0, 200))], answer])
}

function serveControl(device: Device, socket: Socket): void {
  let unread = Buffer.alloc(0)
  socket.setNoDelay().on('error', () => socket.destroy())
  socket.on('data', (chunk: Buffer) => {
    unread = Buffer.concat([unread, chunk])
    for (let size; (size = frameSize(unread)) <= unread.length || size > MAX_FRAME; unread = unread.subarray(size)) {
      const frame = size <= MAX_FRAME ? decodeFrame(unread.subarray(0, size)) : null
      if (frame?.type !== GET_SET) return void socket.destroy()
      socket.write(answerGetSet(device, frame, socket.remoteAddress ?? ''))
    }
  })
}

/** `/auto/ch<Hz>` and `/tuner<N>/ch<Hz>`. */
function serveStream({ tuners }: Device, { url = '', socket }: IncomingMessage, response: ServerResponse): void {
  const refuse = (status: number, error: string): void => {
    response.writeHead(status, { 'X-HDHomeRun-Error': error }).end()
  }
  const [, index, hertz] = /^\/(?:auto|tuner(\d+))\/ch(\d{8,9})$/.exec(url) ?? []
  if (!hertz) return refuse(404, '801 Unknown Channel')
  const candidates = tuners.filter((_, at) => index === undefined || at === Number(index))
  const tuner = candidates.find(({ lock, target }) => !lock && target === 'none')
  if (!tuner) return refuse(503, index === undefined ? '805 All Tuners In Use' : '804 Tuner In Use')
  tuner.setChannel(`auto:${hertz}`)
  if (!tuner.isLocked) {
    tuner.reset()
    return refuse(503, '806 Tune Failed')
  }
  response.useChunkedEncodingByDefault = false
  response.writeHead(200, { 'Content-Type': 'video/mpeg' }).flushHeaders()
  tuner.streamTo(response, `http://${socket.remoteAddress}:${socket.remotePort}`)
}

/** A DVB-T HDHomeRun: discovery, the control protocol, and HTTP streams by frequency. */
export async function startHdhomerun(listeners: Listeners, options: HdhomerunOptions): Promise<HdhomerunServer> {
  const { host } = listeners
  const [control, web] = [createServer(), createWebServer()]
  const discovery = await listeners.both(control, options.port)
  const streams = await listeners.both(web, 0)
  const [port, httpPort] = [discovery.address().port, streams.address().port]
  const device = new Device(options.tunerCount, { ...options, socket: streams })

  const identity = encodeFrame(DISCOVER_REPLY, [
    [TAGS.type, TUNER_TYPE],
    [TAGS.id, DEVICE_ID],
    [TAGS.tunerCount, Buffer.of(options.tunerCount)],
    [TAGS.baseUrl, terminated(`http://${host}:${httpPort}`)],
  ])
  const takeKeepAlive = (datagram: Buffer): void => {
    if (datagram.length === 4) device.keepAlive(datagram.readUInt32BE())
  }
  discovery.on('message', (datagram, from) => {
    const frame = decodeFrame(datagram)
    if (frame && seeksUs(frame) && from.port !== 0) discovery.send(identity, from.port, from.address)
    // A client that was given one port sends everything there.
    takeKeepAlive(datagram)
  })
  streams.on('message', takeKeepAlive)
  control.on('connection', (socket) => serveControl(device, socket))
  web.on('request', (request, response) => serveStream(device, request, response))
  return { host, port, httpPort, device }
}
