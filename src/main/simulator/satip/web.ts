import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { Multiplex } from '../guide/network'
import { writeOrDrop } from '../pump'
import { MEGAHERTZ, parseQuery } from './query'
import { Refusal } from './rtsp'
import type { SatipServer } from './server'
import type { Sessions } from './sessions'

export const DEVICE_TYPE = 'urn:ses-com:device:SatIPServer:1'
export const DESCRIPTION_PATH = '/desc.xml'
const PLAYLIST_PATH = '/channels.m3u'

/** The same for as long as the RTSP port is, and another for each simulator that runs beside it. */
export function uuidOf({ port }: SatipServer): string {
  return `6e6f776e-6578-4074-8000-${port.toString(16).padStart(12, '0')}`
}

/** SAT>IP 1.2.2 §3.4. */
function description(server: SatipServer): string {
  return `<?xml version="1.0"?>
<root xmlns="urn:schemas-upnp-org:device-1-0" configId="1">
  <specVersion><major>1</major><minor>1</minor></specVersion>
  <device>
    <deviceType>${DEVICE_TYPE}</deviceType>
    <friendlyName>Simulated SAT&gt;IP server</friendlyName>
    <manufacturer>NowNext</manufacturer>
    <modelName>Simulator</modelName>
    <UDN>uuid:${uuidOf(server)}</UDN>
    <satip:X_SATIPCAP xmlns:satip="urn:ses-com:satip">DVBT-${server.sessions.options.tunerCount}</satip:X_SATIPCAP>
    <satip:X_SATIPM3U xmlns:satip="urn:ses-com:satip">${PLAYLIST_PATH}</satip:X_SATIPM3U>
  </device>
</root>
`
}

/** Appendix B, in Latin-1. */
function playlist({ host, port }: SatipServer, network: Multiplex[]): Buffer {
  const entries = network.flatMap(({ delivery: { frequency, bandwidth }, channels }) =>
    channels.flatMap(({ number, name, pmtPid, videoPid, sounds }) => {
      const pids = [0, 17, 18, pmtPid, videoPid ?? [], sounds.map(({ pid }) => pid)].flat()
      const query = `freq=${frequency / MEGAHERTZ}&bw=${bandwidth / MEGAHERTZ}&msys=dvbt&pids=${pids.join()}`
      return [`#EXTINF:0,${number}. ${name}`, `rtsp://${host}:${port}/?${query}`]
    }),
  )
  return Buffer.from(['#EXTM3U', ...entries, ''].join('\r\n'), 'latin1')
}

/** §3.5.16: the stream lasts for as long as the connection. */
function stream(sessions: Sessions, request: IncomingMessage, response: ServerResponse, query: string): void {
  const send = (buffers: Uint8Array[]): void => {
    session.expiry.refresh()
    writeOrDrop(response, Buffer.concat(buffers))
  }
  const session = sessions.open({ send }, request.socket.remoteAddress ?? '', parseQuery(query))
  session.onEnd = () => response.destroy()
  session.stream.play(session.sender)
  response.on('close', () => sessions.end(session, 'teardown'))
  response.writeHead(200, { 'Content-Type': 'video/MP2T' }).flushHeaders()
}

/** The HTTP side of a SAT>IP server: its description, its channel list and its streams. */
export function createSatipWeb(server: SatipServer, network: Multiplex[]): Server {
  return createServer((request, response) => {
    const { method, url = '' } = request
    // An HTTP/1.0 body, which ends with its connection, as devices send it.
    response.useChunkedEncodingByDefault = false
    try {
      if (method !== 'GET') throw new Refusal(405, { Allow: 'GET' })
      if (url.startsWith('/?')) return stream(server.sessions, request, response, url.slice(2))
      if (url === PLAYLIST_PATH) {
        response.writeHead(200, { 'Content-Type': 'audio/x-mpegurl' }).end(playlist(server, network))
      } else if (url === DESCRIPTION_PATH) {
        response
          .writeHead(200, { 'Content-Type': 'text/xml', 'X-SATIP-RTSP-Port': server.port })
          .end(description(server))
      } else throw new Refusal(404)
    } catch (error) {
      const { status, headers, body } = error instanceof Refusal ? error.response : new Refusal(500).response
      response.writeHead(status, headers).end(body)
    }
  })
}
