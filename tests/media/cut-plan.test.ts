import { planCuts } from '@main/media/cut-plan'
import { FileClock } from '@main/media/file-clock'
import { totalLength } from '@shared/marks'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const second = fc.integer({ min: -5, max: 125 })

test('whatever the marks, each marked second that was received is kept once, in order', () => {
  const marks = fc.array(fc.record({ from: second, to: second }), { minLength: 1, maxLength: 8 })
  const property = fc.property(marks, fc.uniqueArray(second), (spans, keyFrames) => {
    const runs = [
      { number: 0, from: 0, to: 50 },
      { number: 2, from: 70, to: 120 },
    ].map((run) => ({ ...run, keyFrames: keyFrames.filter((t) => t >= run.from && t < run.to).sort((a, b) => a - b) }))
    const { pieces, keep } = planCuts(runs, spans)

    const within = (time: number) => (span: { from: number; to: number }) => time >= span.from && time < span.to
    const middles = Array.from({ length: 120 }, (_, index) => index + 0.5)
    const wanted = middles.filter((time) => spans.some(within(time)) && runs.some(within(time)))
    const places = wanted.map((time) => pieces.filter(within(time)).map(({ at, from }) => at + time - from))
    expect(places.every((place) => place.length === 1 && keep.some(within(place[0]!)))).toBe(true)
    expect(places.flat()).toEqual(places.flat().sort((a, b) => a - b))
    expect(totalLength(keep)).toBeCloseTo(wanted.length)
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test('one damaged PCR does not move the clock', () => {
  const clock = new FileClock([])
  for (const seconds of [100, 100.5, 279, 101, 3, 101.5]) clock.tick(seconds * 90_000)
  expect(clock).toMatchObject({ run: 0, time: 1.5 })
  expect(clock.timeOf(102 * 90_000)).toBe(2)
  expect(clock.timeOf(5000 * 90_000)).toBeNull()
})
