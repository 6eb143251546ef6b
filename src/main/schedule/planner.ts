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
}

/** The choices made so far, found by tuner and time. */
class Board {
  readonly chosen: (Choice | undefined)[] = []
  private readonly hours = new Map<PlannerTuner, Map<number, Set<Choice>>>()

  /** One tuner serves a whole multiplex, so only other multiplexes clash. */
  clashes(choice: Choice, span: Span = choice.span): Choice[] {
    const found: Choice[] = []
    for (const cell of this.cells(choice.tuner, span)) {
      for (const other of cell) {
        const clash = other.multiplexId !== choice.multiplexId && overlap(other.span, span) > 0
        if (clash && !found.includes(other)) found.push(other)
      }
    }
    return found
  }

  put(choice: Choice): void {
    this.chosen[choice.demand] = choice
    for (const cell of this.cells(choice.tuner, choice.span)) cell.add(choice)
  }

  lift(choice: Choice): void {
    this.chosen[choice.demand] = undefined
    for (const cell of this.cells(choice.tuner, choice.span)) cell.delete(choice)
  }

  private cells(tuner: PlannerTuner, { from, to }: Span): Set<Choice>[] {
    const hours = this.hours.get(tuner) ?? new Map<number, Set<Choice>>()
    this.hours.set(tuner, hours)
    const cells: Set<Choice>[] = []
    for (let hour = Math.floor(from / HOUR); hour * HOUR < to; hour++) {
      cells.push(hours.get(hour) ?? hours.set(hour, new Set()).get(hour)!)
    }
    return cells
  }
}

class Search {
  readonly board = new Board()
  /** What each demand may still be given. */
  private readonly allowed: Choice[][] = []
  private readonly fixed = new Set<number>()
  private effortLeft = 0

  constructor(private readonly effort: number) {}

  /** Holds a demand to the given choices from now on, if all that are placed can then stay placed. */
  tryToRequire(demand: number, choices: Choice[]): boolean {
    const { board, allowed } = this
    const held = board.chosen[demand]
    const before = allowed[demand] ?? []
    allowed[demand] = choices
    if (held && choices.includes(held)) return true
    if (held) board.lift(held)
    this.effortLeft = this.effort
    if (this.place([demand])) return true
    allowed[demand] = before
    if (held) board.put(held)
    return false
  }

  /** Places each demand, pushing aside what is in its way to be placed in turn. On failure all is as it was. */
  private place([demand, ...waiting]: number[]): boolean {
    if (demand === undefined) return true
    const { board, fixed } = this
    const candidates = this.allowed[demand]!.map((choice) => ({ choice, pushed: board.clashes(choice) }))
      .filter(({ pushed }) => !pushed.some((other) => fixed.has(other.demand)))
      .sort((a, b) => a.pushed.length - b.pushed.length)
    fixed.add(demand)
    const placed = candidates.some(({ choice, pushed }) => {
      if (pushed.length > 0 && this.effortLeft-- <= 0) return false
      for (const other of pushed) board.lift(other)
      board.put(choice)
      if (this.place([...pushed.map((other) => other.demand), ...waiting])) return true
      board.lift(choice)
      for (const other of pushed) board.put(other)
      return false
    })
    fixed.delete(demand)
    return placed
  }
}

/** Gives a choice with no margins as much of them as its tuner has free. */
function widen(board: Board, choice: Choice, wanted: Span): void {
  const span = { ...wanted }
  for (const other of board.clashes(choice, wanted)) {
    if (other.span.to <= choice.span.from) span.from = Math.max(span.from, other.span.to)
    else span.to = Math.min(span.to, other.span.from)
  }
  board.lift(choice)
  board.put({ ...choice, span: { from: Math.min(span.from, choice.span.from), to: Math.max(span.to, choice.span.to) } })
}

/**
 * Puts demands on tuners. Demands come most important first, and each one's options best first; null means no room.
 * Three passes settle, in this order, what is recorded, what keeps its margins, and what keeps its airing. So a conflict
 * is solved by another tuner, then another airing, then shorter margins, and last by priority.
 */
export function plan(demands: Option[][], tuners: PlannerTuner[]): (Assignment | null)[] {
  const choicesOf = (demand: number, spanOf: (option: Option) => Span): Choice[] =>
    demands[demand]!.flatMap((airing, option) =>
      airing.sourceIds
        .flatMap((id) => tuners.filter(({ sourceId }) => sourceId === id))
        .filter(({ id }) => id === (airing.tunerId ?? id))
        .map((tuner) => ({ demand, option, multiplexId: airing.multiplexId, tuner, span: spanOf(airing) })),
    )
  const whole = demands.map((_, demand) => choicesOf(demand, ({ window }) => window))
  const bare = demands.map((_, demand) => choicesOf(demand, ({ programme }) => programme))
  const search = new Search(Math.max(LEAST_EFFORT_PER_SEARCH, SEARCH_EFFORT / demands.length ** 1.5))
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
