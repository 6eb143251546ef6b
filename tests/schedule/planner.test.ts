import { plan, type Option, type PlannerTuner } from '@main/schedule/planner'
import { MINUTE, overlap, type Span } from '@shared/time'
import fc from 'fast-check'
import { expect, test } from 'vitest'

function airing(multiplexId: string, from: number, to: number, sourceIds = ['s'], margin = 10): Option {
  const span = (extra: number) => ({ from: (from - extra) * MINUTE, to: (to + extra) * MINUTE })
  return { multiplexId, sourceIds, programme: span(0), window: span(margin) }
}

const tunersOf = (...sourceIds: string[]): PlannerTuner[] =>
  sourceIds.map((sourceId, index) => ({ id: `${sourceId}${index}`, sourceId }))

test('one tuner serves a whole multiplex', () => {
  const demands = [[airing('a', 60, 120)], [airing('a', 60, 120)], [airing('b', 60, 120)]]
  expect(plan(demands, tunersOf('s')).map((assignment) => assignment?.tunerId)).toEqual(['s0', 's0', undefined])
})

test('an earlier booking gives up the only tuner that a later one can use', () => {
  const demands = [[airing('a', 60, 120, ['s', 't'])], [airing('b', 60, 120, ['s'])]]
  expect(plan(demands, tunersOf('s', 't'))).toMatchObject([{ tunerId: 't1' }, { tunerId: 's0' }])
})

test('a recording that is running stays on its tuner', () => {
  const demands = [[{ ...airing('a', 60, 120), tunerId: 's1' }], [airing('b', 60, 120)]]
  expect(plan(demands, tunersOf('s', 's'))).toMatchObject([{ tunerId: 's1' }, { tunerId: 's0' }])
})

test('another airing comes before shorter margins, even of the more important booking', () => {
  const demands = [[airing('a', 60, 120), airing('a', 600, 660)], [airing('b', 125, 180)]]
  expect(plan(demands, tunersOf('s'))).toMatchObject([{ option: 1 }, { window: demands[1]![0]!.window }])
})

test('shorter margins come before losing a programme, and keep all that the tuner has free', () => {
  const windows = plan([[airing('a', 60, 120)], [airing('b', 125, 180)]], tunersOf('s')).map((one) => one!.window)
  expect(windows.map(({ from, to }) => [from / MINUTE, to / MINUTE])).toEqual([
    [50, 125],
    [125, 190],
  ])
})

interface Pick {
  option: number
  tunerId: string
  multiplexId: string
  span: Span
  margins: boolean
}

const fits = (pick: Pick, others: (Pick | null)[]) =>
  others.every(
    (other) =>
      !other ||
      other.tunerId !== pick.tunerId ||
      other.multiplexId === pick.multiplexId ||
      overlap(other.span, pick.span) === 0,
  )

/** Compares as text: first what is recorded, then what keeps its margins, then which airings; each by importance. */
function score(picks: (Pick | null)[]) {
  const digits = (digit: (pick: Pick) => number) => picks.map((pick) => (pick ? digit(pick) : 0)).join('')
  return [digits(() => 1), digits(({ margins }) => Number(margins)), digits(({ option }) => 9 - option)].join(' ')
}

function bestByTryingEverything(demands: Option[][], tuners: PlannerTuner[], picks: (Pick | null)[] = []): string {
  const options = demands[picks.length]
  if (!options) return score(picks)
  const possible = options.flatMap(({ multiplexId, sourceIds, window, programme }, option) =>
    tuners
      .filter(({ sourceId }) => sourceIds.includes(sourceId))
      .flatMap(({ id: tunerId }) =>
        [true, false].map((margins) => ({ option, tunerId, multiplexId, margins, span: margins ? window : programme })),
      ),
  )
  return [null, ...possible.filter((pick) => fits(pick, picks))]
    .map((pick) => bestByTryingEverything(demands, tuners, [...picks, pick]))
    .reduce((best, other) => (other > best ? other : best))
}

test('on small random cases the plan is possible, and as good as exhaustive search finds', () => {
  const reach: Record<string, string[]> = { a: ['s', 't'], b: ['s'], c: ['t', 's'], d: ['t'] }
  const option = fc
    .tuple(fc.constantFrom(...Object.keys(reach)), fc.integer({ min: 2, max: 12 }), fc.integer({ min: 1, max: 6 }))
    .map(([multiplexId, from, length]) => airing(multiplexId, from * 15, (from + length) * 15, reach[multiplexId]))
  const demands = fc.array(fc.array(option, { minLength: 1, maxLength: 2 }), { minLength: 3, maxLength: 6 })
  const tuners = fc.constantFrom(['s'], ['s', 's'], ['s', 't'], ['s', 's', 't']).map((ids) => tunersOf(...ids))
  const seen = { lost: 0, shortened: 0, moved: 0 }
  fc.assert(
    fc.property(demands, tuners, (wanted, given) => {
      const picks = plan(wanted, given).map((assignment, index) => {
        if (!assignment) return null
        const { multiplexId, sourceIds, programme, window } = wanted[index]![assignment.option]!
        expect(sourceIds).toContain(given.find(({ id }) => id === assignment.tunerId)!.sourceId)
        expect(overlap(assignment.window, programme)).toBe(programme.to - programme.from)
        const margins = assignment.window.from === window.from && assignment.window.to === window.to
        return { ...assignment, multiplexId, span: assignment.window, margins }
      })
      expect(picks.every((pick) => !pick || fits(pick, picks))).toBe(true)
      expect(score(picks)).toBe(bestByTryingEverything(wanted, given))
      seen.lost += Number(picks.includes(null))
      seen.shortened += Number(picks.some((pick) => pick?.margins === false))
      seen.moved += Number(picks.some((pick) => pick?.option === 1))
    }),
    { seed: 9, numRuns: 300 },
  )
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(30)
})
