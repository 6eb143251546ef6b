import './berlin'
import { describe, expect, it } from 'vitest'
import { LONGEST } from '@renderer/bookings/limits'
import { BookingIndex } from '@renderer/bookings/marks'
import { describeRule } from '@renderer/rules/describe'
import { newRule, suggestedName, whatIsMissing } from '@renderer/rules/drafts'
import { hourMarks, planByDay } from '@renderer/schedule/plan'
import { eventSpan } from '@shared/event'
import { marginsSchema, ruleDraftSchema } from '@shared/rule'
import { settingsSchema } from '@shared/settings'
import { DAY, HOUR, MINUTE } from '@shared/time'
import { at, booking, event } from './fixtures'

const film = event(at('2025-06-01T20:15+02:00'), 90)
const repeat = event(at('2025-06-02T00:30+02:00'), 90)
const moved = { outcome: 'moved', channelId: 'two', eventId: repeat.eventId, programme: eventSpan(repeat) } as const

describe('marks in the guide', () => {
  it.each([
    ['booked', {}, {}],
    ['series', {}, { ruleId: 'rule' }],
    ['conflict', { outcome: 'conflict' }, { ruleId: 'rule' }],
    ['recording', { outcome: 'shortened' }, { activity: 'recording' }],
  ] as const)('shows %s', (mark, placement, more) => {
    expect(new BookingIndex([booking(film, placement, more)]).find('one', film)?.mark).toBe(mark)
  })

  it('follows a delayed event, but not its id on another day or channel', () => {
    const index = new BookingIndex([booking(film)])
    expect(index.find('one', { ...film, start: film.start + 20 * MINUTE })?.mark).toBe('booked')
    expect(index.find('one', { ...film, start: film.start + DAY })).toBeUndefined()
    expect(index.find('two', film)).toBeUndefined()
  })

  it('marks both airings of a moved booking, even where a rule skips the second', () => {
    const skipped = booking(repeat, { outcome: 'skipped' }, { channelId: 'two' })
    const index = new BookingIndex([skipped, booking(film, moved)])
    expect([index.find('one', film)?.mark, index.find('two', repeat)?.mark]).toEqual(['moved', 'booked'])
  })
})

describe('schedule', () => {
  it('files each booking under the day and tuner that will record it', () => {
    const [early, late, lost] = [-3, 1, 2].map((hours) => event(film.start + hours * HOUR, 30))
    const bookings = [
      booking(film, moved),
      booking(early!, { tunerId: 'b' }),
      booking(late!),
      booking(lost!, { outcome: 'conflict', tunerId: null }),
    ]
    const days = planByDay(bookings, ['a', 'b'])
    expect(
      days.map(({ lanes }) => lanes.map((lane) => [lane.tunerId, ...lane.bookings.map(({ start }) => start)])),
    ).toEqual([
      [
        ['a', late!.start],
        ['b', early!.start],
      ],
      [['a', film.start]],
    ])
    expect(days[0]!.hours).toEqual({ from: at('2025-06-01T17:00+02:00'), to: at('2025-06-01T22:00+02:00') })
  })

  it('thins out the hour marks of a long day', () => {
    expect(hourMarks({ from: 0, to: HOUR })).toEqual([0])
    expect(hourMarks({ from: 0, to: 25 * HOUR })).toEqual([0, 5, 10, 15, 20].map((hour) => hour * HOUR))
  })
})

describe('rule forms', () => {
  const channelName = (id: string) => `Channel ${id}`

  it.each([
    ['series', { title: 'Canvas' }, 'Canvas'],
    ['keyword', { genres: ['sport', 'news'] }, 'Sport, News'],
    ['keyword', { pattern: 'x'.repeat(500) }, 'x'.repeat(300)],
    ['timer', { channelId: '7' }, 'Channel 7'],
  ] as const)('make a %s rule that the contract accepts from one field', (kind, field, name) => {
    expect(whatIsMissing(newRule(kind))).not.toBeNull()
    const draft = { ...newRule(kind), ...field }
    expect(whatIsMissing(draft)).toBeNull()
    expect(ruleDraftSchema.parse({ ...draft, name: suggestedName(draft, channelName) }).name).toBe(name)
  })

  it("describes a rule, naming its zone only where that is not the reader's", () => {
    const timer = { ...newRule('timer'), channelId: '7', weekdays: [5, 1], keepLast: 3 }
    expect(describeRule(timer, channelName)).toMatch(/^Channel 7 · Mon, Fri, [^·]+ · 1 h · Keeps the last 3$/)
    expect(describeRule({ ...timer, timeZone: 'Asia/Tokyo' }, channelName)).toContain('Asia/Tokyo')
  })

  it("has the contract's limits", () => {
    expect(LONGEST).toEqual({
      marginBefore: marginsSchema.shape.before.maxValue,
      marginAfter: marginsSchema.shape.after.maxValue,
      overrunCap: settingsSchema.shape.overrunCap.maxValue,
      timer: ruleDraftSchema.options[2].shape.duration.maxValue,
    })
  })
})
