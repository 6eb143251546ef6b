import type { ServiceIds } from '@shared/service'
import { descriptorsOf, type Descriptor } from '../si/descriptors'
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

function listingsOf(table: SubTable<Nit>): Lookup {
  const { sections, complete } = table
  const loops = new Map<string, Descriptor[]>()
  for (const { originalNetworkId, transportStreamId, descriptors } of sections.flatMap((nit) => nit.transportStreams)) {
    const key = `${originalNetworkId}.${transportStreamId}`
    loops.set(key, [...(loops.get(key) ?? []), ...descriptors])
  }
  return ({ originalNetworkId, transportStreamId, serviceId }) => {
    const loop = loops.get(`${originalNetworkId}.${transportStreamId}`)
    if (!loop) return null
    const label = descriptorsOf(loop, 'logicalChannels')
      .flatMap(({ channels }) => channels)
      .find((channel) => channel.serviceId === serviceId)
    if (!label && !complete) return null
    return {
      networkId: sections[0]!.networkId,
      region: null,
      number: label?.number || null,
      minorNumber: null,
      simulcastNumber: null,
      visible: !label || (label.visible && label.number > 0),
      listed: null,
      ...isdbNumbers({ originalNetworkId, transportStreamId, serviceId }, loop),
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
