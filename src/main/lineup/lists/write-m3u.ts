import { formatChannelNumber, type Channel } from '@shared/channel'
import type { SourceConfig } from '@shared/source'
import { withoutPassword } from '@shared/source-location'
import { Pid } from '../../si/tables/ids'
import { formatEndpoint } from '../../sources/network'
import type { Route } from '../../sources/reception'
import { formatPids, formatTuningQuery } from '../../sources/satip/query'
import type { Lineup } from '../lineup'

const HDHOMERUN_HTTP_PORT = 5004
const NULL_PID = 0x1fff
/** Mirakurun's id of a service is its network id times this, plus its service id. */
const MIRAKURUN_NETWORK_FACTOR = 100_000
/** The host that SAT>IP lists name when they are for no server in particular. */
const ANY_SERVER = 'sat.ip'

function addressOf(
  { service }: Channel,
  pids: number[] | null,
  { tuning }: Route,
  source?: SourceConfig,
): string | null {
  if (source?.kind === 'mirakurun') {
    const id = service.originalNetworkId * MIRAKURUN_NETWORK_FACTOR + service.serviceId
    return `${withoutPassword(source.url).replace(/\/$/, '')}/api/services/${id}/stream`
  }
  if (tuning.system === 'named') return source?.kind === 'stream' ? withoutPassword(tuning.name) : null
  if (source?.kind === 'hdhomerun') {
    const device = formatEndpoint({ host: source.host, port: source.httpPort ?? HDHOMERUN_HTTP_PORT })
    return `http://${device}/auto/ch${tuning.frequency}-${service.serviceId}`
  }
  if (!tuning.system.startsWith('dvb')) return null
  const wanted = pids && [Pid.pat, Pid.sdt, Pid.eit, ...pids.filter((pid) => pid !== NULL_PID)]
  const query = `${formatTuningQuery(tuning)}&${formatPids(wanted ?? 'all')}`
  if (source?.kind !== 'satip') return `rtsp://${ANY_SERVER}/?${query}`
  if (source.transport !== 'http') return `rtsp://${formatEndpoint(source)}/?${query}`
  return `http://${formatEndpoint({ host: source.host, port: source.httpPort ?? source.port })}/?${query}`
}

/** The channels that are not hidden, in the user's order. `leftOut` counts those that no player could open. */
export function writeM3u(lineup: Lineup, sources: SourceConfig[]): { text: string; leftOut: number } {
  const lines = ['#EXTM3U']
  let leftOut = 0
  for (const channel of lineup.channels().filter(({ hidden }) => !hidden)) {
    const [address] = (lineup.multiplexOf(channel.id)?.routes ?? []).flatMap((route) => {
      const source = sources.find(({ id }) => id === route.sourceId)
      return addressOf(channel, lineup.pidsOf(channel.id), route, source) ?? []
    })
    if (address === undefined) {
      leftOut++
      continue
    }
    const number = channel.number === null ? '' : ` tvg-chno="${formatChannelNumber(channel)}"`
    const radio = channel.kind === 'radio' ? ' radio="true"' : ''
    const entry = [
      `#EXTINF:0${number}${radio},${channel.name}`,
      `#EXTVLCOPT:program=${channel.service.serviceId}`,
      address,
    ]
    lines.push(...entry.map((line) => line.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')))
  }
  return { text: `${lines.join('\n')}\n`, leftOut }
}
