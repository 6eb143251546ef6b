import './berlin'
import { describe, expect, it } from 'vitest'
import { singleTimer, wallClockLength } from '@renderer/recordings/timer-times'
import { formatDay, formatDuration, formatOffset, formatTime, formatTimeOfDay } from '@renderer/time/format'
import { fromDateValue, fromTimeValue, toDateValue, toTimeValue } from '@renderer/time/input-values'
import { atMinuteOfDay, dayAfter, daysOf } from '@renderer/time/local-days'
import { HOUR } from '@shared/time'
import { at } from './fixtures'

describe('over a change of the clocks', () => {
  it('has days of 23 and 25 hours', () => {
    const lengths = (from: string, to: string) =>
      daysOf({ from: at(from), to: at(to) }).map((day) => (dayAfter(day) - day) / HOUR)
    expect(lengths('2025-03-29T12:00Z', '2025-03-31T12:00Z')).toEqual([24, 23, 24])
    expect(lengths('2025-10-25T12:00Z', '2025-10-27T12:00Z')).toEqual([24, 25, 24])
  })

  it('keeps the time on the wall clock', () => {
    expect(atMinuteOfDay(at('2025-03-30T00:00+01:00'), 20 * 60 + 15)).toBe(at('2025-03-30T20:15+02:00'))
    expect(formatTime(at('2025-10-26T00:30Z'))).toBe(formatTimeOfDay(150))
    expect(formatTime(at('2025-10-26T01:30Z'))).toBe(formatTimeOfDay(150))
  })

  it('names days by the calendar', () => {
    expect(formatDay(at('2025-10-26T23:30+01:00'), at('2025-10-26T00:10+02:00'))).toBe('Today')
    expect(formatDay(at('2025-03-30T00:10+01:00'), at('2025-03-29T23:50+01:00'))).toBe('Tomorrow')
    expect(formatDay(at('2025-03-30T00:10+01:00'), at('2025-03-31T00:05+02:00'))).toBe('Yesterday')
    expect(formatDay(at('2023-03-30T12:00Z'), at('2025-03-30T12:00Z'))).toContain('2023')
  })

  it('gives a timer its real length', () => {
    const timer = singleTimer(fromDateValue('2025-10-25'), fromTimeValue('23:00'), fromTimeValue('04:00'))
    expect(timer).toEqual({ start: at('2025-10-25T23:00+02:00'), duration: 6 * 3600 })
    expect(singleTimer(fromDateValue('2025-03-30'), 60, 240).duration).toBe(2 * 3600)
    expect(wallClockLength(23 * 60, 4 * 60)).toBe(5 * 3600)
  })
})

it('fills date and time fields in the local zone', () => {
  expect(toDateValue(at('2025-05-31T22:30Z'))).toBe('2025-06-01')
  expect(toTimeValue(65)).toBe('01:05')
})

it.each([
  [0, '0 s', '0:00'],
  [59.6, '1 min', '1:00'],
  [135, '2 min 15 s', '2:15'],
  [3590, '1 h', '59:50'],
  [3847, '1 h 4 min', '1:04:07'],
])('words %d seconds', (seconds, duration, offset) => {
  expect([formatDuration(seconds), formatOffset(seconds)]).toEqual([duration, offset])
})
