import { describeAgenda, quitWarning, readAgenda } from '@main/desktop/agenda'
import type { PlannedBooking } from '@shared/booking'
import type { ExportJob } from '@shared/export-job'
import { MINUTE } from '@shared/time'
import { expect, test } from 'vitest'

const now = Date.UTC(2030, 0, 1, 19)

/** Its window opens in that many minutes, and lasts an hour. */
function booking(title: string, minutes: number, activity = 'waiting', tunerId: string | null = 'a') {
  const window = { from: now + minutes * MINUTE, to: now + (minutes + 60) * MINUTE }
  return { title, channelName: 'One', activity, placement: { tunerId, window, programme: window } } as PlannedBooking
}

test.for([
  { when: 'nothing is booked', bookings: [], awake: false, warning: undefined },
  { when: 'a recording overruns', bookings: [booking('A', -200, 'recording')], awake: true, warning: 'Recording' },
  { when: 'a late programme is awaited', bookings: [booking('A', -70, 'watching')], awake: true, warning: 'Due' },
  { when: 'a booking is 15 minutes off', bookings: [booking('A', 15)], awake: true, warning: 'Due' },
  { when: 'a booking is 16 minutes off', bookings: [booking('A', 16)], awake: false, warning: 'Due' },
  { when: 'a booking is over an hour off', bookings: [booking('A', 61)], awake: false, warning: undefined },
  { when: 'a near booking has no tuner', bookings: [booking('A', 5, 'waiting', null)], awake: false },
  { when: 'a booking has passed', bookings: [booking('A', -61)], awake: false, warning: undefined },
])('sleep and quitting when $when', ({ bookings, awake, warning }) => {
  const agenda = readAgenda(bookings, now)
  expect(agenda.keepAwake).toBe(awake)
  expect(quitWarning(agenda, [], now)?.key).toBe(warning && `desktop.quitWhile${warning}`)
})

test('quitting warns of an export only until it has ended', () => {
  const warning = (state: string) => quitWarning(readAgenda([], now), [{ title: 'A', state } as ExportJob], now)
  expect(warning('running')).toEqual({ key: 'desktop.quitWhileExporting', params: { title: 'A' } })
  expect(warning('done')).toBeNull()
})

test('the alarm is for the first booking with a tuner, and a computer that it wakes stays awake', () => {
  const bookings = [booking('Later', 600), booking('No tuner', 60, 'waiting', null), booking('First', 120)]
  const { wakeAt } = readAgenda(bookings, now)
  expect(wakeAt).toBe(now + 108 * MINUTE)
  expect(readAgenda(bookings, wakeAt!).keepAwake).toBe(true)
})

test('a booking too near for the lead still gets an alarm, and one that has begun gets none', () => {
  expect(readAgenda([booking('A', 8)], now).wakeAt).toBe(now + 7 * MINUTE)
  expect(readAgenda([booking('A', -1, 'recording')], now).wakeAt).toBeNull()
})

test('the tray names what is being recorded, then the next booking', () => {
  const lines = (...bookings: PlannedBooking[]) => describeAgenda(readAgenda(bookings, now))
  expect(lines(booking('C', 90), booking('B', 30), booking('A', -5, 'recording'))).toMatchObject([
    { key: 'desktop.recording', params: { title: 'A' } },
    { key: 'desktop.next', params: { title: 'B' } },
  ])
  expect(lines()).toEqual([{ key: 'desktop.nothingBooked' }])
})
