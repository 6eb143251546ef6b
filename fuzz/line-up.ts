import { fileRoute } from '@main/lineup/multiplexes'
import { withNetwork } from '@main/lineup/network-changes'
import { assignNumbers } from '@main/lineup/numbering'
import { indexMultiplexes } from '@main/lineup/places'
import { reconcile, withListings } from '@main/lineup/reconcile'
import type { ServiceCatalogue } from '@main/lineup/service-catalogue'
import type { StoredLineup, StoredRoute } from '@main/lineup/stored'
import { joinSuccessors } from '@main/lineup/succession'
import type { Instant } from '@shared/time'

const ROUTE: StoredRoute = {
  sourceId: 'aerial',
  tuning: { system: 'dvbt', frequency: 506e6, bandwidth: 8e6 },
  quality: 1,
  silent: false,
}

/** The steps by which `Lineup` takes in a multiplex, without its file: a write for each input is too slow. */
export function withCatalogue(lineup: StoredLineup, catalogue: ServiceCatalogue, now: Instant): StoredLineup {
  const carriage = catalogue.carriage()
  if (!carriage) return lineup
  const { originalNetworkId, transportStreamId } = carriage
  const { multiplexes, id } = fileRoute(lineup, ROUTE, carriage)
  const sighting = { multiplexId: id, carriage, catalogue, otherCatalogues: [], now }
  const filed = {
    ...lineup,
    channels: withListings(reconcile({ ...lineup, multiplexes }, sighting), id, catalogue),
    multiplexes: multiplexes.map((one) =>
      one.id === id ? { ...one, ids: { originalNetworkId, transportStreamId } } : one,
    ),
  }
  const updated = withNetwork(filed, id, catalogue, now)
  const index = indexMultiplexes(updated.multiplexes)
  return { ...updated, channels: assignNumbers(joinSuccessors(updated.channels, now), index, null) }
}
