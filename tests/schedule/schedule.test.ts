import { previewRule } from '@main/schedule/preview-rule'
import { openScheduleFiles, Schedule } from '@main/schedule/schedule'
import { eventBooking } from '@main/schedule/stored'
import type { GuideEvent, TimedEvent } from '@shared/event'
import { formatMessage } from '@shared/messages'
import { DAY, HOUR } from '@shared/time'
import { describe, expect, onTestFinished, test } from 'vitest'
import { scratchFolder } from '../support/scratch'
import { at, guideEvent } from '../support/scripted'
import { keywordRule, listingsOf, seriesRule, timerRule } from './fixtures'

/** One tuner, and a multiplex for each channel. */
async function scheduleOf(guide: Record<string, GuideEvent[]>) {
  const folder = scratchFolder()
  const listings = listingsOf(guide)
  const clock = { now: at('12:00') }
  const resources = () => ({
    tuners: [{ id: 'tuner', sourceId: 's' }],
    multiplexOf: (id: string) =>
      id === 'unreachable' ? null : { id, routes: [{ sourceId: 's', tuning: { system: 'named', name: id } as const }] },
    tunerInUse: () => null,
    margins: { before: 120, after: 600 },
  })
  const open = async () => {
    const opened = new Schedule(await openScheduleFiles(folder, () => {}), {
      listings,
      resources,
      now: () => clock.now,
      recording: () => new Set(),
    })
    onTestFinished(() => opened.settled())
    opened.refresh()
    return opened
  }
  const schedule = await open()
  return {
    schedule,
    clock,
    open,
    book: (channelId: string, index = 0) =>
      schedule.add(
        eventBooking(listings.channel(channelId)!, guide[channelId]![index] as TimedEvent, guide[channelId]!),
      ),
    outcomes: (of = schedule) =>
      of.plan.map(({ booking, placement }) => `${booking.event?.eventId} ${placement.outcome}`),
    reason: (id: string) => formatMessage(schedule.find(id).placement.reason!),
  }
}

const episode = (eventId: number, day: number, fields: Partial<GuideEvent> = {}) =>
  guideEvent({ eventId, title: 'Saga', start: at('20:00') + day * DAY, ...fields })

describe('bookings', () => {
  test('follow the guide; one that vanishes stays booked and flagged until it returns', async () => {
    const guide = { one: [episode(1, 0), episode(2, 1)] }
    const { schedule, book } = await scheduleOf(guide)
    const id = await book('one')
    const after = (events: TimedEvent[]) => ((guide.one = events), schedule.refresh(), schedule.find(id))
    expect(after([episode(9, 0, { start: at('20:03') })]).booking).toMatchObject({
      start: at('20:03'),
      event: { eventId: 9 },
      vanished: false,
    })
    expect(after([episode(2, 1)])).toMatchObject({
      booking: { start: at('20:03'), vanished: true },
      placement: { outcome: 'whole' },
    })
    expect(after([episode(9, 0, { start: at('20:40') })]).booking).toMatchObject({
      start: at('20:40'),
      vanished: false,
    })
  })

  test('are not made twice, and are there with the rules after a restart', async () => {
    const { schedule, book, open } = await scheduleOf({ one: [episode(1, 0), episode(2, 1)] })
    expect(await book('one')).toBe(await book('one'))
    await schedule.saveRule(null, seriesRule({ title: 'Saga' }))
    const reopened = await open()
    expect(reopened.plan).toHaveLength(2)
    expect([reopened.plan, reopened.rules]).toEqual([schedule.plan, schedule.rules])
  })
})

describe('conflicts', () => {
  test('say what will not be recorded and why, and priority decides', async () => {
    const { schedule, book, outcomes, reason } = await scheduleOf({
      one: [guideEvent({ eventId: 1 })],
      two: [episode(2, 0)],
    })
    const [film, saga] = [await book('one'), await book('two')]
    expect(outcomes()).toEqual(['1 whole', '2 conflict'])
    expect(reason(saga)).toMatch(/needed for “Film”/)
    await schedule.change(saga, { priority: 'high' })
    expect(outcomes()).toEqual(['1 conflict', '2 whole'])
    expect(reason(film)).toMatch(/needed for “Saga”/)
  })

  test('are solved by another airing, which becomes the booking when its time nears', async () => {
    const pilot = { summary: 'The pilot' }
    const two = [episode(2, 0, pilot), episode(3, 1, { summary: 'The sequel' }), episode(4, 2, pilot)]
    const { schedule, book } = await scheduleOf({ one: [guideEvent()], two })
    await book('one')
    const id = await book('two')
    expect(schedule.find(id).placement).toMatchObject({ outcome: 'moved', eventId: 4 })
    schedule.settleMove(schedule.find(id))
    expect(schedule.find(id)).toMatchObject({ booking: { start: two[2]!.start }, placement: { outcome: 'whole' } })
  })

  test('are solved by a simulcast on a multiplex that is tuned anyway', async () => {
    const { schedule, book, reason } = await scheduleOf({ unreachable: [episode(2, 0)] })
    expect(reason(await book('unreachable'))).toMatch(/None of your tuners receives/)
    const both = await scheduleOf({ unreachable: [episode(2, 0)], one: [episode(77, 0)] })
    expect(both.schedule.find(await both.book('unreachable')).placement).toMatchObject({
      outcome: 'moved',
      channelId: 'one',
      eventId: 77,
    })
    expect(schedule.plan).toHaveLength(1)
  })

  test('are solved by shorter margins', async () => {
    const { book, reason } = await scheduleOf({ one: [guideEvent()], two: [episode(2, 0, { start: at('20:35') })] })
    const first = await book('one')
    await book('two')
    expect(reason(first)).toMatch(/cut to 2 min before and 3 min after/)
  })
})

describe('series rules', () => {
  test('go by series CRID, and by title where an event has none', async () => {
    const one = [
      episode(1, 0, { seriesCrid: '/s', title: 'New: Saga' }),
      episode(2, 1, { seriesCrid: '/other' }),
      episode(3, 2),
      episode(4, 3, { title: 'Saga 2' }),
    ]
    const { schedule, outcomes } = await scheduleOf({ one })
    await schedule.saveRule(null, seriesRule({ title: 'saga', seriesCrid: '/s' }))
    expect(outcomes()).toEqual(['1 whole', '3 whole'])
  })

  test.for([
    ['CRID', { programmeCrid: '/e1', summary: 'Said one way' }, { programmeCrid: '/e1', summary: 'Said another way' }],
    ['text', { summary: 'The pilot' }, { summary: 'The  PILOT' }],
  ] as const)(
    'skip an episode that is booked or recorded, by its %s, unless told otherwise',
    async ([, first, again]) => {
      const { schedule, outcomes, clock, reason } = await scheduleOf({
        one: [episode(1, 0, first), episode(2, 1, again)],
      })
      const rule = await schedule.saveRule(null, seriesRule({ title: 'Saga' }))
      expect(outcomes()).toEqual(['1 whole', '2 skipped'])
      expect(await previewRule(rule, schedule.situation())).toMatchObject({
        total: 2,
        matches: [{ repeat: false }, { repeat: true }],
      })
      clock.now = at('21:00')
      schedule.conclude(schedule.plan[0]!.booking, 'complete', false)
      const { id } = schedule.plan[0]!.booking
      expect(reason(id)).toMatch(/This episode was recorded on/)
      await schedule.change(id, { override: 'keep' })
      expect(outcomes()).toEqual(['2 whole'])
    },
  )

  test('never skip the news, a text that every episode has, or an episode with no text', async () => {
    const week = (title: string, hour: number, fields: Partial<GuideEvent>, days: number) =>
      Array.from({ length: days }, (_, day) =>
        episode(hour * 10 + day, day, { title, start: at('13:00') + hour * HOUR + day * DAY, ...fields }),
      )
    const one = [
      ...week('Daily News', 0, { summary: 'Headlines', genres: ['news'] }, 2),
      ...week('Daily Quiz', 1, { summary: 'A quiz' }, 5),
      ...week('Daily Soap', 2, {}, 2),
    ]
    const { schedule } = await scheduleOf({ one })
    await schedule.saveRule(null, keywordRule({ pattern: 'daily' }))
    expect(schedule.plan.map(({ placement }) => placement.outcome)).toEqual(Array(9).fill('whole'))
  })

  test('a cancelled airing is not booked again; a rule that is changed or removed takes its bookings along', async () => {
    const { schedule, outcomes } = await scheduleOf({ one: [episode(1, 0), episode(2, 1, { title: 'Saga Extra' })] })
    const rule = await schedule.saveRule(null, keywordRule({ pattern: 'saga' }))
    await schedule.cancel(schedule.plan[0]!.booking.id)
    expect(outcomes()).toEqual(['1 skipped', '2 whole'])
    await schedule.saveRule(rule.id, keywordRule({ pattern: 'extra', priority: 'high' }))
    expect(schedule.plan).toMatchObject([{ booking: { title: 'Saga Extra', priority: 'high' } }])
    await schedule.removeRule(rule.id)
    expect(outcomes()).toEqual([])
  })

  test('their bookings outlive a guide that is lost', async () => {
    const guide = { one: [episode(1, 0)] }
    const { schedule, open, outcomes } = await scheduleOf(guide)
    await schedule.saveRule(null, seriesRule({ title: 'Saga' }))
    guide.one = []
    expect(outcomes(await open())).toEqual(['1 whole'])
  })
})

test('a failed recording is tried again at a later airing, twice at most', async () => {
  const one = [0, 1, 2, 3].map((day) => episode(day + 1, day, { programmeCrid: '/e1' }))
  const { schedule, book, clock } = await scheduleOf({ one })
  await book('one')
  const tried: number[] = []
  for (let placed = schedule.plan[0]; placed; placed = schedule.plan[0]) {
    tried.push(placed.booking.event!.eventId)
    clock.now = placed.placement.window.to
    schedule.conclude(placed.booking, 'failed', true)
  }
  expect(tried).toEqual([1, 2, 3])
})

test('a repeating timer books each of its days once, with no margins, and follows a change of time', async () => {
  const { schedule, clock } = await scheduleOf({ one: [] })
  const rule = await schedule.saveRule(null, timerRule({ weekdays: [5, 6], time: 20 * 60 }))
  const starts = () => schedule.plan.map(({ placement }) => (placement.window.from - at('20:00')) / HOUR)
  expect(starts()).toEqual([0, 24, 168])
  clock.now = at('20:05')
  schedule.conclude(schedule.plan[0]!.booking, 'partial', false)
  expect(starts()).toEqual([24, 168])
  await schedule.saveRule(rule.id, timerRule({ weekdays: [6], time: 21 * 60 }))
  expect(starts()).toEqual([25])
})

test('an airing that two rules want stays booked when the rule that booked it is removed', async () => {
  const { schedule } = await scheduleOf({ one: [episode(1, 0)] })
  const first = await schedule.saveRule(null, keywordRule({ pattern: 'saga' }))
  const second = await schedule.saveRule(null, keywordRule({ pattern: 'aga' }))
  const { id } = schedule.plan[0]!.booking
  await schedule.removeRule(first.id)
  expect(schedule.plan).toMatchObject([{ booking: { id, ruleId: second.id } }])
})
