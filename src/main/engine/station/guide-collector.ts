import type { Message } from '@shared/messages'
import { MINUTE, SECOND, type Instant } from '@shared/time'
import type { MultiplexTarget } from '../../sources/reception'
import type { Lease, TunerPool } from '../../sources/tuner-pool'

/** TS 101 211 §4.4 has the slowest tables of most networks come round within this. */
const QUIET_ENOUGH = 30 * SECOND
const LONGEST_VISIT = 5 * MINUTE
const BETWEEN_VISITS = 20 * MINUTE
const AFTER_FAILURE = MINUTE

interface Visit {
  lease: Lease
  began: Instant
  lastNews: Instant
  hasNews: boolean
  stopListening: () => void
}

/** Sends idle tuners round the multiplexes to keep the guide fresh. */
export class GuideCollector {
  /** Why each multiplex's last visit failed. */
  readonly problems = new Map<string, Message>()
  private readonly visits = new Map<string, Visit>()
  private readonly due = new Map<string, Instant>()

  constructor(private readonly pool: TunerPool) {}

  tick(multiplexes: MultiplexTarget[], now: Instant): void {
    for (const [id, visit] of this.visits) {
      const { problem, sourceId, receiving } = visit.lease
      if (sourceId === null) visit.began = now
      if (!receiving || visit.hasNews) visit.lastNews = now
      visit.hasNews = false
      if (receiving) this.problems.delete(id)
      if (sourceId !== null && problem) {
        this.problems.set(id, problem)
        this.leave(id, visit, now + AFTER_FAILURE)
      } else if (now - visit.lastNews > QUIET_ENOUGH || now - visit.began > LONGEST_VISIT) {
        this.leave(id, visit, now + BETWEEN_VISITS)
      } else if (!multiplexes.some((target) => target.id === id)) this.leave(id, visit, now)
    }
    for (const target of multiplexes) {
      if (!this.visits.has(target.id) && now >= (this.due.get(target.id) ?? now)) this.visit(target, now)
    }
  }

  /** Makes every multiplex due, as after sleep or a change of sources. */
  hurry(): void {
    this.due.clear()
    this.problems.clear()
  }

  private visit(target: MultiplexTarget, now: Instant): void {
    const lease = this.pool.acquire(target, { purpose: 'guide', rank: 0 })
    const stopListening = lease.multiplex.tables.on((table) => {
      if (table.kind === 'eit' && table.schedule) visit.hasNews = true
    })
    const visit = { lease, began: now, lastNews: now, hasNews: false, stopListening }
    this.visits.set(target.id, visit)
  }

  private leave(id: string, visit: Visit, nextVisit: Instant): void {
    visit.stopListening()
    visit.lease.release()
    this.visits.delete(id)
    this.due.set(id, nextVisit)
  }
}
