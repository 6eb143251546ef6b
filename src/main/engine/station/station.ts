import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { PlannedBooking } from '@shared/booking'
import type { Message } from '@shared/messages'
import { HOUR, SECOND, type Instant } from '@shared/time'
import type { Guide } from '../../guide/guide'
import { GuideDays } from '../../guide/guide-days'
import { NO_SERVICE_EXTRAS, ServiceExtras } from '../../guide/service-extras'
import { SERVICE_EXTRAS_FORMAT } from '../../guide/service-extras-format'
import { Lineup } from '../../lineup/lineup'
import { Backlogs } from '../../recording/backlog'
import type { Library } from '../../recording/library'
import { BUFFER_FOLDER } from '../../recording/rolling-buffer'
import type { Resources } from '../../schedule/place-bookings'
import { Reminders } from '../../schedule/reminders'
import { openScheduleFiles, Schedule, type PlacedBooking, type ScheduleFiles } from '../../schedule/schedule'
import type { DecodingOptions } from '../../si/multiplex'
import { contextMaker } from '../../si/standards'
import type { Reception } from '../../sources/reception'
import type { Source } from '../../sources/source'
import { TunerPool } from '../../sources/tuner-pool'
import { StateFile } from '../../storage/state-file'
import { ChannelListings } from '../channel-listings'
import { EmergencyWarnings } from '../emergency-warnings'
import { every } from '../every'
import type { Notices } from '../notices'
import type { RecordingPreferences } from '../preferences'
import { XmltvSubscription } from '../xmltv-subscription'
import { BroadcastClock } from './broadcast-clock'
import { GuideCollector } from './guide-collector'
import { GuideKeeper } from './guide-keeper'
import { Lookout } from './lookout'
import { Runner } from './runner'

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
  readonly emergencies = new EmergencyWarnings()
  readonly guide: Guide
  readonly guideDays: GuideDays
  readonly schedule: Schedule
  readonly runner: Runner
  readonly lookout: Lookout

  private readonly collector: GuideCollector
  private readonly due = { following: every(SECOND), planning: every(20 * SECOND) }
  private changed = { guide: false, lineup: false }
  private loaded = false

  private constructor(
    private readonly options: StationOptions,
    private readonly keeper: GuideKeeper,
    readonly clock: BroadcastClock,
    readonly listings: ChannelListings,
    readonly lineup: Lineup,
    scheduleFiles: ScheduleFiles,
    readonly reminders: Reminders,
    readonly extras: ServiceExtras,
    readonly xmltv: XmltvSubscription,
  ) {
    const { pool, backlogs } = this
    const { preferences, library, notices } = options
    const common = { clock, lineup, listings, library, notices, now: () => clock.now() }
    this.guide = keeper.broadcast
    this.guideDays = new GuideDays(keeper.filled)
    this.collector = new GuideCollector(pool, lineup)
    this.schedule = new Schedule(scheduleFiles, {
      ...common,
      resources: () => this.resources(),
      recording: () => this.runner.recording(),
    })
    const planned = { ...common, schedule: this.schedule, settings: () => preferences.value }
    this.runner = new Runner({ ...planned, pool, backlogs })
    this.lookout = new Lookout({ ...planned, collector: this.collector, runner: this.runner })

    listings.setChannels(lineup.channels())
    lineup.changed.on(() => {
      listings.setChannels(lineup.channels())
      this.changed.lineup = true
    })
    keeper.filled.changed.on(() => (this.changed.guide = true))
    pool.opened.on((reception) => this.listen(reception))
  }

  /** It can then show its channels and bookings. It must `load` before it is ticked or changed. */
  static async open(options: StationOptions): Promise<Station> {
    const { folder, notices } = options
    const report = (problem: Message): void => notices.tell('error', problem)
    const keeper = new GuideKeeper(join(folder, 'guide.cache'))
    const clock = new BroadcastClock(options.clock)
    const listings = new ChannelListings(keeper.filled)
    const extrasPath = join(folder, 'service-extras.json')
    const station = new Station(
      options,
      keeper,
      clock,
      listings,
      await Lineup.open(join(folder, 'lineup.json'), report),
      await openScheduleFiles(folder, report),
      await Reminders.open(folder, listings, report),
      new ServiceExtras(await StateFile.open(extrasPath, SERVICE_EXTRAS_FORMAT, NO_SERVICE_EXTRAS, report)),
      await XmltvSubscription.open({
        folder,
        guide: keeper.filled,
        listings,
        notices,
        now: () => clock.now(),
        languages: () => options.decodingFor?.(null).textPolicy?.({}).languages ?? [],
      }),
    )
    await station.runner.recover()
    return station
  }

  /** Reads the cached guide, which takes seconds for a satellite's, and plans by it. */
  async load(): Promise<void> {
    const { decodingFor, preferences } = this.options
    await this.keeper.load(contextMaker(decodingFor), this.clock.now())
    await this.xmltv.load()
    const staleBuffers = join(preferences.value.recordingsFolder, BUFFER_FOLDER)
    await rm(staleBuffers, { recursive: true, force: true }).catch(() => undefined)
    this.loaded = true
    await this.schedule.prepare()
    this.wake()
  }

  /** By the stored bookings alone. */
  isNearRecording(): boolean {
    return this.schedule.plan.some(({ placement }) => placement.window.from < this.clock.now() + HOUR)
  }

  setSources(sources: Source[]): void {
    this.pool.setSources(sources)
    this.wake()
  }

  /** Looks at everything afresh, as after sleep or a change of settings. */
  wake(): void {
    this.collector.hurry()
    // Half a guide would make booked programmes look vanished.
    if (this.loaded) this.schedule.refresh()
    else this.schedule.place()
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
    this.keeper.tick(now)
    if (this.due.following(now)) this.followChanges(now)
    this.runner.tick()
    this.xmltv.tick(now)
    this.collector.tick(now)
    this.pool.tick(now)
    this.lookout.tick(now)
  }

  describeBooking({ booking, placement }: PlacedBooking): PlannedBooking {
    const { id, channelId, channelName, title, start, duration, event, margins, priority, ruleId, vanished } = booking
    const shown = { id, channelId, channelName, title, start, duration, event, margins, priority, ruleId, vanished }
    return { ...shown, placement, ...this.runner.activity(id) }
  }

  /** Resolves when the disk has caught up. */
  async settled(): Promise<void> {
    await this.lookout.settled()
    await this.runner.settled()
    await Promise.all([this.keeper, this.schedule, this.lineup, this.extras].map((part) => part.settled()))
  }

  async close(): Promise<void> {
    await this.runner.close()
    await this.xmltv.close()
    await this.pool.close()
    this.keeper.save(this.clock.now())
    await this.settled()
    this.options.notices.warnOnly('station.', [])
  }

  /** Some channel's guide changes all the time, and seldom a booking with it. */
  private followChanges(now: Instant): void {
    const { guide, lineup } = this.changed
    this.changed = { guide: false, lineup: false }
    if (this.due.planning(now) || lineup) this.schedule.refresh()
    else if (guide) this.schedule.followGuide()
  }

  private resources(): Resources {
    return {
      tuners: this.pool.tuners(),
      multiplexOf: (channelId) => this.lineup.multiplexOf(channelId),
      tunerInUse: (bookingId) => this.runner.tunerInUse(bookingId),
      margins: this.options.preferences.value.margins,
    }
  }

  private listen(reception: Reception): void {
    const { multiplex, target } = reception
    this.configure(reception)
    this.guide.follow(multiplex)
    this.clock.listen(target.id, multiplex)
    this.emergencies.listen(target.id, multiplex)
    this.extras.listen(multiplex)
    multiplex.tables.on((table) => {
      if (table.kind !== 'eit') this.lineup.absorb(table, target)
    })
  }

  /** A multiplex that several sources receive is read as the first of them says, whichever tuner it gets. */
  private configure({ multiplex, target }: Reception): void {
    multiplex.configure(this.options.decodingFor?.(target.routes[0]?.sourceId ?? null) ?? {})
  }
}
