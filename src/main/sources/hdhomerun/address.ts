import { UserError } from '@shared/messages'
import type { ConfigOf } from '@shared/source'
import type { Tuning } from '@shared/tuning'
import { endpointOf, formatEndpoint, parseTypedUrl } from '../network'
import { CONTROL_PORT } from './packet'

/** From the lowest cable channel to the top of the cable band. */
const FREQUENCIES = { min: 30e6, max: 2000e6 }

/** Reads `hdhomerun://host[:port]/ch<Hz>[#udp|#http]`. A port may be that of control or that of HTTP. */
export function parseHdhomerunAddress(address: string): { config: ConfigOf<'hdhomerun'>; tuning: Tuning } {
  const url = parseTypedUrl(address, ['hdhomerun'], 'source.hdhomerunAddress')
  const frequency = Number(/^(?:\/auto)?\/ch(\d+)\/?$/i.exec(url.pathname)?.[1])
  const transport = (['auto', 'udp', 'http'] as const).find(
    (name) => name === (url.hash.slice(1).toLowerCase() || 'auto'),
  )
  if (!transport || !(frequency >= FREQUENCIES.min && frequency <= FREQUENCIES.max)) {
    throw new UserError('source.hdhomerunAddress', { address })
  }
  const device = endpointOf(url, CONTROL_PORT)
  const httpPort = device.port === CONTROL_PORT ? undefined : device.port
  const id = `hdhomerun:${formatEndpoint(device)}`
  return {
    config: { kind: 'hdhomerun', id, name: device.host, ...device, httpPort, transport, tunerCount: 1, systems: [] },
    tuning: { system: 'named', name: `ch${frequency}` },
  }
}
