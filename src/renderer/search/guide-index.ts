import { splitDayKey, type GuideDay } from '@shared/event'
import type { ServiceKey } from '@shared/service'
import { compileQuery } from './compile-query'
import { IndexedDay } from './indexed-day'
import type { Found, Query } from './query'

/** More than a satellite has channels, so that "on now" is never cut short. */
export const MOST_HITS = 2000
/** Counting on would mean reading most of the guide's text for a common word. */
export const MOST_COUNTED = 5000

interface Candidate {
  day: IndexedDay
  index: number
  rank: number
}

/** Puts matches in the text after any in a title, whatever their times. */
const TEXT_RANK = 2 ** 50

/** The guide's words, folded and held in memory. */
export class GuideIndex {
  /** By the day's number, then by service. */
  private readonly days = new Map<number, Map<ServiceKey, IndexedDay>>()

  put(day: GuideDay): void {
    const services = this.days.get(day.day) ?? new Map<ServiceKey, IndexedDay>()
    this.days.set(day.day, services.set(day.service, new IndexedDay(day)))
  }

  remove(key: string): void {
    const { service, day } = splitDayKey(key)
    const services = this.days.get(day)
    if (services?.delete(service) && services.size === 0) this.days.delete(day)
  }

  find(query: Query): Found {
    const test = compileQuery(query)
    let best: Candidate[] = []
    let worstKept = Infinity
    let total = 0
    // One letter matches most of the guide, which is too much to sort.
    const keepBest = (): void => {
      best = best.sort((a, b) => a.rank - b.rank).slice(0, MOST_HITS)
      worstKept = best[MOST_HITS - 1]?.rank ?? Infinity
    }

    // The earliest day comes first, so that the list is soon full of programmes that the rest cannot displace.
    for (const [, services] of [...this.days].sort(([a], [b]) => a - b)) {
      for (const [order, service] of query.services.entries()) {
        const day = services.get(service)
        if (!day) continue
        for (let index = 0; index < day.starts.length; index++) {
          const inTitle = query.byService ? order : day.starts[index]!
          const inText = query.byService ? order : inTitle + TEXT_RANK
          const counting = total <= MOST_COUNTED
          if (!counting && inTitle >= worstKept) continue
          const match = test(day, index, counting || inText < worstKept)
          if (!match) continue
          total++
          const rank = match === 'inText' ? inText : inTitle
          if (rank < worstKept && best.push({ day, index, rank }) > 2 * MOST_HITS) keepBest()
        }
      }
    }
    keepBest()
    return {
      hits: best.map(({ day, index }) => day.hit(index)),
      total: Math.min(total, MOST_COUNTED),
      uncounted: total > MOST_COUNTED,
    }
  }
}
