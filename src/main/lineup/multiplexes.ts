import { describeTuning } from '../sources/describe-tuning'
import type { Route } from '../sources/reception'
import { sameChannel } from './same-tuning'
import type { Carriage, MultiplexIds } from './service-catalogue'
import { freeId, type StoredLineup, type StoredMultiplex, type StoredRoute } from './stored'

export function sameRoute(a: Route, b: Route): boolean {
  return a.sourceId === b.sourceId && sameChannel(a.tuning, b.tuning)
}

export function sameIds(a: MultiplexIds | null, b: MultiplexIds): boolean {
  return a?.originalNetworkId === b.originalNetworkId && a.transportStreamId === b.transportStreamId
}

/** Higher is better. A route that was never measured comes after those that were. */
export function meritOf({ silent, quality }: StoredRoute): number {
  return silent ? -1 : (quality ?? 0)
}

export function withRoutes(multiplex: StoredMultiplex, routes: StoredRoute[]): StoredMultiplex {
  return { ...multiplex, routes: [...routes].sort((a, b) => meritOf(b) - meritOf(a)) }
}

function newMultiplex(route: StoredRoute, others: StoredMultiplex[]): StoredMultiplex {
  const id = freeId(describeTuning(route.tuning), new Set(others.map((other) => other.id)))
  return { id, ids: null, surveyed: false, routes: [route] }
}

/** Routes that have not been tried. One frequency on two sources is taken for one multiplex until a scan says otherwise. */
export function addUntried(known: StoredMultiplex[], routes: Route[]): StoredMultiplex[] {
  const multiplexes = [...known]
  for (const { sourceId, tuning } of routes) {
    const route = { sourceId, tuning, quality: null, silent: false }
    if (multiplexes.some((one) => one.routes.some((other) => sameRoute(other, route)))) continue
    const at = multiplexes.findIndex((one) => one.routes.some((other) => sameChannel(other.tuning, tuning)))
    const shared = multiplexes[at]
    if (shared) multiplexes[at] = withRoutes(shared, [...shared.routes, route])
    else multiplexes.push(newMultiplex(route, multiplexes))
  }
  return multiplexes
}

/** Streams from one encoder often all have the same ids, so two addresses of one source are never one multiplex. */
export function areSeparateStreams(a: Route[], b: Route[]): boolean {
  const isOtherAddress = (one: Route, other: Route): boolean =>
    one.tuning.system === 'named' && one.sourceId === other.sourceId && !sameRoute(one, other)
  return a.some((one) => b.some((other) => isOtherAddress(one, other)))
}

/** The same multiplex under other routes. Regional versions share their ids, so the services must agree too. */
export function findTwin(lineup: StoredLineup, routes: Route[], carriage: Carriage): StoredMultiplex | undefined {
  const serviceIds = new Set(carriage.serviceIds)
  return lineup.multiplexes.find((multiplex) => {
    if (!sameIds(multiplex.ids, carriage) || areSeparateStreams(routes, multiplex.routes)) return false
    const present = lineup.channels.flatMap(({ places }) =>
      places.filter(({ multiplexId, absence }) => multiplexId === multiplex.id && !absence),
    )
    return present.length === serviceIds.size && present.every(({ service }) => serviceIds.has(service.serviceId))
  })
}

/** Files a route under the multiplex that it was found to deliver, and takes it from any other. */
export function fileRoute(
  lineup: StoredLineup,
  route: StoredRoute,
  carriage: Carriage,
): { multiplexes: StoredMultiplex[]; id: string } {
  const others = ({ routes }: StoredMultiplex): StoredRoute[] => routes.filter((one) => !sameRoute(one, route))
  const former = lineup.multiplexes.find((one) => others(one).length < one.routes.length)
  const unchanged = former && sameIds(former.ids, carriage) ? former : undefined
  const reusable = former && (former.ids === null || others(former).length === 0) ? former : undefined
  const home = unchanged ?? findTwin(lineup, [route], carriage) ?? reusable ?? newMultiplex(route, lineup.multiplexes)
  const multiplexes = [...new Set([...lineup.multiplexes, home])].flatMap((one) => {
    if (one === home) return withRoutes(one, [...others(one), route])
    if (one !== former) return one
    return one.ids === null && others(one).length === 0 ? [] : withRoutes(one, others(one))
  })
  return { multiplexes, id: home.id }
}
