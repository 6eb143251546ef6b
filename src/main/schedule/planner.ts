import { HOUR, overlap, type Span } from '@shared/time'

/** Placements tried in all. It makes the search exhaustive for an evening's bookings, and bounds it for thousands. */
const SEARCH_EFFORT = 400_000
const LEAST_EFFORT_PER_SEARCH = 12

export interface PlannerTuner {
  id: string
  sourceId: string
}

/** One airing that would satisfy a demand. */
export interface Option {
  multiplexId: string
  /** The sources that receive the multiplex. */
  sourceIds: string[]
  /** Only this one of their tuners will do. */
  tunerId?: string
  programme: Span
  /** The programme with its full margins. */
  window: Span
}

export interface Assignment {
  /** An index into the demand's options. */
  option: number
  tunerId: string
  window: Span
}

interface Choice {
  demand: number
  option: number
  multiplexId: string
  tuner: PlannerTuner
  span: Span
  /** The hours of its tuner that the span touches. */
  cells: Choice[][] | undefined
}

/** The choices made so far, found by tuner and time. */
class Board {
  readonly chosen: (Choice | undefined)[] = []
  private readonly hours = new Map<PlannerTuner, Map<number, Choice[]>>()

  /** One tuner serves a whole multiplex, so only other multiplexes clash. */
  clashes(choice: Choice): Choice[] {
    const found: Choice[] = []
    for (const cell of this.cellsOf(choice)) {
      for (const other of cell) {
        const clash = overlap(other.span, choice.span) > 0 && other.multiplexId !== choice.multiplexId
        if (clash && !found.includes(other)) found.push(other)
      }
    }
    return found
  }

  put(choice: Choice): void {
    this.chosen[choice.demand] = choice
    for (const cell of this.cellsOf(choice)) cell.push(choice)
  }

  lift(choice: Choice): void {
    this.chosen[choice.demand] = undefined
    for (const cell of this.cellsOf(choice)) {
      for (let index = cell.indexOf(choice) + 1; index < cell.length; index++) cell[index - 1] = cell[index]!
      cell.pop()
    }
  }

  private cellsOf(choice: Choice): Choice[][] {
    if (choice.cells) return choice.cells
    const { tuner, span } = choice
    const hours = this.hours.get(tuner) ?? new Map<number, Choice[]>()
    this.hours.set(tuner, hours)
    const cells: Choice[][] = []
    for (let hour = Math.floor(span.from / HOUR); hour * HOUR < span.to; hour++) {
      cells.push(hours.get(hour) ?? hours.set(hour, []).get(hour)!)
    }
    return (choice.cells = cells)
  }
}

const withSpan = (choice: Choice, span: Span): Choice => ({ ...choice, span, cells: undefined })

type Waiting = { demand: number; rest: Waiting } | null

class Search {
  readonly board = new Board()
  /** What each demand may still be given. */
  private readonly allowed: Choice[][] = []
  /** 1 for each demand that the search under way has placed. */
  private readonly fixed: Uint8Array
  private effortLeft = 0

  constructor(
    demands: number,
    private readonly effort: number,
  ) {
    this.fixed = new Uint8Array(demands)
  }

  /** Holds a demand to the given choices from now on, if all that are placed can then stay placed. */
  tryToRequire(demand: number, choices: Choice[]): boolean {
    const { board, allowed } = this
    const held = board.chosen[demand]
    const before = allowed[demand] ?? []
    allowed[demand] = choices
    if (held && choices.includes(held)) return true
    if (held) board.lift(held)
    this.effortLeft = this.effort
    if (this.place(demand, null)) return true
    allowed[demand] = before
    if (held) board.put(held)
    return false
  }

  /** Places a demand and then those that wait, pushing aside what is in its way to be placed in turn. On failure all is as it was. */
  private place(demand: number, waiting: Waiting): boolean {
    const { board, fixed } = this
    const candidates: { choice: Choice; pushed: Choice[] }[] = []
    for (const choice of this.allowed[demand]!) {
      const pushed = board.clashes(choice)
      if (pushed.some((other) => fixed[other.demand])) continue
      // Those that push fewest come first.
      let index = candidates.length
      for (; index > 0 && candidates[index - 1]!.pushed.length > pushed.length; index--)
        candidates[index] = candidates[index - 1]!
      candidates[index] = { choice, pushed }
    }
    fixed[demand] = 1
    const placed = candidates.some(({ choice, pushed }) => {
      if (pushed.length > 0 && this.effortLeft-- <= 0) return false
      for (const other of pushed) board.lift(other)
      board.put(choice)
      const next = pushed.reduceRight<Waiting>((rest, other) => ({ demand: other.demand, rest }), waiting)
      if (!next || this.place(next.demand, next.rest)) return true
      board.lift(choice)
      for (const other of pushed) board.put(other)
      return false
    })
    fixed[demand] = 0
    return placed
  }
}

/** Gives a choice with no margins as much of them as its tuner has free. */
function widen(board: Board, choice: Choice, wanted: Span): void {
  const span = { ...wanted }
  for (const other of board.clashes(withSpan(choice, wanted))) {
    if (other.span.to <= choice.span.from) span.from = Math.max(span.from, other.span.to)
    else span.to = Math.min(span.to, other.span.from)
  }
  board.lift(choice)
  board.put(withSpan(choice, { from: Math.min(span.from, choice.span.from), to: Math.max(span.to, choice.span.to) }))
}

/**
 * Puts demands on tuners. Demands come most important first, and each one's options best first; null means no room.
 * Three passes settle, in this order, what is recorded, what keeps its margins, and what keeps its airing. So a conflict
 * is solved by another tuner, then another airing, then shorter margins, and last by priority.
 */
export function plan(demands: Option[][], tuners: PlannerTuner[]): (Assignment | null)[] {
  const choicesOf = (demand: number, spanOf: (option: Option) => Span): Choice[] => {
    const choices: Choice[] = []
    demands[demand]!.forEach((airing, option) => {
      const { multiplexId, sourceIds, tunerId } = airing
      for (const sourceId of sourceIds) {
        for (const tuner of tuners) {
          if (tuner.sourceId === sourceId && tuner.id === (tunerId ?? tuner.id))
            choices.push({ demand, option, multiplexId, tuner, span: spanOf(airing), cells: undefined })
        }
      }
    })
    return choices
  }
  const whole = demands.map((_, demand) => choicesOf(demand, ({ window }) => window))
  const bare = demands.map((_, demand) => choicesOf(demand, ({ programme }) => programme))
  const search = new Search(demands.length, Math.max(LEAST_EFFORT_PER_SEARCH, SEARCH_EFFORT / demands.length ** 1.5))
  const { board } = search

  const recorded = [...demands.keys()].filter((demand) => search.tryToRequire(demand, bare[demand]!))
  const withMargins = new Set(recorded.filter((demand) => search.tryToRequire(demand, whole[demand]!)))
  for (const demand of recorded) {
    const choices = (withMargins.has(demand) ? whole : bare)[demand]!
    demands[demand]!.some((_, index) =>
      search.tryToRequire(
        demand,
        choices.filter(({ option }) => option === index),
      ),
    )
  }

  for (const demand of recorded.filter((one) => !withMargins.has(one))) {
    const choice = board.chosen[demand]!
    widen(board, choice, demands[demand]![choice.option]!.window)
  }
  return demands.map((_, demand) => {
    const choice = board.chosen[demand]
    return choice ? { option: choice.option, tunerId: choice.tuner.id, window: choice.span } : null
  })
}
