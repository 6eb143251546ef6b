import { UserError } from '@shared/messages'
import { canReceive, LIST_SIZE_LIMIT } from '@shared/scan'
import type { Dishes, ScanPlan } from '@shared/scan-plan'
import type { SourceConfig } from '@shared/source'
import type { Tuning } from '@shared/tuning'
import { bandPlan, type BandPlan } from '../../lineup/band-plans'
import { homeTransponders } from '../../lineup/home-transponders'
import type { Lineup } from '../../lineup/lineup'
import type { ListEntry } from '../../lineup/lists/entry'
import { withDishes } from '../../lineup/lists/list-tunings'
import { readList } from '../../lineup/lists/read-list'
import { fetchDocument } from '../../sources/http/request'
import type { Source } from '../../sources/source'

/** Where a scan starts. */
export interface Itinerary extends BandPlan {
  /** The list whose order and numbers the channels are to take. */
  order: ListEntry[]
}

interface Surroundings {
  config: SourceConfig
  source: Source
  lineup: Lineup
}

function only(tunings: Tuning[]): Itinerary {
  return { tunings, lastResorts: [], order: [] }
}

function fromList(name: string, content: Uint8Array, dishes: Dishes, adoptOrder: boolean): Itinerary {
  const entries = withDishes(name, readList(name, content).entries, dishes)
  return { ...only(entries.map(({ tuning }) => tuning)), order: adoptOrder ? entries.filter(({ name }) => name) : [] }
}

async function fromSource({ config, source }: Surroundings): Promise<Itinerary> {
  if (source.listMultiplexes) return only(await source.listMultiplexes())
  if (config.kind !== 'satip' || !config.playlistUrl) throw new UserError('scan.noOwnList', { source: config.name })
  const { body } = await fetchDocument(new URL(config.playlistUrl), LIST_SIZE_LIMIT / 2 ** 20)
  return fromList(config.playlistUrl, body, [], false)
}

function fromLineup({ config, lineup }: Surroundings): Itinerary {
  const routes = lineup.multiplexes().flatMap((multiplex) => multiplex.routes)
  const tunings = routes.filter(({ sourceId }) => sourceId === config.id).map(({ tuning }) => tuning)
  if (tunings.length === 0) throw new UserError('scan.noneKnown', { source: config.name })
  return only(tunings)
}

function follow(plan: ScanPlan, surroundings: Surroundings): Itinerary | Promise<Itinerary> {
  switch (plan.kind) {
    case 'band':
      return { ...bandPlan(plan.band), order: [] }
    case 'satellites':
      return only(plan.dishes.flatMap(({ satellite, position }) => homeTransponders(satellite, position)))
    case 'list':
      return fromList(plan.file.name, Buffer.from(plan.file.base64, 'base64'), plan.dishes, plan.adoptOrder)
    case 'single':
      return only([plan.tuning])
    case 'source':
      return fromSource(surroundings)
    case 'known':
      return fromLineup(surroundings)
  }
}

/** Rejects with a `UserError` if the plan leaves the source nothing to try. */
export async function itineraryOf(plan: ScanPlan, surroundings: Surroundings): Promise<Itinerary> {
  const { name, systems } = surroundings.config
  const itinerary = await follow(plan, surroundings)
  if (itinerary.tunings.some(({ system }) => canReceive(systems, system))) return itinerary
  throw new UserError('scan.nothingToTry', { source: name })
}
