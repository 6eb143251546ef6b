import './berlin'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { eventsIn, layOutRow, zoomLevelToRead } from '@renderer/guide/grid/cells'
import * as geometry from '@renderer/guide/grid/geometry'
import { cellAt, commandFor, neighbour, startThatReveals } from '@renderer/guide/grid/navigation'
import { minuteOfDay } from '@renderer/time/local-days'
import { DAY, HOUR, MINUTE } from '@shared/time'
import { at, event } from './fixtures'

const usual = geometry.zoomAt(geometry.USUAL_ZOOM_LEVEL)
const noon = at('2025-06-01T12:00Z')
const afternoon = { from: noon, to: noon + 3 * HOUR }
const after = (minutes: number) => noon + minutes * MINUTE
const shape = (cells: ReturnType<typeof layOutRow>) =>
  cells.map(({ kind, from, to }) => `${kind} ${(from - noon) / MINUTE}-${(to - noon) / MINUTE}`)

describe('timeline', () => {
  it('offers the local days that have events, and passes over an absurd date', () => {
    const covered = [
      { from: at('2025-06-01T21:00Z'), to: at('2025-06-01T22:30Z') },
      { from: at('2025-06-04T10:00Z'), to: at('2025-06-04T22:00Z') },
      { from: at('2038-04-22T10:00Z'), to: at('2038-04-22T11:00Z') },
    ]
    expect(geometry.guideDays(covered, noon)).toEqual(['01', '02', '04'].map((day) => at(`2025-06-${day}T00:00+02:00`)))
  })

  it('holds now when the guide is empty', () => {
    expect(geometry.scrollableSpan([], noon)).toEqual({
      from: at('2025-06-01T00:00+02:00'),
      to: at('2025-06-02T00:00+02:00'),
    })
  })

  it.each([
    ['2025-03-30T00:00+01:00', [0, 1, 3, 4, 5]],
    ['2025-10-26T00:00+02:00', [0, 1, 2, 2, 3]],
  ])('marks real hours when the clocks change on %s', (midnight, hours) => {
    const from = at(midnight)
    const timeline = { from, to: from + 2 * DAY, pixelsPerMinute: 2, tickMinutes: 60 }
    const ticks = geometry.ticksIn(timeline, { from: from + MINUTE, to: from + 4 * HOUR })
    expect(ticks.map((tick) => minuteOfDay(tick) / 60)).toEqual(hours)
    expect(ticks.map((tick) => geometry.xOf(timeline, tick))).toEqual([0, 120, 240, 360, 480])
  })

  it('keeps the view on the timeline', () => {
    const timeline = { ...afternoon, pixelsPerMinute: 10, tickMinutes: 30 }
    expect(geometry.viewFrom(timeline, after(-50), 600)).toEqual({ from: noon, to: after(60) })
    expect(geometry.viewFrom(timeline, after(170), 600)).toEqual({ from: after(120), to: after(180) })
    expect(geometry.viewFrom(timeline, after(30), 6000).from).toBe(noon)
  })
})

describe('a row', () => {
  it('fills holes, and gives overlapping time to the later event', () => {
    const events = [event(after(10), 60), event(after(60), 30), event(after(120), 0), event(after(120), 30)]
    expect(shape(layOutRow(events, afternoon, usual))).toEqual([
      'gap 0-10',
      'event 10-60',
      'event 60-90',
      'gap 90-120',
      'event 120-150',
      'gap 150-180',
    ])
  })

  it('groups two-minute programmes, and names a zoom that shows each', () => {
    const events = Array.from({ length: 30 }, (_, index) => event(after(2 * index), 2))
    const hour = { from: noon, to: after(60) }
    expect(shape(layOutRow(events, hour, usual))).toEqual(['group 0-30', 'group 30-60'])
    expect(layOutRow(events, hour, geometry.zoomAt(zoomLevelToRead(events)))).toHaveLength(30)
  })

  it('leaves a lone short programme as it is', () => {
    const events = [event(noon, 10), event(after(10), 2), event(after(12), 168)]
    expect(shape(layOutRow(events, afternoon, usual))).toEqual(['event 0-10', 'event 10-12', 'event 12-180'])
  })

  it('covers the span once, loses no event, and can be walked from end to end', () => {
    const lengths = fc.array(fc.tuple(fc.nat(3), fc.constantFrom(1, 2, 2, 4, 25)), { minLength: 1, maxLength: 40 })
    fc.assert(
      fc.property(lengths, fc.constantFrom(...geometry.ZOOMS), (lengths, zoom) => {
        let minute = 0
        const events = lengths.map(([pause, length]) => event(after((minute += pause + length) - length), length))
        const cells = layOutRow(events, afternoon, zoom)
        expect(cells.map(({ from }) => from)).toEqual([noon, ...cells.slice(0, -1).map(({ to }) => to)])
        expect(cells.at(-1)!.to).toBeGreaterThanOrEqual(afternoon.to)

        const walked = []
        for (let cell = neighbour(cells, noon - 1, 1); cell; cell = neighbour(cells, cell.from, 1)) walked.push(cell)
        expect(walked.flatMap(eventsIn)).toEqual(events)
      }),
      { seed: 11, numRuns: 300 },
    )
  })
})

describe('keyboard', () => {
  const cells = layOutRow([event(noon, 30), event(after(60), 60), event(after(120), 30)], afternoon, usual)

  it('moves from the middle of a programme to its neighbours, over gaps', () => {
    expect(neighbour(cells, after(90), -1)?.from).toBe(noon)
    expect(neighbour(cells, after(90), 1)?.from).toBe(after(120))
    expect(neighbour(cells, after(10), -1)).toBeUndefined()
    expect(cellAt(cells, after(30))?.kind).toBe('gap')
  })

  it.each([
    ['in view', 120, 150, 100],
    ['to the left', 40, 60, 40],
    ['to the right', 190, 230, 130],
    ['longer than the view', 190, 500, 190],
  ])('scrolls no further than it must for a target %s', (_, from, to, start) => {
    expect(startThatReveals({ from: 100, to: 200 }, { from, to })).toBe(start)
  })

  it("leaves the browser's own shortcuts alone", () => {
    const press = (key: string, held = {}) =>
      commandFor({ key, shiftKey: false, ctrlKey: false, metaKey: false, altKey: false, ...held }, 9)
    expect(press('R', { shiftKey: true })).toEqual({ kind: 'record' })
    expect(press('ArrowRight', { shiftKey: true })).toEqual({ kind: 'day', by: 1 })
    expect(press('PageUp')).toEqual({ kind: 'rows', by: -9 })
    expect(press('r', { ctrlKey: true })).toBeUndefined()
    expect(press('+', { metaKey: true })).toBeUndefined()
    expect(press('ArrowLeft', { altKey: true })).toBeUndefined()
    expect(press('Tab')).toBeUndefined()
  })
})
