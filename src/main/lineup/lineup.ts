import { isDeepStrictEqual } from 'node:util'
import type { Channel, LineupEntry } from '@shared/channel'
import { Emitter } from '@shared/emitter'
import type { Instant } from '@shared/time'
import type { Table } from '../si/tables'
import type { MultiplexTarget, Route } from '../sources/reception'
import { StateFile, type Report } from '../storage/state-file'
import type { Edit } from './edits'
import { addUntried, fileRoute, findTwin, withRoutes } from './multiplexes'
import { withNetwork } from './network-changes'
import { assignNumbers } from './numbering'
import { indexMultiplexes, withBestPlace } from './places'
import { reconcile, withListings } from './reconcile'
import { sameAttempt } from './same-tuning'
import { ServiceCatalogue, type Carriage } from './service-catalogue'
import { EMPTY_LINEUP, lineupSchema, type StoredLineup, type StoredMultiplex, type StoredRoute } from './stored'
import { joinSuccessors } from './succession'
import { viewOf, type LineupView } from './view'

export { serviceIdsSchema } from './stored'

/** Only multiplexes that are being received need their tables, and a satellite has a hundred others. */
const CATALOGUES_KEPT = 32

/** What a scan found on one route. */
export interface Finding {
  route: Route
  quality: number | null
  catalogue: ServiceCatalogue
}

/** The multiplexes that the user's tuners receive, and the channels on them, kept up by IEC 62216 §9.4. */
export class Lineup {
  readonly changed = new Emitter()
  /** A channel has left its multiplex, and may have moved to another. */
  readonly channelMissed = new Emitter()
  private readonly catalogues = new Map<string, ServiceCatalogue>()
  private currentView: LineupView | null = null

  private constructor(
    private readonly file: StateFile<StoredLineup>,
    private readonly now: () => Instant,
  ) {}

  static async open(path: string, report: Report, now: () => Instant = Date.now): Promise<Lineup> {
    return new Lineup(await StateFile.open(path, { version: 1, schema: lineupSchema }, EMPTY_LINEUP, report), now)
  }

  /** Those that some source receives, hidden ones too, in the order in which they are shown. */
  channels(): Channel[] {
    return this.view.channels
  }

  entries(): LineupEntry[] {
    return this.view.entries
  }

  get region(): string | null {
    return this.state.region
  }

  multiplexes(): MultiplexTarget[] {
    return this.view.multiplexes
  }

  /** Where to receive a channel; null if no source does. */
  multiplexOf(channelId: string): MultiplexTarget | null {
    return this.view.homes.get(channelId)?.target ?? null
  }

  /** Its PMT's PID and those of its streams, as last seen. */
  pidsOf(channelId: string): number[] | null {
    return this.view.homes.get(channelId)?.pids ?? null
  }

  /** Whether the multiplex's services and their numbers are known. */
  isSurveyed(multiplexId: string): boolean {
    return this.multiplex(multiplexId)?.surveyed ?? false
  }

  addRoutes(routes: Route[]): void {
    this.commit({ ...this.state, multiplexes: addUntried(this.state.multiplexes, routes) })
  }

  /** Its channels are kept out of sight, so that bookings find them again if a source returns. */
  removeSource(sourceId: string): void {
    this.changeRoutes((route) => (route.sourceId === sourceId ? [] : [route]))
  }

  /** Notes whether a route has a signal. One that has none goes behind the others, and its channels stay. */
  noteSignal(tried: Route, hasSignal: boolean): void {
    const isNews = (route: StoredRoute): boolean =>
      route.silent === hasSignal && route.sourceId === tried.sourceId && sameAttempt(route.tuning, tried.tuning)
    if (!this.state.multiplexes.some(({ routes }) => routes.some(isNews))) return
    this.changeRoutes((route) => [isNews(route) ? { ...route, silent: !hasSignal } : route])
  }

  /** Takes in a table that came on the given multiplex. */
  absorb(table: Table, from: MultiplexTarget): void {
    const multiplex = this.multiplex(from.id)
    if (!multiplex) return
    const catalogue = this.catalogues.get(from.id) ?? new ServiceCatalogue()
    if (!catalogue.add(table)) return
    this.keep(from.id, catalogue)
    const carriage = catalogue.carriage()
    if (!carriage?.described) return

    const twin = multiplex.ids === null && carriage.complete && findTwin(this.state, multiplex.routes, carriage)
    if (twin) return this.merge(multiplex, twin)
    const updated = this.withServices(this.state, from.id, carriage, catalogue)
    this.commit(withNetwork(updated, from.id, catalogue, this.now()))
  }

  /** Takes in what a scan found. Channels move to their best reception, but for those `inUse`. */
  receive({ route, quality, catalogue }: Finding, inUse: ReadonlySet<string> = new Set()): void {
    const carriage = catalogue.carriage()
    if (!carriage) return
    const { multiplexes, id } = fileRoute(this.state, { ...route, quality, silent: false }, carriage)
    const surveyed = multiplexes.map((one) => (one.id === id ? { ...one, surveyed: true } : one))
    this.keep(id, catalogue)
    // A PAT alone is no evidence against an SDT that was seen before (§9.4.5.2).
    const known = this.multiplex(id)?.ids
    const sdtMissed = !carriage.described && known && known.originalNetworkId !== 0
    const filed = { ...this.state, multiplexes: surveyed }
    const updated = sdtMissed ? filed : this.withServices(filed, id, carriage, catalogue)
    const index = indexMultiplexes(updated.multiplexes)
    const isFree = (ids: string[]): boolean => !ids.some((one) => inUse.has(one))
    const channels = updated.channels.map((one) => withBestPlace(one, index, isFree([one.id, ...one.formerIds])))
    this.commit({ ...updated, channels })
  }

  /** Resolves when the change is on the disk. */
  edit(edit: Edit): Promise<void> {
    const saved = this.file.set(this.tidied(edit(this.state, this.view)))
    this.announce()
    return saved
  }

  settled(): Promise<void> {
    return this.file.settled()
  }

  private get state(): StoredLineup {
    return this.file.value
  }

  private get view(): LineupView {
    return (this.currentView ??= viewOf(this.state, this.now()))
  }

  private multiplex(id: string): StoredMultiplex | undefined {
    return this.state.multiplexes.find((multiplex) => multiplex.id === id)
  }

  private keep(multiplexId: string, catalogue: ServiceCatalogue): void {
    this.catalogues.delete(multiplexId)
    this.catalogues.set(multiplexId, catalogue)
    for (const id of [...this.catalogues.keys()].slice(0, -CATALOGUES_KEPT)) this.catalogues.delete(id)
  }

  private changeRoutes(change: (route: StoredRoute) => StoredRoute[]): void {
    const multiplexes = this.state.multiplexes.map((one) => withRoutes(one, one.routes.flatMap(change)))
    this.commit({ ...this.state, multiplexes: multiplexes.filter(({ ids, routes }) => ids || routes.length > 0) })
  }

  private merge(newcomer: StoredMultiplex, twin: StoredMultiplex): void {
    const multiplexes = this.state.multiplexes
      .filter((one) => one !== newcomer)
      .map((one) => (one === twin ? withRoutes(twin, [...twin.routes, ...newcomer.routes]) : one))
    this.catalogues.delete(newcomer.id)
    this.commit({ ...this.state, multiplexes })
  }

  private withServices(
    lineup: StoredLineup,
    id: string,
    carriage: Carriage,
    catalogue: ServiceCatalogue,
  ): StoredLineup {
    const { originalNetworkId, transportStreamId } = carriage
    const otherCatalogues = [...this.catalogues.values()].filter((other) => other !== catalogue)
    const channels = reconcile(lineup, { multiplexId: id, carriage, catalogue, otherCatalogues, now: this.now() })
    return {
      ...lineup,
      channels: withListings(channels, id, catalogue),
      multiplexes: lineup.multiplexes.map((one) =>
        one.id === id ? { ...one, ids: { originalNetworkId, transportStreamId } } : one,
      ),
    }
  }

  private tidied(lineup: StoredLineup): StoredLineup {
    const index = indexMultiplexes(lineup.multiplexes)
    const channels = joinSuccessors(lineup.channels, this.now()).map((one) => withBestPlace(one, index, false))
    return { ...lineup, channels: assignNumbers(channels, index, lineup.region) }
  }

  private commit(lineup: StoredLineup): void {
    if (isDeepStrictEqual(lineup, this.state)) return
    const countAbsent = (): number => this.state.channels.filter(({ places }) => places[0].absence).length
    const absentBefore = countAbsent()
    this.file.setSoon(this.tidied(lineup))
    this.announce()
    if (countAbsent() > absentBefore) this.channelMissed.emit()
  }

  private announce(): void {
    this.currentView = null
    this.changed.emit()
  }
}
