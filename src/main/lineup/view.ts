import type { Channel, ChannelStatus, LineupEntry } from '@shared/channel'
import { serviceKey } from '@shared/service'
import { DAY, type Instant } from '@shared/time'
import { describeTuning } from '../sources/describe-tuning'
import type { MultiplexTarget } from '../sources/reception'
import { groupByNumber, INSTALLATION_SPAN, wantedLabels } from './numbering'
import { indexMultiplexes, isListed, obstacleTo, receptionOf, type MultiplexIndex } from './places'
import { byNumberThenName } from './service-catalogue'
import type { StoredChannel, StoredLineup } from './stored'

const NEW_FOR = 7 * DAY

/** The line-up as its readers want it, worked out once for each change. */
export interface LineupView {
  channels: Channel[]
  /** The channels, then those that are gone. */
  entries: LineupEntry[]
  multiplexes: MultiplexTarget[]
  /** By present and former channel ids. */
  homes: Map<string, { target: MultiplexTarget; pids: number[] | null }>
}

function toChannel({ id, formerIds, label, favourite, hidden, places: [place] }: StoredChannel): Channel {
  const { name, shortName, preferredNames, provider, kind, scrambled } = place.description
  const channel: Channel = {
    id,
    service: place.service,
    name: name || `${place.service.serviceId}`,
    provider,
    number: label?.number ?? null,
    minorNumber: label?.minorNumber ?? null,
    kind,
    scrambled,
  }
  if (shortName) channel.shortName = shortName
  if (preferredNames) channel.preferredNames = preferredNames
  if (favourite) channel.favourite = true
  if (hidden ?? place.listing?.visible === false) channel.hidden = true
  if (formerIds.length > 0) channel.formerIds = formerIds
  return channel
}

function entryMaker(all: StoredChannel[], index: MultiplexIndex, now: Instant): (one: StoredChannel) => LineupEntry {
  const listed = all.filter((channel) => isListed(channel, index))
  const installedAt = all.reduce((earliest, { addedAt }) => Math.min(earliest, addedAt), now)
  const names = new Map(listed.map(({ places: [place] }) => [serviceKey(place.service), place.description.name]))
  const variants = new Set([...groupByNumber(wantedLabels(listed, index)).values()].filter(hasSeveralRegions).flat())
  const statusOf = ({ addedAt, places: [place] }: StoredChannel): ChannelStatus | null => {
    const obstacle = obstacleTo(place, index)
    if (obstacle) return obstacle === 'noSource' ? 'gone' : obstacle
    if (!place.description.running) return 'offAir'
    return addedAt > installedAt + INSTALLATION_SPAN && now - addedAt < NEW_FOR ? 'new' : null
  }
  return (channel) => {
    const [{ description, listing }] = channel.places
    const { running, replacement, otherNames } = description
    const routes = channel.places.flatMap((place) => (place.absence ? [] : (receptionOf(place, index) ?? [])))
    return {
      ...toChannel(channel),
      status: statusOf(channel),
      replacedBy: (!running && replacement && names.get(serviceKey(replacement))) || null,
      otherNames,
      region: variants.has(channel) ? (listing?.region ?? null) : null,
      carriers: routes.map(({ tuning }) => describeTuning(tuning)),
    }
  }
}

function hasSeveralRegions(rivals: StoredChannel[]): boolean {
  return new Set(rivals.map(({ places }) => places[0].listing?.region)).size > 1
}

export function viewOf(lineup: StoredLineup, now: Instant): LineupView {
  const index = indexMultiplexes(lineup.multiplexes)
  const targets = new Map<string, MultiplexTarget>()
  for (const { id, routes } of lineup.multiplexes) {
    if (routes.length > 0) targets.set(id, { id, routes: routes.map(({ sourceId, tuning }) => ({ sourceId, tuning })) })
  }

  const positions = new Map(lineup.order.map((id, position) => [id, position]))
  const positionOf = ({ id }: Channel): number => positions.get(id) ?? positions.size
  const listed = lineup.channels
    .filter((stored) => isListed(stored, index))
    .map((stored) => ({ stored, channel: toChannel(stored) }))
    .sort((a, b) => positionOf(a.channel) - positionOf(b.channel) || byNumberThenName(a.channel, b.channel))
  const gone = lineup.channels.filter(
    ({ places: [place] }) => obstacleTo(place, index) === 'gone' && place.description.kind !== 'data',
  )

  const homes: LineupView['homes'] = new Map()
  for (const { id, formerIds, places } of listed.map(({ stored }) => stored)) {
    const home = { target: targets.get(places[0].multiplexId)!, pids: places[0].composition?.pids ?? null }
    for (const key of [id, ...formerIds]) homes.set(key, home)
  }
  return {
    channels: listed.map(({ channel }) => channel),
    entries: [...listed.map(({ stored }) => stored), ...gone].map(entryMaker(lineup.channels, index, now)),
    multiplexes: [...targets.values()],
    homes,
  }
}
