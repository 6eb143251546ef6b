import { explain, message } from '@shared/messages'
import { lengthOfTime } from '@shared/messages/length'
import { DAY, MINUTE, SECOND, type Instant } from '@shared/time'
import type { Lineup } from '../../lineup/lineup'
import type { PlacedBooking } from '../../schedule/schedule'
import { freeSpace, requireWritableFolder } from '../../storage/folders'
import { every } from '../every'
import type { AftermathSurroundings } from './aftermath'
import type { BroadcastClock } from './broadcast-clock'
import type { GuideCollector } from './guide-collector'
import type { Runner } from './runner'
import { forecastSpace, SPACE_RESERVE, type Forecast } from './space-watch'

interface Surroundings extends AftermathSurroundings {
  lineup: Lineup
  clock: BroadcastClock
  collector: GuideCollector
  runner: Runner
}

/** Warns of what would cost a recording: the disk, the clock, reception and conflicts. */
export class Lookout {
  space: Forecast = { free: null, needed: 0, neededSoon: 0, warning: null }
  private readonly due = { folder: every(MINUTE), rest: every(5 * SECOND) }
  private checks: Promise<void> = Promise.resolve()

  constructor(private readonly surroundings: Surroundings) {}

  tick(now: Instant): void {
    if (this.due.folder(now)) this.inTurn(() => this.checkFolder(now))
    if (!this.due.rest(now)) return
    this.checkClock()
    this.checkReception()
    this.checkPlan(now)
    this.inTurn(() => this.checkSpace())
  }

  settled(): Promise<void> {
    return this.checks
  }

  private async checkFolder(now: Instant): Promise<void> {
    const { notices, schedule, settings } = this.surroundings
    const isSoon = ({ placement }: PlacedBooking): boolean =>
      placement.tunerId !== null && placement.window.from < now + DAY
    const checked = schedule.plan.some(isSoon) ? requireWritableFolder(settings().recordingsFolder) : null
    notices.warn('station.folder', (await checked?.then(() => null, explain)) ?? null)
  }

  private async checkSpace(): Promise<void> {
    const { settings, library, listings, notices, schedule, runner, now } = this.surroundings
    const folder = settings().recordingsFolder
    const free = await freeSpace(folder)
    this.space = forecastSpace({ plan: schedule.plan, recordings: library.list(), listings, folder, free }, now())
    notices.warn('station.space', this.space.warning)
    if (free !== null && free < SPACE_RESERVE) runner.stopAll(message('timeline.diskNearlyFull', { folder }))
  }

  private checkClock(): void {
    const { notices, clock } = this.surroundings
    const seconds = Math.round(Math.abs(clock.correction) / SECOND)
    notices.warn('station.clock', seconds > 0 ? message('clock.wrong', { length: lengthOfTime(seconds) }) : null)
  }

  /** One multiplex out of reach is common; all of them is a fault of the source. */
  private checkReception(): void {
    const { notices, lineup, collector } = this.surroundings
    const problems = lineup.multiplexes().map(({ id }) => collector.problems.get(id))
    notices.warn('station.reception', problems.every(Boolean) ? (problems[0] ?? null) : null)
  }

  private checkPlan(now: Instant): void {
    const { notices, schedule } = this.surroundings
    const lost = schedule.plan.filter(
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

  private inTurn(check: () => Promise<void>): void {
    const { notices } = this.surroundings
    this.checks = this.checks.then(check).catch((error: unknown) => notices.tell('error', explain(error)))
  }
}
