import type { Instant } from '@shared/time'
import { addUntried, sameIds } from './multiplexes'
import { tuningsInNit } from './nit-tunings'
import { mapPlaces } from './reconcile'
import type { ServiceCatalogue } from './service-catalogue'
import type { StoredLineup } from './stored'

/** Follows a multiplex's own NIT to multiplexes and frequencies that have come or gone (IEC 62216 §9.4.3). */
export function withNetwork(
  lineup: StoredLineup,
  from: string,
  catalogue: ServiceCatalogue,
  now: Instant,
): StoredLineup {
  const network = catalogue.network()
  if (!network) return lineup
  const { routes } = lineup.multiplexes.find(({ id }) => id === from)!
  const announced = routes.flatMap(({ sourceId, tuning }) =>
    tuningsInNit(network, tuning, catalogue.carriage(), { alternatives: false }).map((other) => ({
      sourceId,
      tuning: other,
    })),
  )

  // §9.4.3.1.1 lets a multiplex go with its entry in the NIT. NITs are often incomplete, so it must be silent too.
  const streams = network.flatMap(({ transportStreams }) => transportStreams)
  const closed = lineup.multiplexes.filter(
    (one) =>
      one.routes.length > 0 &&
      one.routes.every(({ silent }) => silent) &&
      !streams.some((ids) => sameIds(one.ids, ids)),
  )
  const closedIds = new Set(closed.map(({ id }) => id))
  const channels = mapPlaces(lineup.channels, (place) =>
    closedIds.has(place.multiplexId) && place.listing?.networkId === network[0]!.networkId
      ? { ...place, absence: { since: place.absence?.since ?? now, gone: true } }
      : place,
  )
  const multiplexes = lineup.multiplexes.map((one) => (one.id === from ? { ...one, surveyed: true } : one))
  return { ...lineup, channels, multiplexes: addUntried(multiplexes, announced) }
}
