import { demoNetwork } from '@main/simulator/guide/network'
import { twoMinuteTimetable, twoMinuteTruth } from '@main/simulator/guide/two-minutes'
import { letter } from '@main/simulator/media/lettering'
import { shortEventDescriptor } from '@main/simulator/tables'
import { DAY } from '@shared/time'
import { afterEach, expect, test, vi } from 'vitest'

const EPOCH = Date.UTC(2027, 2, 3, 19, 0, 7)
const channels = () => demoNetwork(EPOCH).flatMap((multiplex) => multiplex.channels)
const week = (from: number) => ({ from, to: from + 8 * DAY })

afterEach(() => void vi.unstubAllEnvs())

test('the first programme is announced after 25 s, starts 20 s late and is over within three minutes', () => {
  const [before, first] = twoMinuteTruth(EPOCH, { from: EPOCH, to: EPOCH + 160_000 })
  expect(before.onAir.at(-1)!.to).toBe(EPOCH + 45_000)
  expect(first.announced).toEqual({ from: EPOCH + 25_000, to: EPOCH + 145_000 })
  expect(first.onAir).toEqual([{ from: EPOCH + 45_000, to: EPOCH + 165_000 }])
})

test('exactly one event is on the air in each second, also before the epoch', () => {
  const timetable = twoMinuteTimetable(EPOCH)
  for (let now = EPOCH - 800_000; now < EPOCH + 800_000; now += 1000) {
    const ids = twoMinuteTruth(EPOCH, { from: now, to: now + 1000 }).map(({ eventId }) => eventId)
    expect(ids).toEqual([timetable.onAir(now).present.eventId])
  }
})

test.for([
  ['Europe/Berlin', '2027-03-24', 'as summer time begins'],
  ['Europe/Berlin', '2027-10-27', 'as summer time ends'],
  ['Australia/Lord_Howe', '2027-09-29', 'as clocks move half an hour'],
  ['Pacific/Kiritimati', '2038-04-20', 'as the 16-bit date runs out'],
  ['America/Los_Angeles', '2001-01-01', 'on a computer whose clock is reset'],
])('in %s from %s, %s, each guide has no gap, overlap or reused id', ([zone, date]) => {
  vi.stubEnv('TZ', zone)
  const span = week(Date.parse(date))
  for (const { timetable, number } of channels()) {
    const programmes = timetable.schedule(span)
    const times = programmes.map(({ announced }) => announced)
    expect(times.slice(1).map(({ from }) => from)).toEqual(times.slice(0, -1).map(({ to }) => to))
    expect(times.filter(({ from, to }) => to <= from)).toEqual([])
    expect(times.at(-1)!.to).toBeGreaterThanOrEqual(span.to)
    expect(new Set(programmes.map(({ eventId }) => eventId & 0xffff)).size).toBe(programmes.length)
    if (number === 1) continue
    for (const programme of programmes.filter((_, index) => index % 5 === 0)) {
      expect(timetable.onAir(programme.announced.to - 1000).present).toEqual(programme)
    }
  }
})

test('dayparts follow the local zone', () => {
  vi.stubEnv('TZ', 'Asia/Kolkata')
  const { timetable } = channels().find(({ number }) => number === 2)!
  expect(timetable.onAir(Date.parse('2027-03-03T19:00+05:30')).present).toMatchObject({
    title: 'Herring Quay',
    announced: { from: Date.parse('2027-03-03T19:00+05:30') },
  })
})

test('a programme CRID stands for one content, and repeats share it', () => {
  const programmes = channels().flatMap(({ timetable }) => timetable.schedule(week(EPOCH)))
  const identified = programmes.filter(({ programmeCrid }) => programmeCrid)
  const crids = new Set(identified.map(({ programmeCrid }) => programmeCrid))
  const contents = new Set(identified.map((each) => `${each.programmeCrid} ${each.title} ${each.summary}`))
  expect(contents.size).toBe(crids.size)
  expect(identified.length - crids.size).toBeGreaterThan(300)
})

test('every text is filled in and fits its descriptor, and every title can be lettered', () => {
  const span = { from: EPOCH, to: EPOCH + 60 * DAY }
  const programmes = channels().flatMap(({ timetable }) => timetable.schedule(span))
  expect(programmes.filter(({ summary, description }) => /[{}]|undefined/.test(summary + description))).toEqual([])
  const sizes = programmes.map(({ title, summary }) => shortEventDescriptor('eng', title, summary).length)
  expect(Math.max(...sizes)).toBeLessThanOrEqual(257)
  const characters = new Set([...programmes.map(({ title }) => title), ...channels().map(({ name }) => name)].join(''))
  expect([...characters].filter((character) => letter(character).strokes.length === 0)).toEqual([' '])
})
