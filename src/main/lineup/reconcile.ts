import { serviceKey, type ServiceIds } from '@shared/service'
import { DAY, type Instant } from '@shared/time'
import { areSeparateStreams } from './multiplexes'
import type { Listing } from './network-listings'
import type { Carriage, ServiceCatalogue } from './service-catalogue'
import { freeId, type Place, type StoredChannel, type StoredLineup } from './stored'

/** How long a service must stay out of its SDT where no NIT confirms that it has been removed. */
const ABSENCE_CONFIRMED_AFTER = DAY

/** IEC 62216 §9.4.1.3: a service keeps these two ids on whichever multiplex it is. */
export function identityOf({ originalNetworkId, serviceId }: ServiceIds): string {
  return `${originalNetworkId}.${serviceId}`
}

export function mapPlaces(channels: StoredChannel[], change: (place: Place) => Place): StoredChannel[] {
  return channels.map((channel) => {
    const places = channel.places.map(change) as StoredChannel['places']
    return places.every((place, index) => place === channel.places[index]) ? channel : { ...channel, places }
  })
}

/** A number is not lost to a network that gives none, and a service that is withdrawn keeps its own for its successor. */
function newerListing(known: Listing | null, heard: Listing | null, onOwnMultiplex: boolean): Listing | null {
  if (!known || !heard) return heard ?? known
  const sameNetwork = known.networkId === heard.networkId
  if (heard.number !== null) return onOwnMultiplex || sameNetwork || known.number === null ? heard : known
  if (!onOwnMultiplex || (!sameNetwork && known.number !== null)) return known
  return heard.listed === false ? { ...known, listed: false } : heard
}

/** Applies what one multiplex's NIT says about the services of the others. */
export function withListings(channels: StoredChannel[], from: string, catalogue: ServiceCatalogue): StoredChannel[] {
  return mapPlaces(channels, (place) => {
    if (place.multiplexId === from || place.absence) return place
    const listing = newerListing(place.listing, catalogue.listing(place.service), false)
    return listing === place.listing ? place : { ...place, listing }
  })
}

export interface Sighting {
  multiplexId: string
  carriage: Carriage
  catalogue: ServiceCatalogue
  /** Those of other multiplexes, for a network that sends its NIT on only one. */
  otherCatalogues: ServiceCatalogue[]
  now: Instant
}

function placeSeen(service: ServiceIds, known: Place | undefined, sighting: Sighting): Place {
  const { multiplexId, catalogue, otherCatalogues } = sighting
  let listing = newerListing(known?.listing ?? null, catalogue.listing(service), true)
  if (!known) for (const other of otherCatalogues) listing = newerListing(listing, other.listing(service), false)
  const composition = catalogue.composition(service.serviceId) ?? known?.composition ?? null
  return { multiplexId, service, description: catalogue.description(service), listing, composition, absence: null }
}

/** §9.4.4.2.5: only its removal from both the SDT and the NIT is proof at once. */
function placeMissed(place: Place, { catalogue, now }: Sighting): Place {
  const since = place.absence?.since ?? now
  const withdrawn = catalogue.listing(place.service)?.listed === false
  const gone = place.absence?.gone || withdrawn || now - since >= ABSENCE_CONFIRMED_AFTER
  return { ...place, absence: { since, gone } }
}

/**
 * The channel that a service new to this multiplex belongs to. Satellite and cable networks reuse service ids, so the
 * transport stream or the name must agree too. A channel that differs in both is joined when it leaves its old place.
 */
function ownerFinder(lineup: StoredLineup, multiplexId: string): (place: Place) => number {
  const routesOf = new Map(lineup.multiplexes.map(({ id, routes }) => [id, routes]))
  const ownRoutes = routesOf.get(multiplexId) ?? []
  return ({ service, description: { name } }) =>
    lineup.channels.findIndex(({ places }) =>
      places.some(
        (other) =>
          other.service.serviceId === service.serviceId &&
          other.service.originalNetworkId === service.originalNetworkId &&
          (other.service.transportStreamId === service.transportStreamId ||
            (name !== '' && other.description.name === name)) &&
          !areSeparateStreams(ownRoutes, routesOf.get(other.multiplexId) ?? []),
      ),
    )
}

/** Brings the channels into line with the services that a multiplex carries (§9.4.3.4). */
export function reconcile(lineup: StoredLineup, sighting: Sighting): StoredChannel[] {
  const { multiplexId, carriage, now } = sighting
  const { originalNetworkId, transportStreamId } = carriage
  const services = carriage.serviceIds.map((serviceId) => ({ originalNetworkId, transportStreamId, serviceId }))
  const unplaced = new Map(services.map((service) => [identityOf(service), service]))

  const channels = mapPlaces(lineup.channels, (place) => {
    if (place.multiplexId !== multiplexId) return place
    const service = unplaced.get(identityOf(place.service))
    unplaced.delete(identityOf(place.service))
    if (service) return placeSeen(service, place, sighting)
    return carriage.complete ? placeMissed(place, sighting) : place
  })

  const findOwner = ownerFinder(lineup, multiplexId)
  const takenIds = new Set(channels.flatMap(({ id, formerIds }) => [id, ...formerIds]))
  for (const service of unplaced.values()) {
    const place = placeSeen(service, undefined, sighting)
    const at = findOwner(place)
    const owner = channels[at]
    if (owner) channels[at] = { ...owner, places: [...owner.places, place] }
    else {
      const id = freeId(serviceKey(service), takenIds)
      channels.push({ id, formerIds: [], addedAt: now, places: [place], label: null, favourite: false, hidden: null })
    }
  }
  return channels
}
