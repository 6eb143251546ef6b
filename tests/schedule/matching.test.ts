import { findProgramme, programmeSpan, want } from '@main/schedule/identity'
import { checkRule, matchRule, timerStarts } from '@main/schedule/rule-matching'
import { instantOf } from '@main/schedule/zoned-time'
import type { TimedEvent } from '@shared/event'
import { DAY } from '@shared/time'
import { describe, expect, test } from 'vitest'
import { at, guideEvent } from '../support/scripted'
import { keywordRule, listingsOf, timerRule } from './fixtures'

describe('keeping hold of a programme', () => {
  const pdc = { day: 14, month: 3, hour: 21, minute: 0 }
  const booked = guideEvent({ eventId: 100 })
  const found = (wanted: TimedEvent, listed: Partial<TimedEvent>[], before: TimedEvent[] = []) =>
    findProgramme(want(wanted, [wanted, ...before]), listed.map(guideEvent))?.eventId ?? null

  test('by id, though its time and length have changed', () => {
    expect(found(booked, [{ eventId: 100, start: at('21:30'), duration: 9000 }, { eventId: 5 }])).toBe(100)
  })

  test('then by label, then by CRID, then by title and time', () => {
    const wanted = { ...booked, pdc, programmeCrid: '/film' }
    const candidates = [
      { eventId: 1, title: 'Cinema', start: at('22:00'), pdc },
      { eventId: 2, title: 'Kino', start: at('21:00'), programmeCrid: '/film' },
      { eventId: 3, title: 'FILM', start: at('20:03') },
    ]
    expect([0, 1, 2, 3].map((gone) => found(wanted, candidates.slice(gone)))).toEqual([1, 2, 3, null])
  })

  test('a reused id does not capture it: not on another day, at another time, or with another CRID', () => {
    expect(found(booked, [{ eventId: 100, start: booked.start + DAY }])).toBeNull()
    expect(found(booked, [{ eventId: 100, title: 'Quiz', start: at('20:30') }])).toBeNull()
    expect(found({ ...booked, programmeCrid: '/a' }, [{ eventId: 100, title: 'Quiz', programmeCrid: '/b' }])).toBeNull()
    expect(
      found(booked, [
        { eventId: 100, title: 'Quiz' },
        { eventId: 101, start: at('20:30') },
      ]),
    ).toBe(101)
  })

  test('the next episode does not stand in for one that has vanished', () => {
    const next = guideEvent({ eventId: 101, start: at('20:30') })
    expect(found(booked, [next], [next])).toBeNull()
  })

  test('a split programme runs from its first part to its last, without tomorrow’s repeat', () => {
    const part = (eventId: number, start: number) => guideEvent({ eventId, start, programmeCrid: '/x#1' })
    const listed = [part(1, at('20:00')), part(2, at('20:35')), part(3, at('20:00') + DAY)]
    expect(programmeSpan(listed[1]!, listed)).toEqual({ from: at('20:00'), to: at('21:05') })
    expect(programmeSpan(listed[2]!, listed).from).toBe(at('20:00') + DAY)
  })
})

describe('keyword rules', () => {
  const listings = listingsOf({
    one: [
      guideEvent({ eventId: 1, title: 'Crème Brûlée Night', genres: ['leisure'] }),
      guideEvent({
        eventId: 2,
        title: 'Night Train',
        summary: 'With crème de la crème',
        genres: ['drama'],
        start: at('23:30'),
      }),
    ],
    two: [guideEvent({ eventId: 3, title: 'ＮＩＧＨＴ ニュース', start: at('23:30') + 3_600_000 })],
  })
  const matches = (fields: Parameters<typeof keywordRule>[0]) =>
    matchRule(keywordRule(fields), listings, at('19:00')).map(({ event }) => event.eventId)

  test.for<[Parameters<typeof keywordRule>[0], number[]]>([
    [{ pattern: 'night' }, [1, 2, 3]],
    [{ pattern: 'CREME night' }, [1]],
    [{ pattern: 'creme night', searchText: true }, [1, 2]],
    [{ pattern: '"night train"' }, [2]],
    [{ pattern: 'night -train -"brulee n"' }, [3]],
    [{ pattern: 'ﾆｭｰｽ' }, [3]],
    [{ pattern: '(.*' }, []],
    [{ pattern: '^Crème|train$', regularExpression: true }, [1, 2]],
    [{ pattern: 'night', channelIds: ['two'] }, [3]],
    [{ pattern: '', genres: ['drama', 'sport'] }, [2]],
    // The evening is a Friday, and 00:30 on Saturday belongs to it.
    [{ pattern: 'night', weekdays: [6] }, [3]],
    [{ pattern: 'night', weekdays: [5], startsBetween: { from: 23 * 60, to: 60 } }, [2, 3]],
    [{ pattern: 'night', startsBetween: { from: 21 * 60, to: 21 * 60 }, timeZone: 'Europe/Berlin' }, [1]],
  ])('%j', ([fields, expected]) => expect(matches(fields)).toEqual(expected))

  test('an expression that makes other engines backtrack for ever is answered', () => {
    const hostile = listingsOf({ one: [guideEvent({ title: `${'a'.repeat(5000)}!` })] })
    expect(matchRule(keywordRule({ pattern: '^(a+)+$', regularExpression: true }), hostile, 0)).toEqual([])
  })

  test.for<[Parameters<typeof keywordRule>[0], RegExp]>([
    [{ pattern: '(a', regularExpression: true }, /cannot be used/],
    [{ pattern: '.{999}.{999}.{999}', regularExpression: true }, /too large/],
    [{ pattern: ' ' }, /would record everything/],
    [{ pattern: 'a', timeZone: 'Mars/Olympus' }, /no time zone named/],
  ])('%j is refused', ([fields, cause]) => expect(() => checkRule(keywordRule(fields))).toThrow(cause))
})

describe('repeating timers', () => {
  const iso = (instant: number) => new Date(instant).toISOString().slice(5, 16)

  test('keep their time on the wall across both changes of the clocks', () => {
    const daily = timerRule({ time: 20 * 60 + 15, timeZone: 'Europe/Berlin' })
    expect(timerStarts(daily, Date.parse('2031-03-29T12:00Z')).slice(0, 2).map(iso)).toEqual([
      '03-29T19:15',
      '03-30T18:15',
    ])
    expect(timerStarts(daily, Date.parse('2031-10-25T12:00Z')).slice(0, 2).map(iso)).toEqual([
      '10-25T18:15',
      '10-26T19:15',
    ])
  })

  test('a time that is skipped still records, and one that comes twice records once', () => {
    const day = (date: string) => Date.parse(date) / DAY
    expect(iso(instantOf(day('2031-03-30'), 150, 'Europe/Berlin'))).toBe('03-30T01:30')
    expect(iso(instantOf(day('2031-10-26'), 150, 'Europe/Berlin'))).toBe('10-26T00:30')
  })

  test('chosen weekdays are those of the rule’s zone, and one that is running counts', () => {
    const mondays = timerRule({ weekdays: [1], time: 30, duration: 3600, timeZone: 'Pacific/Auckland' })
    expect(timerStarts(mondays, Date.parse('2031-03-16T12:00Z')).map(iso)).toEqual(['03-16T11:30', '03-23T11:30'])
  })
})
