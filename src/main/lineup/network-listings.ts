import type { ServiceIds } from '@shared/service'
import { descriptorsOf, type Descriptor } from '../si/descriptors'
import type { RegionCodes } from '../si/descriptors/region'
import type { Nit } from '../si/tables/nit'
import { isdbNumbers } from './remote-keys'
import type { SubTable } from './sub-table'

/** What a network says about a service's place in the list. */
export interface Listing {
  networkId: number
  /** The area that it is meant for or, failing that, the network's name. */
  region: string | null
  number: number | null
  minorNumber: number | null
  /** The number that it takes in a receiver that shows HD (IEC 62216 §9.2.11.2.5). */
  simulcastNumber: number | null
  visible: boolean
  /** Whether the network's service lists have it, on any multiplex. Null where its multiplex has no such list. */
  listed: boolean | null
}

type Lookup = (service: ServiceIds) => Listing | null

function regionPath(country: string, codes: RegionCodes): string {
  return [country, codes.primaryRegionCode, codes.secondaryRegionCode, codes.tertiaryRegionCode].join()
}

/** EN 300 468 §6.4.12: a multiplex's own target region overrides that of its network. */
function regionOf(loop: Descriptor[], network: Descriptor[]): string | null {
  const [target] = descriptorsOf([...loop, ...network], 'targetRegion')
  const [first] = target?.regions ?? []
  const path = target && first && regionPath(first.country ?? target.country, first)
  const named = descriptorsOf(network, 'targetRegionName').flatMap(({ country, regions }) =>
    regions.filter((region) => regionPath(country, region) === path),
  )
  return (named[0] ?? descriptorsOf(network, 'networkName')[0])?.name.trim() || null
}

function listedIn(loop: Descriptor[]): number[] {
  return descriptorsOf(loop, 'serviceList').flatMap(({ services }) => services.map(({ serviceId }) => serviceId))
}

function listingsOf(table: SubTable<Nit>): Lookup {
  const { sections, complete } = table
  const network = sections.flatMap(({ descriptors }) => descriptors)
  const loops = new Map<string, Descriptor[]>()
  const listed = new Set<string>()
  for (const { originalNetworkId, transportStreamId, descriptors } of sections.flatMap((nit) => nit.transportStreams)) {
    const key = `${originalNetworkId}.${transportStreamId}`
    loops.set(key, [...(loops.get(key) ?? []), ...descriptors])
    for (const serviceId of listedIn(descriptors)) listed.add(`${originalNetworkId}.${serviceId}`)
  }
  return (service) => {
    const { originalNetworkId, transportStreamId, serviceId } = service
    const loop = loops.get(`${originalNetworkId}.${transportStreamId}`)
    if (!loop) return null
    const ownIn = <Entry extends { serviceId: number }>(entries: Entry[]): Entry | undefined =>
      entries.find((entry) => entry.serviceId === serviceId)
    // NorDig's second version takes precedence. Of its lists, which number the same services differently, one is used.
    const lists = descriptorsOf(loop, 'logicalChannelLists').flatMap((descriptor) => descriptor.lists)
    const firstList = lists.filter(({ listId }) => listId === lists[0]?.listId)
    const label = ownIn([...firstList, ...descriptorsOf(loop, 'logicalChannels')].flatMap(({ channels }) => channels))
    if (!label && !complete) return null
    const simulcast = ownIn(descriptorsOf(loop, 'hdSimulcastLogicalChannels').flatMap(({ channels }) => channels))
    const attribute = ownIn(descriptorsOf(loop, 'serviceAttribute').flatMap(({ services }) => services))
    const shown = simulcast ?? label
    const hasServiceList = complete && descriptorsOf(loop, 'serviceList').length > 0
    return {
      networkId: sections[0]!.networkId,
      region: regionOf(loop, network),
      number: label?.number || null,
      minorNumber: null,
      simulcastNumber: simulcast?.number || null,
      // IEC 62216 §9.4.4.2.1: number zero is for a service that viewers should not choose.
      visible: shown?.number !== 0 && ((attribute ?? shown)?.visible ?? true),
      listed: hasServiceList ? listed.has(`${originalNetworkId}.${serviceId}`) : null,
      ...isdbNumbers(service, loop),
    }
  }
}

/** The catalogue's reading of its NITs. The first network that numbers a service decides. */
export function networkListings(tables: SubTable<Nit>[]): Lookup {
  const lookups = tables.map(listingsOf)
  return (service) => {
    const found = lookups.flatMap((lookup) => lookup(service) ?? [])
    return found.find(({ number }) => number !== null) ?? found[0] ?? null
  }
}
