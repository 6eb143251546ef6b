import { UserError } from '@shared/messages'
import type { Tuning } from '@shared/tuning'
import { parseHdhomerunAddress } from './hdhomerun/address'
import { HdhomerunSource } from './hdhomerun/hdhomerun-source'
import { parseSatipAddress } from './satip/address'
import { SatipSource } from './satip/satip-source'
import type { Source } from './source'
import { streamConfig, StreamSource } from './stream/stream-source'

/** The device and the multiplex that a URL names. No URL names a command. */
export function sourceAt(address: string): { source: Source; tuning: Tuning } {
  if (/^(satip|rtsp):/i.test(address)) {
    const { tuning, ...server } = parseSatipAddress(address)
    return { source: new SatipSource({ ...server, id: address, name: server.host, tunerCount: 1 }), tuning }
  }
  if (/^hdhomerun:/i.test(address)) {
    const { config, tuning } = parseHdhomerunAddress(address)
    return { source: new HdhomerunSource(config), tuning }
  }
  if (!/^(https?|udp|rtp):/i.test(address)) throw new UserError('source.unknownScheme', { address })
  return { source: new StreamSource(streamConfig([address])), tuning: { system: 'named', name: address } }
}
