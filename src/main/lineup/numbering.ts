import { formatChannelNumber } from '@shared/channel'
import { HOUR } from '@shared/time'
import { isListed, receptionOf, type MultiplexIndex } from './places'
import type { Label, StoredChannel } from './stored'

/** Channels that were found within this of each other count as one installation, in which none was there first. */
export const INSTALLATION_SPAN = HOUR
/** Where broadcasters number their channels, the rest go above them, as receivers in the UK have it. */
const FIRST_SPARE_NUMBER = 800
/** IEC 62216 §9.2.11.2.5: an HD service that is received this badly does not take the SD service's number. */
const POOR_QUALITY = 0.25

/** The simulcast numbers that are in force. An SD service steps down only if an HD service asks for its number. */
function simulcastNumbers(channels: StoredChannel[], index: MultiplexIndex): Map<StoredChannel, number> {
  const offers = channels.flatMap((channel) => {
    const [place] = channel.places
    const route = receptionOf(place, index)
    const isPoor = route?.silent || (route?.quality ?? 1) < POOR_QUALITY
    const { number: from = null, simulcastNumber: to = null } = place.listing ?? {}
    return isPoor || to === null ? [] : { channel, from, to }
  })
  const askedFor = new Set(offers.map(({ to }) => to))
  const inForce = offers.filter(({ from, to }) => from === null || to < from || askedFor.has(from))
  return new Map(inForce.map(({ channel, to }) => [channel, to]))
}

/** The numbers that the broadcasters ask for, after HD simulcasts have changed places with their SD services. */
export function wantedLabels(channels: StoredChannel[], index: MultiplexIndex): Map<StoredChannel, Label> {
  const simulcasts = simulcastNumbers(channels, index)
  const exchanges = new Map<string, number | null>()
  for (const [{ places }, number] of simulcasts) {
    const listing = places[0].listing!
    exchanges.set(`${listing.networkId}.${number}`, listing.number)
  }
  const wanted = new Map<StoredChannel, Label>()
  for (const channel of channels) {
    const { listing } = channel.places[0]
    if (!listing) continue
    const inExchange = exchanges.get(`${listing.networkId}.${listing.number}`)
    const number = simulcasts.get(channel) ?? (inExchange === undefined ? listing.number : inExchange)
    if (number !== null) wanted.set(channel, { number, minorNumber: listing.minorNumber, by: 'broadcaster' })
  }
  return wanted
}

export function groupByNumber(wanted: Map<StoredChannel, Label>): Map<string, StoredChannel[]> {
  const groups = new Map<string, StoredChannel[]>()
  for (const [channel, label] of wanted) {
    const key = formatChannelNumber(label)
    groups.set(key, [...(groups.get(key) ?? []), channel])
  }
  return groups
}

function wasThereFirst(holder: StoredChannel, newcomer: StoredChannel): boolean {
  return newcomer.addedAt - holder.addedAt > INSTALLATION_SPAN
}

/** §9.4.4.2.3 b) and §9.4.4.2.4: the chosen region, then who had it, then the main country, then the better signal. */
function clashSettler(
  channels: StoredChannel[],
  index: MultiplexIndex,
  region: string | null,
): (rivals: StoredChannel[], number: string) => StoredChannel {
  const networkSizes = new Map<number, number>()
  for (const { originalNetworkId } of channels.map(({ places }) => places[0].service)) {
    networkSizes.set(originalNetworkId, (networkSizes.get(originalNetworkId) ?? 0) + 1)
  }
  return (rivals, number) => {
    const merits = (channel: StoredChannel): number[] => {
      const { label, places } = channel
      const [place] = places
      const holds = label !== null && formatChannelNumber(label) === number
      return [
        Number(place.listing?.visible),
        Number(region !== null && places.some(({ listing }) => listing?.region === region)),
        Number(holds && rivals.some((rival) => wasThereFirst(channel, rival))),
        networkSizes.get(place.service.originalNetworkId) ?? 0,
        receptionOf(place, index)?.quality ?? 0,
        Number(holds),
      ]
    }
    const compare = (a: number[], b: number[]): number => b.map((merit, at) => merit - a[at]!).find(Boolean) ?? 0
    return [...rivals].sort((a, b) => compare(merits(a), merits(b)))[0]!
  }
}

/** Gives each listed channel a number of its own (§9.4.4.2): the user's, the broadcaster's, or a spare one that it keeps. */
export function assignNumbers(all: StoredChannel[], index: MultiplexIndex, region: string | null): StoredChannel[] {
  const channels = all.filter((channel) => isListed(channel, index))
  const labels = new Map<StoredChannel, Label>()
  const taken = new Set<string>()
  const give = (channel: StoredChannel, label: Label): void => {
    if (labels.has(channel) || taken.has(formatChannelNumber(label))) return
    labels.set(channel, label)
    taken.add(formatChannelNumber(label))
  }
  for (const channel of channels) if (channel.label?.by === 'user') give(channel, channel.label)

  const wanted = wantedLabels(channels, index)
  const settleClash = clashSettler(channels, index, region)
  const onSpare = channels.filter(({ label }) => label?.by === 'spare')
  const spareHolders = new Map(onSpare.map((channel) => [formatChannelNumber(channel.label!), channel]))
  for (const [number, asking] of groupByNumber(wanted)) {
    const rivals = asking.filter((channel) => !labels.has(channel))
    if (rivals.length === 0) continue
    const winner = settleClash(rivals, number)
    const holder = spareHolders.get(number)
    if (!holder || !wasThereFirst(holder, winner)) give(winner, wanted.get(winner)!)
  }
  for (const channel of onSpare) give(channel, channel.label!)

  // A channel that is out of the list may come back to its number.
  const reserved = new Set(all.flatMap((one) => (isListed(one, index) ? [] : (one.label?.number ?? []))))
  const rank = (channel: StoredChannel): number => wanted.get(channel)?.number ?? Number.MAX_SAFE_INTEGER
  const isReady = ({ places: [place] }: StoredChannel): boolean =>
    place.listing !== null || index.get(place.multiplexId)!.surveyed
  let number = wanted.size > 0 ? FIRST_SPARE_NUMBER : 1
  for (const channel of channels.filter((one) => !labels.has(one) && isReady(one)).sort((a, b) => rank(a) - rank(b))) {
    while (taken.has(`${number}`) || reserved.has(number)) number++
    give(channel, { number, minorNumber: null, by: 'spare' })
  }
  return all.map((one) => (isListed(one, index) ? { ...one, label: labels.get(one) ?? null } : one))
}
