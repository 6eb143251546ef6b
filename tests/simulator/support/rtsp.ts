import { once } from 'node:events'
import { connect } from 'node:net'
import { bindSocketPair } from '@main/sources/rtp/udp-ports'
import { onTestFinished } from 'vitest'

/** Sends text on a connection of its own, and gives all that comes back. */
export async function exchange(port: number, text: string) {
  const socket = connect(port, '127.0.0.1').setEncoding('latin1')
  let reply = ''
  socket.on('data', (chunk) => (reply += chunk)).end(text)
  await once(socket, 'close')
  return reply
}

export async function request(port: number, method: string, path: string, headers: Record<string, string> = {}) {
  const lines = Object.entries({ CSeq: '7', ...headers }).map(([name, value]) => `${name}: ${value}\r\n`)
  const reply = await exchange(port, `${method} rtsp://127.0.0.1:${port}/${path} RTSP/1.0\r\n${lines.join('')}\r\n`)
  const [head, body] = reply.split('\r\n\r\n')
  const [statusLine, ...fields] = head.split('\r\n')
  return {
    status: Number(statusLine.split(' ')[1]),
    headers: Object.fromEntries(fields.map((field) => field.split(/: (.*)/))) as Record<string, string>,
    body,
  }
}

/** Ports that keep every datagram. */
export async function listen() {
  const sockets = await bindSocketPair('127.0.0.1')
  const { port } = sockets.rtp.address()
  const heard = { rtp: [] as Buffer[], rtcp: [] as Buffer[] }
  for (const name of ['rtp', 'rtcp'] as const) {
    sockets[name].on('message', (datagram) => heard[name].push(datagram))
    onTestFinished(() => void sockets[name].close())
  }
  return { ...heard, Transport: `RTP/AVP;unicast;client_port=${port}-${port + 1}` }
}

/** A session that is set up and not yet playing. */
export async function setUp(port: number, path: string, moreTransport = '') {
  const heard = await listen()
  const { status, headers, body } = await request(port, 'SETUP', path, { Transport: heard.Transport + moreTransport })
  const Session = headers.Session?.split(';')[0]
  const stream = `stream=${headers['com.ses.streamID']}`
  const send = (method: string, query = '') => request(port, method, stream + query, { Session })
  return { ...heard, status, headers, body, Session, stream, send }
}

export function pidsIn(datagrams: Buffer[]) {
  const pids = new Set<number>()
  for (const datagram of datagrams) {
    for (let at = 12; at < datagram.length; at += 188) pids.add(datagram.readUInt16BE(at + 1) & 0x1fff)
  }
  return [...pids].sort((a, b) => a - b)
}
