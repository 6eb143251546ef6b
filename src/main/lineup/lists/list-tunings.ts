import { UserError } from '@shared/messages'
import type { ListSummary } from '@shared/scan'
import type { Dishes } from '@shared/scan-plan'
import type { Tuning } from '@shared/tuning'
import { distinctTunings } from '../same-tuning'
import type { ListEntry } from './entry'
import type { ChannelList } from './read-list'

const PROBLEMS_SHOWN = 100

function satellitesIn(entries: ListEntry[]): string[] {
  return [...new Set(entries.flatMap(({ satellite }) => satellite ?? []))]
}

export function summarise({ entries, problems }: ChannelList): ListSummary {
  const bySatellite = new Map<string | undefined, Tuning[]>()
  for (const { satellite, tuning } of entries) {
    if (!bySatellite.has(satellite)) bySatellite.set(satellite, [])
    bySatellite.get(satellite)!.push(tuning)
  }
  return {
    multiplexCount: [...bySatellite.values()].flatMap(distinctTunings).length,
    channelCount: entries.filter(({ name }) => name !== undefined).length,
    satellites: satellitesIn(entries),
    problemCount: problems.length,
    problems: problems.slice(0, PROBLEMS_SHOWN),
  }
}

/** Gives satellite entries their DiSEqC positions, and leaves out those of satellites that no dish points at. */
export function withDishes(name: string, entries: ListEntry[], dishes: Dishes): ListEntry[] {
  const satellites = satellitesIn(entries)
  if (dishes.length === 0 && satellites.length > 1) {
    throw new UserError('list.severalSatellites', { name, satellites: satellites.join(', ') })
  }
  return entries.flatMap((entry) => {
    const { satellite, tuning } = entry
    if (satellite === undefined || dishes.length === 0 || !('position' in tuning)) return entry
    const dish = dishes.find((one) => one.satellite === satellite) ?? (satellite === '' ? dishes[0] : undefined)
    return dish ? { ...entry, tuning: { ...tuning, position: dish.position } } : []
  })
}
