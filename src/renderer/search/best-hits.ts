import type { IndexedDay } from './indexed-day'
import type { Hit } from './query'

/** More than a satellite has channels, so that "on now" is never cut short. */
export const MOST_HITS = 2000

interface Candidate {
  day: IndexedDay
  index: number
  rank: number
}

/** The matches of the lowest ranks; of equal ones, the first. One letter matches most of the guide, too much to sort. */
export class BestHits {
  /** No match of this rank or higher can be among them any more. */
  cutOff = Infinity
  private candidates: Candidate[] = []

  add(day: IndexedDay, index: number, rank: number): void {
    if (rank < this.cutOff && this.candidates.push({ day, index, rank }) > 1.5 * MOST_HITS) this.dropTheWorst()
  }

  list(): Hit[] {
    if (this.candidates.length > MOST_HITS) this.dropTheWorst()
    return this.candidates.sort((a, b) => a.rank - b.rank).map(({ day, index }) => day.hit(index))
  }

  /** Bare numbers sort many times faster than objects do. */
  private dropTheWorst(): void {
    const ranks = new Float64Array(this.candidates.map(({ rank }) => rank)).sort()
    const cutOff = (this.cutOff = ranks[MOST_HITS - 1]!)
    let roomForEqual = MOST_HITS - ranks.indexOf(cutOff)
    this.candidates = this.candidates.filter(({ rank }) => rank < cutOff || (rank === cutOff && roomForEqual-- > 0))
  }
}
