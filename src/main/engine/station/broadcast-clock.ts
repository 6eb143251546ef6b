import { DAY, HOUR, SECOND, type Instant } from '@shared/time'
import type { Multiplex } from '../../si/multiplex'

/** The TDT counts whole seconds and is sent with some delay, so a smaller difference proves nothing. */
const WRONG_BY = 10 * SECOND
/** Two readings agree within this. They must lie further apart than it, or a stopped clock would pass. */
const STEADY_WITHIN = 3 * SECOND
const READING_LIFETIME = 6 * HOUR
/** Time to tune, and for two TDTs. */
const CHECK_PATIENCE = 90 * SECOND

interface Reading {
  offset: number
  /** By the computer's clock. */
  takenAt: Instant
  confirmed: boolean
}

/** The computer's clock, corrected by the multiplexes' TDT and TOT when it is wrong. */
export class BroadcastClock {
  correction = 0
  private lastRead = NaN
  private firstAsked: Instant | null = null
  private checked = false
  private readonly readings = new Map<string, Reading>()

  constructor(private readonly computer: () => Instant) {}

  now(): Instant {
    const time = this.computer()
    // The computer's clock has been put right. Until the next TDT, the correction would count twice.
    if (this.correction !== 0 && Math.abs(time - this.lastRead - this.correction) < WRONG_BY / 2) {
      this.correction = 0
      this.readings.clear()
    }
    this.lastRead = time
    return time + this.correction
  }

  /** False just after the start, until a broadcast has vouched for the time or has had its chance to. */
  isChecked(): boolean {
    const time = this.computer()
    this.firstAsked ??= time
    return (this.checked ||= Math.abs(time - this.firstAsked) >= CHECK_PATIENCE)
  }

  listen(multiplexId: string, multiplex: Multiplex): void {
    let presentStart: Instant | null = null
    multiplex.tables.on((table) => {
      if (table.kind === 'eit' && table.actual && !table.schedule && table.section.sectionNumber === 0) {
        const start = table.events[0]?.start ?? null
        if (start !== null) presentStart = Math.max(presentStart ?? start, start)
      }
      if (table.kind === 'time' && table.time !== null) this.read(multiplexId, table.time, presentStart)
    })
  }

  private read(multiplexId: string, time: Instant, presentStart: Instant | null): void {
    const takenAt = this.computer()
    const offset = time - takenAt
    if (isAbsurd(time, takenAt, presentStart)) return
    const previous = this.readings.get(multiplexId)
    const steady = previous !== undefined && Math.abs(offset - previous.offset) <= STEADY_WITHIN
    if (steady && takenAt - previous.takenAt <= 2 * STEADY_WITHIN) return
    // The computer's clock has been set, or this multiplex's has: what was known no longer counts.
    if (previous?.confirmed && !steady && Math.abs(offset) < WRONG_BY) this.readings.clear()
    this.readings.set(multiplexId, { offset, takenAt, confirmed: steady })
    this.checked ||= steady || Math.abs(offset) < WRONG_BY
    this.decide(takenAt)
  }

  /** One multiplex that agrees with the computer clears it. Otherwise the middle opinion counts. */
  private decide(now: Instant): void {
    const recent = [...this.readings.values()].filter(({ takenAt }) => Math.abs(now - takenAt) < READING_LIFETIME)
    if (recent.some(({ offset }) => Math.abs(offset) < WRONG_BY)) {
      this.correction = 0
      return
    }
    const offsets = recent.flatMap(({ offset, confirmed }) => (confirmed ? [offset] : []))
    const middle = offsets.sort((a, b) => Math.abs(a) - Math.abs(b))[(offsets.length - 1) >> 1]
    if (middle !== undefined && Math.abs(middle - this.correction) > STEADY_WITHIN) this.correction = middle
  }
}

/** A multiplex's own guide says roughly what time it is. With no guide, only the computer can vouch for the day. */
function isAbsurd(time: Instant, computer: Instant, presentStart: Instant | null): boolean {
  if (Math.abs(time - computer) < WRONG_BY) return false
  if (presentStart === null) return Math.abs(time - computer) > DAY / 2
  return time < presentStart - HOUR / 2 || time > presentStart + DAY / 2
}
