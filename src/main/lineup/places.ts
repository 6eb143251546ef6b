import { meritOf } from './multiplexes'
import type { Place, StoredChannel, StoredMultiplex } from './stored'

export type MultiplexIndex = ReadonlyMap<string, StoredMultiplex>

export function indexMultiplexes(multiplexes: StoredMultiplex[]): MultiplexIndex {
  return new Map(multiplexes.map((multiplex) => [multiplex.id, multiplex]))
}

/** What keeps a place from being received, worst last. */
export const OBSTACLES = [null, 'unreachable', 'missing', 'gone', 'noSource'] as const

export function obstacleTo({ multiplexId, absence }: Place, index: MultiplexIndex): (typeof OBSTACLES)[number] {
  const best = index.get(multiplexId)?.routes[0]
  if (!best) return 'noSource'
  if (absence) return absence.gone ? 'gone' : 'missing'
  return best.silent ? 'unreachable' : null
}

/** Whether it is in the list. One that cannot be received for now still is (IEC 62216 §9.4.4.2.5). */
export function isListed({ places: [place] }: StoredChannel, index: MultiplexIndex): boolean {
  const obstacle = obstacleTo(place, index)
  return obstacle !== 'gone' && obstacle !== 'noSource' && place.description.kind !== 'data'
}

export function receptionOf({ multiplexId }: Place, index: MultiplexIndex): StoredMultiplex['routes'][0] | undefined {
  return index.get(multiplexId)?.routes[0]
}

/**
 * Puts a place that works first. It changes from one that works to a better only `byQuality` (§9.4.2.2), since the
 * change would interrupt a recording.
 */
export function withBestPlace(channel: StoredChannel, index: MultiplexIndex, byQuality: boolean): StoredChannel {
  if (channel.places.length === 1) return channel
  const severity = (place: Place): number => OBSTACLES.indexOf(obstacleTo(place, index))
  const merit = (place: Place): number => {
    const route = receptionOf(place, index)
    return byQuality && route ? meritOf(route) : 0
  }
  const [best, ...others] = [...channel.places].sort((a, b) => severity(a) - severity(b) || merit(b) - merit(a))
  return { ...channel, places: [best!, ...others.filter(({ absence }) => !absence?.gone)] }
}
