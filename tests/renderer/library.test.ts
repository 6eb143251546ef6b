import { matching, rowsOf, seriesKeys, seriesTitle, sorted } from '@renderer/recordings/library/shelves'
import { addCut, edgesOf, endAt, moveEdge, removeCut, startAt } from '@renderer/recordings/trim/edit-marks'
import { recordingRequests } from '@shared/contract/recordings'
import type { Recording } from '@shared/recording'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { event } from './fixtures'

const recorded = (id: string, title: string, more = {}, seriesCrid: string | null = null) =>
  ({ id, title, channel: { name: 'Ärte' }, event: event(0, 1, { seriesCrid }), viewing: null, ...more }) as Recording
const ids = (recordings: Recording[]) => recordings.map(({ id }) => id).join('')

it('finds recordings whatever the case, accents and width, and by watched state', () => {
  const all = [
    recorded('a', 'Die Straße', { viewing: { watched: true } }),
    recorded('b', 'ＮＨＫニュース７'),
    recorded('c', 'Café'),
  ]
  const found = ['STRASSE', 'nhk ﾆｭｰｽ7', 'arte cafe', 'arte tea'].map((query) => ids(matching(all, query, 'all')))
  expect(found).toEqual(['a', 'b', 'c', ''])
  expect([ids(matching(all, '', 'watched')), ids(matching(all, ' ', 'unwatched'))]).toEqual(['a', 'bc'])
})

it('sorts titles by their numbers', () => {
  expect(ids(sorted([recorded('a', 'Part 10'), recorded('b', 'part 9')], 'title'))).toBe('ba')
})

it("joins a series by title and by the broadcaster's id", () => {
  const all = [
    recorded('a', 'Tatort: Borowski', {}, 'one'),
    recorded('b', 'News'),
    recorded('c', 'Tatort: Lindholm', {}, 'one'),
    recorded('d', 'Tatort: LINDHOLM', {}, 'two'),
    recorded('e', ''),
    recorded('f', ''),
  ]
  const keys = seriesKeys(all)
  const shown = (open: string[]) =>
    rowsOf(all, keys, new Set(open)).map((row) => (row.kind === 'series' ? seriesTitle(row.series) : row.key))
  expect(shown([])).toEqual(['Tatort', 'b', 'e', 'f'])
  expect(shown([keys.get('a')!])).toEqual(['Tatort', 'a', 'c', 'd', 'b', 'e', 'f'])
})

it('moves marks and adds cuts', () => {
  const parts = addCut([{ from: 10, to: 90 }], 50, 40)
  expect(edgesOf(parts)).toEqual([10, 40, 50, 90])
  expect(edgesOf(startAt(parts, 45, 100))).toEqual([45, 90])
  expect(edgesOf(endAt(parts, 95))).toEqual([10, 40, 50, 95])
  expect(edgesOf(moveEdge(parts, 1, 70, 100))).toEqual([10, 49.8, 50, 90])
  expect(edgesOf(removeCut(parts, 0))).toEqual([10, 90])
  expect(addCut(parts, 0, 100)).toBe(parts)
})

it('gives marks that the engine accepts, whatever is done', () => {
  const position = fc.integer({ min: 0, max: 100 }).map((tenths) => tenths / 10)
  const edits = fc.array(fc.tuple(fc.nat(3), position, position, fc.nat()), { maxLength: 20 })
  const property = fc.property(edits, (steps) => {
    let parts = [{ from: 1, to: 9 }]
    for (const [kind, one, other, edge] of steps) {
      const moved = moveEdge(parts, edge % (2 * parts.length), one * 2 - 5, 10)
      parts = [startAt(parts, one, 10), endAt(parts, one), addCut(parts, one, other), moved][kind]!
    }
    expect(recordingRequests['recordings.setMarks'].input.safeParse({ id: '', programme: parts }).error).toBeUndefined()
    expect(parts.at(-1)!.to).toBeLessThanOrEqual(10)
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})
