import type { ConfigOf } from '@shared/source'
import { sendProbes, type Answer } from '../search/probe'
import { configuredTargets } from '../search/targets'
import { fetchDocument } from '../http/request'
import { endpointOf, formatEndpoint, parseTypedUrl, serverFailure, type Endpoint } from '../network'
import { readTransport } from './address'
import { readDescription } from './description'
import { HTTP_PORT, RTSP_PORT, USUAL_TIMING } from './feed'
import { RtspConnection } from './rtsp-connection'
import { readSearchReply, searchRequest, SSDP_GROUP, type SearchReply } from './ssdp'

const MAX_DESCRIPTION_MEBIBYTES = 1

/** For a server that does not describe itself. One tuner is all that it surely has. */
export function satipConfig(server: Endpoint, uuid: string | null = null): ConfigOf<'satip'> {
  const id = `satip:${uuid ?? formatEndpoint(server)}`.slice(0, 200)
  return { kind: 'satip', id, name: server.host.slice(0, 200), ...server, tunerCount: 1, systems: [] }
}

/** The description is fetched from whoever answered, so that an answer cannot send us to another host. */
export function readSatipAnswer({ datagram, from }: Answer): SearchReply | null {
  const reply = readSearchReply(datagram)
  if (reply) reply.location.host = formatEndpoint({ ...from, port: endpointOf(reply.location).port })
  return reply
}

export async function describeSatip({ location, uuid }: SearchReply, abort?: AbortSignal): Promise<ConfigOf<'satip'>> {
  const web = endpointOf(location)
  const { body, headers } = await fetchDocument(location, MAX_DESCRIPTION_MEBIBYTES, abort)
  const description = readDescription(body, location)
  if (!description) throw serverFailure('source.badDescription', web)
  // Outside the specification: how minisatip and Tvheadend tell of another port than 554.
  const stated = Number(headers['x-satip-rtsp-port'])
  const port = Number.isInteger(stated) && stated > 0 && stated <= 0xffff ? stated : RTSP_PORT
  const plain = satipConfig({ host: web.host, port }, uuid ?? description.uuid)
  return {
    ...plain,
    name: description.name ?? plain.name,
    tunerCount: description.tunerCount ?? plain.tunerCount,
    systems: description.systems,
    ...(headers['x-satip-rtsp-port'] !== undefined && { httpPort: web.port }),
    ...(description.playlistUrl !== null && { playlistUrl: description.playlistUrl }),
  }
}

/** Any answer in RTSP will do. OPTIONS takes no tuner. */
async function expectRtsp(server: Endpoint): Promise<void> {
  const connection = new RtspConnection(server, USUAL_TIMING.connect, { frame() {}, ended() {} })
  try {
    await connection.send({ method: 'OPTIONS', target: '', headers: {} }, 1, USUAL_TIMING.connect)
  } finally {
    connection.close()
  }
}

/** A unicast search, which UPnP 1.1 §1.3.2 has every device answer, and which older ones may not. */
async function askForDescriptions(host: string): Promise<ConfigOf<'satip'>[]> {
  const targets = configuredTargets()?.filter((target) => target.host === host) ?? [{ host, port: SSDP_GROUP.port }]
  const answers = await sendProbes(targets.map((to) => ({ datagram: searchRequest(to), to })))
  const replies = new Map(
    answers.flatMap((answer) => readSatipAnswer(answer) ?? []).map((one) => [one.location.href, one]),
  )
  const described = await Promise.all([...replies.values()].map((reply) => describeSatip(reply).catch(() => [])))
  return described.flat()
}

/** Takes a host, a `satip://` address, or the `http://` address of the server's description. */
export async function identifySatip(typed: string): Promise<ConfigOf<'satip'>> {
  const url = parseTypedUrl(typed, ['satip', 'rtsp', 'http'], 'source.hostAddress')
  if (url.protocol === 'http:' && url.pathname !== '/') return describeSatip({ location: url, uuid: null })
  const transport = readTransport(url.hash.slice(1))
  const server = endpointOf(url, transport === 'http' ? HTTP_PORT : RTSP_PORT)
  const portIsRtsp = url.port !== '' && url.protocol !== 'http:' && transport !== 'http'
  if (portIsRtsp) await expectRtsp(server)

  const described = await askForDescriptions(server.host)
  const match = described.find(({ port }) => !portIsRtsp || port === server.port)
  const plain = satipConfig(url.protocol === 'http:' ? { ...server, port: RTSP_PORT } : server)
  if (!match && !portIsRtsp && transport !== 'http') await expectRtsp(plain)
  return { ...(match ?? plain), ...(transport !== 'auto' && { transport }) }
}
