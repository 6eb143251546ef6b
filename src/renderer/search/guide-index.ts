import type { GuideDay } from '@shared/event'
import type { ServiceKey } from '@shared/service'
import { compileQuery } from './compile-query'
import { IndexedDay } from './indexed-day'
import type { Found, Query } from './query'

/** More than a satellite has channels, so that "on now" is never cut short. */
export const MOST_HITS = 2000

interface Candidate {
  day: IndexedDay
  index: number
  rank: number
}

/** Puts matches in the text after any in a title, whatever their times. */
const TEXT_RANK = 2 ** 50

/** The guide's words, folded and held in memory. */
export class GuideIndex {
  private readonly days = new Map<string, IndexedDay>()
  private readonly daysByService = new Map<ServiceKey, Set<IndexedDay>>()

  put(day: GuideDay): void {
    this.remove(day.key)
    const indexed = new IndexedDay(day)
    this.days.set(day.key, indexed)
    this.daysByService.set(day.service, (this.daysByService.get(day.service) ?? new Set<IndexedDay>()).add(indexed))
  }

  remove(key: string): void {
    const day = this.days.get(key)
    if (day) this.daysByService.get(day.service)?.delete(day)
    this.days.delete(key)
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

    for (const [order, service] of query.services.entries()) {
      for (const day of this.daysByService.get(service) ?? []) {
        for (let index = 0; index < day.size; index++) {
          const match = test(day, index)
          if (!match) continue
          total++
          const rank = query.byService ? order : day.start(index) + (match === 'inText' ? TEXT_RANK : 0)
          if (rank < worstKept && best.push({ day, index, rank }) > 2 * MOST_HITS) keepBest()
        }
      }
    }
    keepBest()
    return { hits: best.map(({ day, index }) => day.hit(index)), total }
  }
}
