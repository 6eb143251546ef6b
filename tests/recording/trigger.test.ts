import { fileWindow, isTimeToWrite, marksAt } from '@main/recording/trigger/decide'
import { initialState } from '@main/recording/trigger/state'
import { step, type TriggerInput } from '@main/recording/trigger/step'
import { readPdcSignals } from '@main/si/vbi/pdc'
import { eventSpan, type TimedEvent } from '@shared/event'
import { HOUR, MINUTE, SECOND, type Span } from '@shared/time'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { at, guideEvent, packet830, serviceCode, vpsLine } from '../support/scripted'

const label = { day: 14, month: 3, hour: 21, minute: 0 }
const limits = { before: MINUTE, after: 2 * MINUTE, overrunCap: 3 * HOUR }

/** Runs the trigger from ten minutes before the announced start until it calls for the end. */
function runEvening(
  event: TimedEvent,
  signals: (now: number) => TriggerInput[],
  given = limits,
  interval = 2 * SECOND,
) {
  let state = initialState({ event, rivals: [] }, eventSpan(event))
  let now = event.start - 10 * MINUTE - given.before
  let buffered = now
  let from: number | undefined
  for (; ; now += interval) {
    for (const input of [...signals(now), { kind: 'tick' } as const]) state = step(state, input, given, now).state
    const window = fileWindow(state, given)
    // The file cannot begin before what the rolling buffer still holds.
    if (isTimeToWrite(state, given, now)) from ??= Math.max(window.from, buffered)
    buffered = Math.max(buffered, Math.min(window.from, now - given.before))
    if (now >= window.to) return { file: { from: from!, to: now }, marks: marksAt(state, given, now) }
  }
}

const listed = (event: TimedEvent, runningStatus: number) => ({ event, runningStatus })
const table = (
  present: ReturnType<typeof listed> | null,
  following: ReturnType<typeof listed> | null = null,
): TriggerInput => ({ kind: 'presentFollowing', present, following })

test('over 1,000 random evenings, no second that the signals or the padded window cover is lost', () => {
  const seconds = (min: number, max: number) => fc.integer({ min, max }).map((value) => value * SECOND)
  const evening = fc.record({
    length: seconds(240, 1200),
    delay: seconds(-540, 1500),
    overrun: seconds(-100, 900),
    pause: fc.option(
      fc.record({ after: seconds(20, 100), lasts: seconds(20, 900), as: fc.constantFrom('status', 'other event') }),
    ),
    signal: fc.constantFrom('status', 'status 0', 'new id', 'label', 'teletext', 'none', 'stuck'),
    outage: fc.option(fc.record({ after: seconds(0, 2400), lasts: seconds(5, 900) })),
    before: seconds(0, 300),
    after: seconds(0, 600),
  })
  const interval = 5 * SECOND

  fc.assert(
    fc.property(evening, ({ length, delay, overrun, pause, signal, outage, before, after }) => {
      const film = guideEvent({ eventId: 100, duration: length / SECOND, pdc: label })
      const earlier = guideEvent({ eventId: 99, title: 'Before', start: film.start - HOUR, duration: 3600 })
      const later = guideEvent({ eventId: 101, title: 'After', start: film.start + length })
      const start = film.start + delay
      const end = start + length + overrun + (pause?.lasts ?? 0)
      const resumes = pause ? start + pause.after + pause.lasts : start
      const onAir: Span[] = [...(pause ? [{ from: start, to: start + pause.after }] : []), { from: resumes, to: end }]
      const flash = guideEvent({ eventId: 500, title: 'Flash', start: onAir[0]!.to, duration: 60 })
      const shown =
        { 'new id': { ...film, eventId: 7, pdc: null }, label: { ...film, eventId: 7, title: 'Cinema' } }[
          signal as string
        ] ?? film
      const silent = outage && {
        from: film.start - 5 * MINUTE + outage.after,
        to: film.start - 5 * MINUTE + outage.after + outage.lasts,
      }
      const isSent = (now: number) => signal !== 'none' && !(silent && now >= silent.from && now < silent.to)
      const isOn = (now: number) => onAir.some(({ from, to }) => now >= from && now < to)

      const signals = (now: number): TriggerInput[] => {
        if (!isSent(now)) return []
        if (signal === 'teletext') {
          const said = isOn(now) ? label : now < start ? { ...label, hour: 20 } : now < end ? 'interruption' : 'inhibit'
          return [{ kind: 'pdc', signal: { channel: 0, label: said, prepare: false } }]
        }
        const [on, off] = signal === 'status 0' ? [0, 0] : [4, 1]
        if (now < start || signal === 'stuck') return [table(listed(earlier, on), listed(shown, off))]
        if (now >= end) return [table(listed(later, on))]
        if (isOn(now)) return [table(listed(shown, on), listed(later, off))]
        return [
          pause?.as === 'status'
            ? table(listed(shown, 3), listed(later, off))
            : table(listed(flash, on), listed(shown, off)),
        ]
      }
      const given = { before, after, overrunCap: HOUR }
      const { file, marks } = runEvening(film, signals, given, interval)

      const padded = { from: film.start - before, to: film.start + length + after }
      expect(file.from).toBeLessThanOrEqual(padded.from)
      expect(file.to).toBeGreaterThanOrEqual(padded.to)
      expect(file.to).toBeLessThanOrEqual(film.start + length + HOUR + interval)

      // Signals that come back only after a silence has ended the recording cover nothing.
      const givenUp =
        silent && silent.to >= Math.max(padded.to, silent.from + Math.max(after, MINUTE) - interval) - interval
      const missing: number[] = []
      for (let now = film.start - 10 * MINUTE; now < end; now += SECOND) {
        const signalled =
          signal !== 'stuck' &&
          isSent(now - interval) &&
          isSent(now) &&
          isSent(now + interval) &&
          !(givenUp && now >= silent.from)
        if (!signalled || !isOn(now - interval) || !isOn(now)) continue
        const marked = marks.programme.some(({ from, to }) => from <= now && now <= to)
        if (now < file.from || now > file.to || !marked) missing.push(now)
      }
      expect(missing).toEqual([])

      if (signal !== 'none' && signal !== 'stuck' && !outage) {
        const lags = marks.programme.flatMap(({ from, to }, index) => [
          from - onAir[index]!.from,
          to - onAir[index]!.to,
        ])
        expect(lags).toHaveLength(onAir.length * 2)
        expect(lags.filter((lag) => lag < 0 || lag >= interval)).toEqual([])
        expect(file.from).toBeLessThanOrEqual(start - before + interval)
      }
    }),
    { seed: 62216, numRuns: 1000 },
  )
})

describe('present/following', () => {
  const film = guideEvent({ eventId: 100 })
  const earlier = guideEvent({ eventId: 99, title: 'Before', start: at('19:30') })
  const later = guideEvent({ eventId: 101, title: 'After', start: at('20:30') })
  const phases =
    (...steps: [string, TriggerInput][]) =>
    (now: number) => [steps.findLast(([from]) => at(from) <= now)![1]]
  const waiting: [string, TriggerInput] = ['19:00', table(listed(earlier, 4), listed(film, 1))]
  const over: [string, TriggerInput] = ['20:35', table(listed(later, 4))]

  test.for([
    [0, '20:02'],
    [1, '20:05'],
    [2, '20:05'],
    [3, '20:05'],
    [4, '20:02'],
    [5, '20:05'],
    [6, '20:02'],
    [7, '20:02'],
  ] as const)('present with status %i from 20:02, and running from 20:05, is marked from %s', ([status, from]) => {
    const signals = phases(waiting, ['20:02', table(listed(film, status))], ['20:05', table(listed(film, 4))], over)
    expect(runEvening(film, signals).marks.programme).toEqual([{ from: at(from), to: at('20:35') }])
  })

  test('"starts in a few seconds" begins the file, and not the programme', () => {
    const signals = phases(
      waiting,
      ['19:55', table(listed(earlier, 4), listed(film, 2))],
      ['19:56', table(listed(film, 4))],
      over,
    )
    expect(runEvening(film, signals)).toMatchObject({
      file: { from: at('19:54') },
      marks: { programme: [{ from: at('19:56') }] },
    })
  })

  test('a following event that is called running waits for the present one', () => {
    const signals = phases(
      ['19:00', table(listed(earlier, 4), listed(film, 4))],
      ['20:03', table(listed(film, 4))],
      over,
    )
    expect(runEvening(film, signals).marks.programme).toEqual([{ from: at('20:03'), to: at('20:35') }])
  })

  test('a slip to "not running" past the announced end does not end the recording, even with no margin', () => {
    const on = table(listed(film, 4))
    const signals = phases(waiting, ['20:00', on], ['20:32:00', table(listed(film, 1))], ['20:32:02', on], over)
    expect(runEvening(film, signals, { ...limits, after: 0 }).marks.programme).toEqual([
      { from: at('20:00'), to: at('20:35') },
    ])
  })

  test('the episodes before and after, of the same title, are not taken for the one that is wanted', () => {
    const [before, after] = [
      { ...earlier, title: 'Film' },
      { ...later, title: 'Film' },
    ]
    const renumbered = { ...film, eventId: 200 }
    const signals = phases(
      ['19:00', table(listed(before, 4), listed(renumbered, 1))],
      ['20:01', table(listed(renumbered, 4), listed(after, 1))],
      ['20:31', table(listed(after, 4))],
    )
    expect(runEvening(film, signals)).toMatchObject({
      file: { to: at('20:33') },
      marks: { programme: [{ from: at('20:01'), to: at('20:31') }] },
    })
  })

  test('an id that is handed to another programme does not capture the recording', () => {
    const usurper = guideEvent({ eventId: 100, title: 'Special', duration: 1200 })
    const moved = { ...film, eventId: 300, start: at('20:20') }
    const signals = phases(
      waiting,
      ['19:58', table(listed(earlier, 4), listed(moved, 1))],
      ['20:00', table(listed(usurper, 4), listed(moved, 1))],
      ['20:20', table(listed(moved, 4))],
      ['20:50', table(listed(later, 4))],
    )
    expect(runEvening(film, signals).marks.programme).toEqual([{ from: at('20:20'), to: at('20:50') }])
  })

  test('a programme that is dropped from the table while the one before overruns is waited for', () => {
    const signals = phases(
      waiting,
      ['19:59', table(listed(earlier, 4), listed(later, 1))],
      ['20:40', table(listed(film, 4))],
      ['21:10', table(listed(later, 4))],
    )
    expect(runEvening(film, signals).marks.programme).toEqual([{ from: at('20:40'), to: at('21:10') }])
  })

  test('found running, its start is marked by the clock with the margin', () => {
    const signals = (now: number) => (now < at('20:10') ? [] : phases(['20:10', table(listed(film, 4))], over)(now))
    expect(runEvening(film, signals).marks.programme).toEqual([{ from: at('19:59'), to: at('20:35') }])
  })

  test('a step leaves the state that it was given as it was', () => {
    const state = initialState({ event: film, rivals: [] }, eventSpan(film))
    const copy = structuredClone(state)
    expect(step(state, table(listed(film, 4)), limits, at('20:00')).state).not.toEqual(copy)
    expect(state).toEqual(copy)
  })
})

describe('PDC', () => {
  const pes = (...units: Uint8Array[]) =>
    Buffer.concat([Buffer.from([0, 0, 1, 0xbd, 0, 0, 0x84, 0, 0, 0x10]), ...units])

  test('labels are read from packet 8/30 and from VPS, and service codes are named', () => {
    const units = [
      packet830(label, { channel: 2, prepare: true }),
      vpsLine(label),
      ...[31, 30, 29, 28].map((hour) => vpsLine(serviceCode(hour))),
    ]
    expect(readPdcSignals(pes(...units))).toEqual([
      { channel: 2, label, prepare: true },
      ...[label, 'timerControl', 'inhibit', 'interruption', 'continue'].map((said) => ({
        channel: 4,
        label: said,
        prepare: false,
      })),
    ])
  })

  test('one wrong bit is mended; two, or an announcement of a later label, give nothing', () => {
    const flipped = (mask: number) => packet830(label).map((byte, index) => (index === 18 ? byte ^ mask : byte))
    expect(readPdcSignals(pes(flipped(0x10)))).toMatchObject([{ label }])
    expect(readPdcSignals(pes(flipped(0x11), packet830(label, { update: true })))).toEqual([])
  })

  test('another label channel cannot end the programme', () => {
    const on = (channel: number, minute: number): TriggerInput => ({
      kind: 'pdc',
      signal: { channel, label: { ...label, minute }, prepare: false },
    })
    const signals = (now: number) => [on(1, now >= at('20:02') && now < at('20:33') ? 0 : 45), on(0, 50)]
    expect(runEvening(guideEvent({ pdc: label }), signals).marks.programme).toEqual([
      { from: at('20:02'), to: at('20:33') },
    ])
  })
})
