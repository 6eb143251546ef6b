import { UserError } from '@shared/messages'
import { MAX_SOURCE_NAME, type ConfigOf } from '@shared/source'
import type { Tuning } from '@shared/tuning'
import { BaseSource, idFrom } from '../base-source'
import { tuneHttp } from '../http/http-tuner'
import { parseTypedUrl } from '../network'
import type { Tuner, TuneRequest } from '../source'
import { parseUdpAddress } from './udp-address'
import { tuneUdp } from './udp-tuner'

/** Streams need no tuner, but each takes its share of the network. */
const USUAL_STREAMS_AT_ONCE = 4

const isDatagrams = (address: string): boolean => /^(udp|rtp):/i.test(address)
const parseWebAddress = (address: string): URL => parseTypedUrl(address, ['http', 'https'], 'source.streamAddress')

/** Checks the addresses without opening them. */
export function streamConfig(addresses: string[]): ConfigOf<'stream'> {
  const urls = [...new Set(addresses)]
  const [firstHost] = urls.map((address) => {
    if (!address.includes('://')) throw new UserError('source.streamAddress', { address })
    return isDatagrams(address) ? parseUdpAddress(address).host : parseWebAddress(address).hostname
  })
  if (firstHost === undefined) throw new UserError('source.streamAddress', { address: '' })
  return {
    kind: 'stream',
    id: idFrom('stream', urls),
    name: firstHost.slice(0, MAX_SOURCE_NAME),
    urls,
    tunerCount: Math.min(urls.length, USUAL_STREAMS_AT_ONCE),
    systems: ['named'],
  }
}

/** Transport streams over HTTP, UDP or RTP. Each multiplex is named by its address. */
export class StreamSource extends BaseSource<'stream'> {
  listMultiplexes(): Promise<Tuning[]> {
    return Promise.resolve(this.config.urls.map((name) => ({ system: 'named', name })))
  }

  async tune(request: TuneRequest): Promise<Tuner> {
    const { tuning, sink, abort } = request
    abort.throwIfAborted()
    if (tuning.system !== 'named' || !this.config.urls.includes(tuning.name)) throw this.cannotReceive(tuning)
    if (isDatagrams(tuning.name)) return tuneUdp(parseUdpAddress(tuning.name), sink)
    return tuneHttp(parseWebAddress(tuning.name), request)
  }
}
