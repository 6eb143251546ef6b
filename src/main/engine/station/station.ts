import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { PlannedBooking } from '@shared/booking'
import { explain, message, type Message } from '@shared/messages'
import { lengthOfTime } from '@shared/messages/length'
import { DAY, HOUR, MINUTE, SECOND, type Instant } from '@shared/time'
import { Guide } from '../../guide/guide'
import { loadGuideCache, saveGuideCache } from '../../guide/guide-cache'
import { GuideDays } from '../../guide/guide-days'
import { NO_SERVICE_EXTRAS, SERVICE_EXTRAS_FORMAT, ServiceExtras } from '../../guide/service-extras'
import { FilledGuide } from '../../guide/xmltv/filled-guide'
import { Lineup } from '../../lineup/lineup'
import { Backlogs } from '../../recording/backlog'
import type { Library } from '../../recording/library'
import { BUFFER_FOLDER } from '../../recording/rolling-buffer'
import type { Resources } from '../../schedule/place-bookings'
import { Reminders } from '../../schedule/reminders'
import { Schedule, type PlacedBooking } from '../../schedule/schedule'
import type { DecodingOptions } from '../../si/multiplex'
import { contextMaker } from '../../si/standards'
import type { Reception } from '../../sources/reception'
import type { Source } from '../../sources/source'
import { TunerPool } from '../../sources/tuner-pool'
import { freeSpace, requireWritableFolder } from '../../storage/folders'
import { StateFile } from '../../storage/state-file'
import { ChannelListings } from '../channel-listings'
import { EmergencyWarnings } from '../emergency-warnings'
import { every } from '../every'
import type { Notices } from '../notices'
import type { RecordingPreferences } from '../preferences'
import { XmltvSubscription } from '../xmltv-subscription'
import { BroadcastClock } from './broadcast-clock'
import { GuideCollector } from './guide-collector'
import { Runner } from './runner'
import { forecastSpace, SPACE_RESERVE, type Forecast } from './space-watch'

/** What has just been on stays in the guide this long. */
const PAST_KEPT = 6 * HOUR

export interface StationOptions {
  /** Holds its line-up, schedule and guide cache. */
  folder: string
  preferences: RecordingPreferences
  library: Library
  notices: Notices
  /** The computer's clock. */
  clock: () => Instant
  /** The user's standard and text settings for a source. */
  decodingFor?: (sourceId: string | null) => DecodingOptions
}

/** A set of tuners with its channels, guide and schedule: the user's own, or the demo's. It acts only in `tick`. */
export class Station {
  readonly pool = new TunerPool()
  readonly backlogs = new Backlogs()
  readonly guideDays: GuideDays
  readonly listings: ChannelListings
  readonly clock: BroadcastClock
  space: Forecast = { free: null, needed: 0, neededSoon: 0, warning: null }
  schedule!: Schedule
  reminders!: Reminders
  runner!: Runner
  xmltv!: XmltvSubscription
  extras!: ServiceExtras
  readonly emergencies = new EmergencyWarnings()

  private readonly filledGuide: FilledGuide
  private readonly collector: GuideCollector
  private readonly due = {
    planning: every(SECOND),
    replanning: every(20 * SECOND),
    space: every(5 * SECOND),
    housekeeping: every(MINUTE),
  }
  private planIsStale = true
  private cacheIsStale = false
  private chores: Promise<unknown> = Promise.resolve()

  private constructor(
    private readonly options: StationOptions,
    readonly lineup: Lineup,
    readonly guide: Guide,
  ) {
    this.clock = new BroadcastClock(options.clock)
    this.collector = new GuideCollector(this.pool, lineup)
    this.filledGuide = new FilledGuide(guide)
    this.guideDays = new GuideDays(this.filledGuide)
    this.listings = new ChannelListings(this.filledGuide)
    this.listings.setChannels(lineup.channels())
    lineup.changed.on(() => {
      this.listings.setChannels(lineup.channels())
      this.planIsStale = true
    })
    guide.changed.on(() => (this.cacheIsStale = true))
    this.filledGuide.changed.on(() => (this.planIsStale = true))
    this.pool.opened.on((reception) => {
      const { multiplex } = reception
      this.configure(reception)
      guide.follow(multiplex)
      this.clock.listen(reception.target.id, multiplex)
      this.emergencies.listen(reception.target.id, multiplex)
      this.extras.listen(multiplex)
      multiplex.tables.on((table) => {
        if (table.kind !== 'eit') lineup.absorb(table, reception.target)
      })
    })
  }

  static async open(options: StationOptions): Promise<Station> {
    const { folder, preferences, library, notices } = options
    const report = (problem: Message): void => notices.tell('error', problem)
    const guide = new Guide()
    const station = new Station(options, await Lineup.open(join(folder, 'lineup.json'), report), guide)
    const { pool, lineup, listings } = station
    const now = (): Instant => station.clock.now()
    const resources = (): Resources => ({
      tuners: pool.tuners(),
      multiplexOf: (channelId) => lineup.multiplexOf(channelId),
      tunerInUse: (bookingId) => station.runner.tunerInUse(bookingId),
      margins: preferences.value.margins,
    })
    const schedule = await Schedule.open(
      folder,
      { listings, now, resources, recording: () => station.runner.recording() },
      report,
    )
    station.schedule = schedule
    station.reminders = await Reminders.open(folder, listings, report)
    const extrasPath = join(folder, 'service-extras.json')
    station.extras = new ServiceExtras(
      await StateFile.open(extrasPath, SERVICE_EXTRAS_FORMAT, NO_SERVICE_EXTRAS, report),
    )
    station.runner = new Runner({
      pool,
      backlogs: station.backlogs,
      clock: station.clock,
      lineup,
      listings,
      schedule,
      library,
      notices,
      now,
      settings: () => preferences.value,
    })

    await loadGuideCache(station.cachePath, guide, contextMaker(options.decodingFor))
    const languages = (): readonly string[] => options.decodingFor?.(null).textPolicy?.({}).languages ?? []
    station.xmltv = await XmltvSubscription.open({
      folder,
      guide: station.filledGuide,
      listings,
      notices,
      now,
      languages,
    })
    await station.runner.recover()
    await rm(join(preferences.value.recordingsFolder, BUFFER_FOLDER), { recursive: true, force: true }).catch(
      () => undefined,
    )
    return station
  }

  setSources(sources: Source[]): void {
    this.pool.setSources(sources)
    this.wake()
  }

  /** Looks at everything afresh, as after sleep or a change of settings. */
  wake(): void {
    this.collector.hurry()
    this.schedule.refresh()
  }

  /** Applies changed text settings: to the guide at once, and to channel names as their tables come round. */
  async decodeAgain(): Promise<void> {
    for (const reception of this.pool.inUse()) this.configure(reception)
    this.collector.hurry()
    await this.guide.decodeAgain(contextMaker(this.options.decodingFor))
  }

  /** Call it several times a second. */
  tick(): void {
    const now = this.clock.now()
    if (this.due.housekeeping(now)) this.keepHouse(now)
    if (this.due.planning(now) && (this.due.replanning(now) || this.planIsStale)) {
      this.planIsStale = false
      this.schedule.refresh()
    }
    this.runner.tick()
    this.xmltv.tick(now)
    this.collector.tick(now)
    this.pool.tick(now)
    if (this.due.space(now)) {
      this.warn(now)
      this.chore(() => this.checkSpace())
    }
  }

  describeBooking({ booking, placement }: PlacedBooking): PlannedBooking {
    const { id, channelId, channelName, title, start, duration, event, margins, priority, ruleId, vanished } = booking
    const shown = { id, channelId, channelName, title, start, duration, event, margins, priority, ruleId, vanished }
    return { ...shown, placement, ...this.runner.activity(id) }
  }

  /** Resolves when the disk has caught up. */
  async settled(): Promise<void> {
    await this.chores
    await this.runner.settled()
    await Promise.all([this.schedule.settled(), this.lineup.settled(), this.extras.settled()])
  }

  async close(): Promise<void> {
    await this.runner.close()
    await this.xmltv.close()
    await this.pool.close()
    this.saveCache()
    await this.settled()
    this.options.notices.warnOnly('station.', [])
  }

  private get cachePath(): string {
    return join(this.options.folder, 'guide.cache')
  }

  /** A multiplex that several sources receive is read as the first of them says, whichever tuner it gets. */
  private configure({ multiplex, target }: Reception): void {
    multiplex.configure(this.options.decodingFor?.(target.routes[0]?.sourceId ?? null) ?? {})
  }

  private keepHouse(now: Instant): void {
    this.guide.expire(now - PAST_KEPT)
    this.filledGuide.expire(now - PAST_KEPT)
    this.saveCache()
    const { notices, preferences } = this.options
    const isSoon = ({ placement }: PlacedBooking): boolean =>
      placement.tunerId !== null && placement.window.from < now + DAY
    this.chore(async () => {
      const checked = this.schedule.plan.some(isSoon) ? requireWritableFolder(preferences.value.recordingsFolder) : null
      notices.warn('station.folder', (await checked?.then(() => null, explain)) ?? null)
    })
  }

  private saveCache(): void {
    if (!this.cacheIsStale) return
    this.cacheIsStale = false
    // The broadcast refills the guide, so a cache that cannot be saved costs only time.
    this.chore(() => saveGuideCache(this.cachePath, this.guide).catch(() => undefined))
  }

  private async checkSpace(): Promise<void> {
    const { preferences, library, notices } = this.options
    const folder = preferences.value.recordingsFolder
    const free = await freeSpace(folder)
    const facts = { plan: this.schedule.plan, recordings: library.list(), listings: this.listings, folder, free }
    this.space = forecastSpace(facts, this.clock.now())
    notices.warn('station.space', this.space.warning)
    if (free !== null && free < SPACE_RESERVE) this.runner.stopAll(message('timeline.diskNearlyFull', { folder }))
  }

  private warn(now: Instant): void {
    const { notices } = this.options
    const seconds = Math.round(Math.abs(this.clock.correction) / SECOND)
    notices.warn('station.clock', seconds > 0 ? message('clock.wrong', { length: lengthOfTime(seconds) }) : null)

    // One multiplex out of reach is common; all of them is a fault of the source.
    const problems = this.lineup.multiplexes().map(({ id }) => this.collector.problems.get(id))
    notices.warn('station.reception', problems.every(Boolean) ? (problems[0] ?? null) : null)

    const lost = this.schedule.plan.filter(
      ({ placement }) => placement.outcome === 'conflict' && placement.programme.from < now + DAY,
    )
    notices.warnOnly(
      'station.conflict.',
      lost.map(({ booking: { id, title, start }, placement }) => [
        id,
        message('plan.willNotRecord', { title, time: { instant: start, show: 'date' }, cause: placement.reason ?? '' }),
      ]),
    )
  }

  private chore(work: () => Promise<void>): void {
    this.chores = this.chores.then(work).catch((error: unknown) => this.options.notices.tell('error', explain(error)))
  }
}
