import { UserError } from '@shared/messages'
import type { Tuning } from '@shared/tuning'
import { parseSatipAddress } from './satip/address'
import { SatipSource } from './satip/satip-source'
import type { Source } from './source'

export function isAddress(text: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(text)
}

/** The device and the multiplex that a URL names. */
export function sourceAt(address: string): { source: Source; tuning: Tuning } {
  if (!/^(satip|rtsp):/i.test(address)) throw new UserError('stream.unknownScheme', { name: address })
  const { tuning, ...server } = parseSatipAddress(address)
  return { source: new SatipSource({ ...server, id: address, name: server.host, tunerCount: 1 }), tuning }
}
