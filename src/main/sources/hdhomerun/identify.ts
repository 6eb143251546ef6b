import { MAX_TUNERS, type ConfigOf } from '@shared/source'
import { sendProbes } from '../search/probe'
import { endpointOf, formatEndpoint, parseTypedUrl, type Endpoint } from '../network'
import { Control, DeviceRefusal } from './control'
import { CONTROL_PORT, numberOf, PacketType, readPacket, Tag, textOf, uint32, writePacket } from './packet'
import { readSystems } from './variables'

const TUNER_DEVICE = 1
const ANY_DEVICE = 0xffffffff

export const HDHOMERUN_SEARCH = writePacket(PacketType.discoverRequest, [
  [Tag.deviceType, uint32(TUNER_DEVICE)],
  [Tag.deviceId, uint32(ANY_DEVICE)],
])

export interface DiscoveryReply {
  /** Eight hexadecimal digits, as on the device's label. */
  deviceId: string
  tunerCount: number | undefined
  /** Stated only by a device that is not on the standard ports. */
  httpPort: number | undefined
}

/** Null for anything but a tuner's reply. The device's authorisation string is never read. */
export function readDiscoveryReply(datagram: Buffer): DiscoveryReply | null {
  const unit = readPacket(datagram)
  if (unit.kind !== 'packet' || unit.packet.type !== PacketType.discoverReply) return null
  const { packet } = unit
  const deviceId = numberOf(packet, Tag.deviceId)
  if (deviceId === undefined || numberOf(packet, Tag.deviceType) !== TUNER_DEVICE) return null
  const port = Number(/^http:\/\/[^/]*:(\d{1,5})(?:\/|$)/.exec(textOf(packet, Tag.baseUrl) ?? '')?.[1])
  return {
    deviceId: deviceId.toString(16).toUpperCase().padStart(8, '0'),
    tunerCount: Math.min(numberOf(packet, Tag.tunerCount) ?? 0, MAX_TUNERS) || undefined,
    httpPort: port > 0 && port <= 0xffff && port !== 80 ? port : undefined,
  }
}

/** What discovery alone tells. */
export function hdhomerunConfig(device: Endpoint, reply: DiscoveryReply | null): ConfigOf<'hdhomerun'> {
  return {
    kind: 'hdhomerun',
    id: `hdhomerun:${reply?.deviceId ?? formatEndpoint(device)}`.slice(0, 200),
    name: `HDHomeRun ${reply?.deviceId ?? device.host.slice(0, 100)}`,
    ...device,
    ...(reply?.httpPort && { httpPort: reply.httpPort }),
    tunerCount: reply?.tunerCount ?? 1,
    systems: [],
  }
}

/** Asks the device what it receives, and counts its tuners where discovery has not. It only reads. */
export async function describeHdhomerun(
  device: Endpoint,
  reply: DiscoveryReply | null,
): Promise<ConfigOf<'hdhomerun'>> {
  const control = new Control(device)
  const optional = (name: string): Promise<string | null> =>
    control.get(name).catch((error: unknown) => {
      if (error instanceof DeviceRefusal) return null
      throw error
    })
  try {
    const systems = readSystems((await optional('/sys/model')) ?? '', (await optional('/sys/features')) ?? '')
    let tunerCount = reply?.tunerCount ?? 1
    while (!reply?.tunerCount && tunerCount < MAX_TUNERS && (await optional(`/tuner${tunerCount}/status`)) !== null) {
      tunerCount++
    }
    return { ...hdhomerunConfig(device, reply), tunerCount, systems }
  } finally {
    control.close()
  }
}

export async function identifyHdhomerun(typed: string): Promise<ConfigOf<'hdhomerun'>> {
  const url = parseTypedUrl(typed, ['hdhomerun', 'http'], 'source.hostAddress')
  // An address from a browser has the port of the device's pages.
  const device = { ...endpointOf(url, CONTROL_PORT), ...(url.protocol === 'http:' && { port: CONTROL_PORT }) }
  const [answer] = await sendProbes([{ datagram: HDHOMERUN_SEARCH, to: device }])
  return describeHdhomerun(device, answer ? readDiscoveryReply(answer.datagram) : null)
}
