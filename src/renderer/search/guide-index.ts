import { splitDayKey, type GuideDay } from '@shared/event'
import type { ServiceKey } from '@shared/service'
import { BestHits } from './best-hits'
import { IndexedDay } from './indexed-day'
import type { Found, Query } from './query'
import { QueryMatcher } from './query-matcher'

/** Counting on would mean reading most of the guide's text for a common word. */
export const MOST_COUNTED = 5000

/** Puts matches in the text after any in a title, whatever their times. */
const TEXT_RANK = 2 ** 50

interface Search {
  matcher: QueryMatcher
  best: BestHits
  total: number
}

/** `fixedRank` is null where matches are ranked by their start. */
function searchDay(search: Search, day: IndexedDay, fixedRank: number | null): void {
  const { matcher, best } = search
  for (let index = 0; index < day.starts.length; index++) {
    const inTitle = fixedRank ?? day.starts[index]!
    const inText = fixedRank ?? inTitle + TEXT_RANK
    const counting = search.total <= MOST_COUNTED
    if (!counting && inTitle >= best.cutOff) continue
    const match = matcher.match(day, index, counting || inText < best.cutOff)
    if (!match) continue
    search.total++
    best.add(day, index, match === 'inText' ? inText : inTitle)
  }
}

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
    const search: Search = { matcher: new QueryMatcher(query), best: new BestHits(), total: 0 }
    // The earliest day comes first, so that the list is soon full of programmes that the rest cannot displace.
    for (const [, services] of [...this.days].sort(([a], [b]) => a - b)) {
      query.services.forEach((service, order) => {
        const day = services.get(service)
        if (day) searchDay(search, day, query.byService ? order : null)
      })
    }
    const { best, total } = search
    return { hits: best.list(), total: Math.min(total, MOST_COUNTED), uncounted: total > MOST_COUNTED }
  }
}
