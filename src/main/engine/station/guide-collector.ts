import type { Message } from '@shared/messages'
import { HOUR, MINUTE, SECOND, type Instant } from '@shared/time'
import type { Lineup } from '../../lineup/lineup'
import { ScheduleProgress } from '../../lineup/schedule-progress'
import type { Multiplex } from '../../si/multiplex'
import type { MultiplexTarget } from '../../sources/reception'
import type { Lease, TunerPool } from '../../sources/tuner-pool'

/** Long enough for a schedule that the SDT does not announce to show itself. */
const SHORTEST_VISIT = 4 * SECOND
/** TS 101 211 §4.4 has the NIT come round within this. */
const SURVEY_TIME = 11 * SECOND
/** The slowest tables of most networks come round within this. */
const QUIET_ENOUGH = 30 * SECOND
const LONGEST_VISIT = 5 * MINUTE
const BETWEEN_VISITS = 20 * MINUTE
/** It doubles with each failure, since a NIT names many multiplexes that are out of reach. */
const AFTER_FAILURE = MINUTE
const LONGEST_AFTER_FAILURE = 4 * HOUR

interface Visit {
  target: MultiplexTarget
  lease: Lease
  /** Time with packets arriving, in all and since the last new section. */
  receivedFor: number
  quietFor: number
  sectionCount: number
}

/** Sends idle tuners round the multiplexes to keep the guide fresh. */
export class GuideCollector {
  /** Why each multiplex's last visit failed. */
  readonly problems = new Map<string, Message>()
  private readonly visits = new Map<string, Visit>()
  private readonly due = new Map<string, Instant>()
  private readonly failures = new Map<string, number>()
  private readonly progress = new WeakMap<Multiplex, ScheduleProgress>()
  private lastTick: Instant | null = null

  constructor(
    private readonly pool: TunerPool,
    private readonly lineup: Lineup,
  ) {
    // A section is reported only once, perhaps to a recording that had the multiplex before a visit began.
    pool.opened.on(({ multiplex }) => {
      const progress = new ScheduleProgress()
      this.progress.set(multiplex, progress)
      multiplex.tables.on((table) => progress.add(table))
    })
    lineup.channelMissed.on(() => this.hurry())
  }

  tick(now: Instant): void {
    const elapsed = Math.min(Math.max(now - (this.lastTick ?? now), 0), SECOND)
    this.lastTick = now
    const multiplexes = this.lineup.multiplexes()
    for (const [id, visit] of this.visits) {
      const pause = multiplexes.some((target) => target.id === id) ? this.follow(visit, elapsed, now) : 0
      if (pause === null) continue
      visit.lease.release()
      this.visits.delete(id)
      this.due.set(id, now + pause)
    }
    const dueAt = ({ id }: MultiplexTarget): Instant => this.due.get(id) ?? 0
    const waiting = multiplexes.filter((target) => !this.visits.has(target.id) && dueAt(target) <= now)
    for (const target of waiting.sort((a, b) => dueAt(a) - dueAt(b))) if (this.hasRoomFor(target)) this.visit(target)
  }

  /** Makes every multiplex due, as after sleep or a change of sources. */
  hurry(): void {
    this.due.clear()
    this.problems.clear()
    this.failures.clear()
  }

  /** One visit for each tuner of a source, and one more that waits its turn. Those of lower rank would give way. */
  private hasRoomFor({ id, routes }: MultiplexTarget): boolean {
    const rivals = [...this.visits.values()].filter(({ lease }) => lease.claim.rank >= this.rankOf(id, 0))
    const visitors = rivals.map(({ lease, target }) => lease.sourceId ?? target.routes[0]?.sourceId)
    const tuners = this.pool.tuners().map(({ sourceId }) => sourceId)
    const count = (ids: (string | undefined)[], sourceId: string): number =>
      ids.filter((one) => one === sourceId).length
    return routes.some(({ sourceId }) => count(visitors, sourceId) <= count(tuners, sourceId))
  }

  private visit(target: MultiplexTarget): void {
    const lease = this.pool.acquire(target, { purpose: 'guide', rank: this.rankOf(target.id, 0) })
    this.visits.set(target.id, { target, lease, receivedFor: 0, quietFor: 0, sectionCount: 0 })
  }

  /** Learning a new multiplex's channels takes a moment, and comes before anybody's schedule. */
  private rankOf(id: string, receivedFor: number): number {
    return Number(!this.lineup.isSurveyed(id) && receivedFor < SURVEY_TIME && !this.failures.has(id))
  }

  /** Returns the pause until the next visit, or null while this one should go on. */
  private follow(visit: Visit, elapsed: number, now: Instant): number | null {
    const { lease, target } = visit
    if (lease.sourceId === null) return null
    if (!lease.receiving) return lease.problem && this.fail(visit, lease.problem)
    if (visit.receivedFor === 0 && lease.route) this.lineup.noteSignal(lease.route, true)
    this.problems.delete(target.id)
    this.failures.delete(target.id)

    const progress = this.progress.get(lease.multiplex)!
    visit.receivedFor += elapsed
    visit.quietFor = progress.sectionCount === visit.sectionCount ? visit.quietFor + elapsed : 0
    visit.sectionCount = progress.sectionCount
    lease.claim.rank = this.rankOf(target.id, visit.receivedFor)
    const complete = lease.claim.rank === 0 && visit.receivedFor >= SHORTEST_VISIT && progress.isComplete(now)
    return complete || visit.quietFor > QUIET_ENOUGH || visit.receivedFor > LONGEST_VISIT ? BETWEEN_VISITS : null
  }

  private fail({ lease, target: { id } }: Visit, problem: Message): number {
    const failures = this.failures.get(id) ?? 0
    const { route } = lease
    if (route && problem.key === 'source.noLock') this.lineup.noteSignal(route, false)
    this.problems.set(id, problem)
    this.failures.set(id, failures + 1)
    // A multiplex that has channels is worth asking for as often as any other.
    return Math.min(AFTER_FAILURE * 2 ** failures, this.lineup.isSurveyed(id) ? BETWEEN_VISITS : LONGEST_AFTER_FAILURE)
  }
}
