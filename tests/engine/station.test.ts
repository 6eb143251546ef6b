import { readdirSync, rmSync } from 'node:fs'
import * as folders from '@main/storage/folders'
import { timerBooking } from '@main/schedule/stored'
import { DAY, HOUR, type Span } from '@shared/time'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { seriesRule } from '../schedule/fixtures'
import { at, running, ScriptedMultiplex, stretchesIn, type Listed } from '../support/scripted'
import { Bench, ScriptedSource, story } from './bench'

afterEach(() => void vi.restoreAllMocks())

const listed = (eventId: number, title: string, start: string, minutes: number, more = {}): Listed => ({
  eventId,
  title,
  start: at(start),
  duration: minutes * 60,
  ...more,
})
const filler = listed(1, 'Filler', '19:00', 60)
const film = listed(2, 'Film', '20:00', 3)
const talk = listed(3, 'Talk', '20:03', 3)
const close = listed(4, 'Close', '20:06', 600)

/** A multiplex of one service, whose programmes all run so many seconds late. */
function channel(serviceId: number, events = [filler, film, talk, close], late = 0) {
  const presentFollowing = running(events.map((event) => [event.start! + late * 1000, event]))
  return new ScriptedMultiplex(serviceId, [{ serviceId, schedule: () => events, presentFollowing }])
}

const near = (time: string) => expect.toSatisfy((actual) => Math.abs(actual - at(time)) <= 2000, time)
const stretch = (from: string, to: string) => ({ from: near(from), to: near(to) })
const mark = (from: number, to: number) => ({ from: expect.closeTo(from, -0.6), to: expect.closeTo(to, -0.6) })

describe('timing', () => {
  test('a free tuner watches from ten minutes before, so an early start has its margin; then the tuner is let go', async () => {
    const bench = await Bench.start(at('19:45'), [channel(1, undefined, -300)])
    const id = await bench.book(1, 2)
    await bench.runTo(at('19:49:30'))
    expect(bench.station.runner.activity(id).activity).toBe('waiting')
    await bench.runTo(at('19:50:30'))
    expect(bench.station.runner.activity(id).activity).toBe('watching')
    await bench.runTo(at('20:04:10'))

    const [recording] = bench.recordings()
    expect(recording).toMatchObject({ title: 'Film', status: 'complete', programme: [mark(30, 210)] })
    expect(stretchesIn(recording!.path)).toEqual([stretch('19:54:30', '20:04')])
    expect([bench.station.schedule.plan, bench.sources[0]!.tuned.size]).toEqual([[], 0])
    expect(readdirSync(bench.recordingsFolder)).toHaveLength(2)
  })

  test('back-to-back bookings each get their full margins from one tuner', async () => {
    const bench = await Bench.start(at('19:57'), [channel(1)])
    await Promise.all([bench.book(1, 2), bench.book(1, 3)])
    await bench.runTo(at('20:07:10'))
    expect(bench.recordings().map(({ path }) => stretchesIn(path))).toEqual([
      [stretch('19:59:30', '20:04')],
      [stretch('20:02:30', '20:07')],
    ])
    expect(bench.recordings().map(({ status }) => status)).toEqual(['complete', 'complete'])
  })

  test('a timer takes its times literally, whatever is signalled', async () => {
    const bench = await Bench.start(at('19:58'), [channel(1, undefined, 45)])
    await bench.station.schedule.add(timerBooking(bench.channel(1), '', at('20:00'), 60))
    await bench.runTo(at('20:01:10'))
    expect(bench.recordings()).toMatchObject([{ title: 'Channel 1', status: 'complete', programme: [mark(0, 60)] }])
    expect(stretchesIn(bench.recordings()[0]!.path)).toEqual([stretch('20:00', '20:01')])
  })

  test('a tuner that needs 36 s for its first packet costs nothing', async () => {
    const bench = await Bench.start(at('19:40'), [channel(1)])
    await bench.book(1, 2)
    bench.sources[0]!.slowness = 36
    await bench.restartAt(at('19:57:30'))
    await bench.runTo(at('20:04:10'))
    expect(stretchesIn(bench.recordings()[0]!.path)).toEqual([stretch('19:59:30', '20:04')])
  })
})

describe('one tuner, two multiplexes', () => {
  test('margins give way, and both programmes are whole', async () => {
    const bench = await Bench.start(at('19:55'), [
      channel(1),
      channel(2, [filler, listed(3, 'Quiz', '20:03:20', 2), close]),
    ])
    await Promise.all([bench.book(1, 2), bench.book(2, 3)])
    await bench.runTo(at('20:07:10'))
    expect(bench.recordings()).toMatchObject([
      { title: 'Film', status: 'complete' },
      { title: 'Quiz', status: 'complete' },
    ])
    const [[first], [second]] = bench.recordings().map(({ path }) => stretchesIn(path)) as [Span[], Span[]]
    expect([first!.from, second!.to]).toEqual([near('19:59:30'), near('20:07')])
    // The tuner changes over between the two programmes, and is idle for no longer than that takes.
    expect([at('20:03'), first!.to, second!.from, at('20:03:20')]).toSatisfy((times: number[]) =>
      times.every((time, index) => time >= (times[index - 1] ?? 0)),
    )
    expect(second!.from - first!.to).toBeLessThanOrEqual(2000)
    expect(story(bench.recordings()[0]!)).toMatch(/tuner was needed for another booking/)
  })

  test('the booking that loses is warned of ahead, and explained afterwards', async () => {
    const bench = await Bench.start(at('19:55'), [
      channel(1),
      channel(2, [filler, listed(2, 'Quiz', '20:00', 3), close]),
    ])
    await bench.book(1, 2)
    await bench.book(2, 2)
    await bench.runTo(at('19:59'))
    expect(bench.said()).toMatch(/“Quiz”, .* will not be recorded.*needed for “Film”/)
    await bench.runTo(at('20:04:10'))
    await bench.restartAt(at('20:05'))
    const quiz = bench.recordings().find(({ title }) => title === 'Quiz')!
    expect([quiz.status, story(quiz)]).toEqual(['failed', 'The tuners that receive it are needed for “Film”.'])
  })

  test('a booking of higher priority takes the tuner from one that is running', async () => {
    const bench = await Bench.start(at('19:55'), [
      channel(1),
      channel(2, [filler, listed(2, 'Quiz', '20:01:30', 3), close]),
    ])
    await bench.book(1, 2)
    await bench.runTo(at('20:00:30'))
    await bench.station.schedule.change(await bench.book(2, 2), { priority: 'high' })
    await bench.runTo(at('20:07:10'))
    expect(bench.recordings()).toMatchObject([
      { title: 'Film', status: 'partial' },
      { title: 'Quiz', status: 'complete' },
    ])
  })
})

describe('faults', () => {
  async function midRecording(sources?: ScriptedSource[]) {
    const bench = await Bench.start(at('19:58'), [channel(1)], sources)
    const id = await bench.book(1, 2)
    await bench.runTo(at('20:01'))
    return Object.assign(bench, { id })
  }

  test('what was received is in the file within a second, so a crash loses no more', async () => {
    const bench = await midRecording()
    for (let turn = 0; turn < 25; turn++) {
      await bench.runTo(bench.now + 500)
      expect(bench.now - stretchesIn(bench.recordings()[0]!.path)[0]!.to).toBeLessThanOrEqual(1000)
    }
  })

  test('a lost source is tried again, and the gap is logged', async () => {
    const bench = await midRecording()
    bench.sources[0]!.broken = true
    await bench.runTo(at('20:01:20'))
    bench.sources[0]!.broken = false
    await bench.runTo(at('20:04:10'))
    const [recording] = bench.recordings()
    expect(recording).toMatchObject({
      status: 'partial',
      health: { gaps: [{ from: expect.closeTo(90, -0.6) }] },
      programme: [mark(30, 210)],
    })
    expect(stretchesIn(recording!.path)).toMatchObject([stretch('19:59:30', '20:01'), { to: near('20:04') }])
    expect(story(recording!)).toMatch(/Reception failed: first sends nothing.*Nothing was received for 2\d s/)
  })

  test('a source that stays lost is replaced by another', async () => {
    const bench = await midRecording([new ScriptedSource('first', 1), new ScriptedSource('second', 1)])
    bench.sources.find(({ tuned }) => tuned.size > 0)!.broken = true
    await bench.runTo(at('20:04:10'))
    const [recording] = bench.recordings()
    const [before, after] = stretchesIn(recording!.path)
    expect(after!.from - before!.to).toBeLessThanOrEqual(4000)
    expect(after!.to).toEqual(near('20:04'))
    expect(story(recording!)).toMatch(/Another tuner took over/)
  })

  test('after a restart the recording goes on in the same file', async () => {
    const bench = await midRecording()
    await bench.restartAt(at('20:01:30'))
    await bench.runTo(at('20:04:10'))
    expect(bench.recordings()).toMatchObject([{ status: 'partial', programme: [mark(30, 210)] }])
    expect(stretchesIn(bench.recordings()[0]!.path)).toEqual([
      stretch('19:59:30', '20:01'),
      stretch('20:01:30', '20:04'),
    ])
    expect(story(bench.recordings()[0]!)).toMatch(/start at.*restarted.*3\d s within the programme are missing/)
  })

  test('a restart that comes too late closes the recording as partial, and explains the booking that it missed', async () => {
    const bench = await midRecording()
    await bench.book(1, 3)
    await bench.restartAt(at('21:00'))
    await bench.runTo(at('21:00:10'))
    expect(bench.recordings().map((one) => [one.status, story(one)])).toEqual([
      ['partial', expect.stringMatching(/not running again before its end/)],
      ['failed', expect.stringMatching(/not running at the time/)],
    ])
    expect(bench.station.schedule.plan).toEqual([])
  })

  test('a tuner that never delivers gives a failed recording with the cause, and no empty file', async () => {
    const bench = await Bench.start(at('19:58'), [channel(1)])
    await bench.book(1, 2)
    bench.sources[0]!.broken = true
    await bench.runTo(at('20:04:10'))
    expect(bench.recordings()).toMatchObject([{ status: 'failed', programme: [] }])
    expect(story(bench.recordings()[0]!)).toMatch(/first sends nothing.*No picture or sound/)
    expect(readdirSync(bench.recordingsFolder)).toEqual([expect.stringMatching(/\.ts\.json$/)])
  })

  test('a disk that vanishes ends the recording and says so', async () => {
    const bench = await midRecording()
    rmSync(bench.recordingsFolder, { recursive: true })
    await bench.runTo(at('20:01:10'))
    // The checkpoint that notices runs beside the packets, so the clock stands still until it has.
    await vi.waitFor(() => {
      bench.station.tick()
      expect(bench.said()).toMatch(/“Film” is recorded in part\. .* has vanished/)
    }, 30_000)
    expect(bench.station.schedule.plan).toEqual([])
  })

  test('a disk that is filling is warned of; a full one ends the recording, which is kept', async () => {
    const bench = await midRecording()
    const free = vi.spyOn(folders, 'freeSpace').mockResolvedValue(68_000_000)
    await bench.book(1, 4)
    await bench.runTo(at('20:01:10'))
    expect(bench.said()).toMatch(/bookings need about [\d.]+ GB, and .* has 0\.1 GB free/)
    free.mockResolvedValue(1_000_000)
    await bench.runTo(at('20:01:20'))
    const [recording] = bench.recordings()
    expect([recording!.status, story(recording!)]).toEqual(['partial', expect.stringMatching(/disk of .* is full/)])
    expect(stretchesIn(recording!.path)).toMatchObject([{ from: near('19:59:30') }])
  })

  test('stopping by hand keeps what there is', async () => {
    const bench = await midRecording()
    await bench.station.runner.stop(bench.id)
    expect(bench.recordings()).toMatchObject([{ status: 'partial', programme: [mark(30, 90)] }])
    expect(bench.station.schedule.plan).toEqual([])
  })
})

describe('clocks', () => {
  test('with the computer’s clock 20 minutes slow, the broadcast’s is used and the user is warned', async () => {
    const bench = await Bench.start(at('19:57'), [channel(1)])
    await bench.book(1, 2)
    bench.clockError = -20 * 60_000
    await bench.restartAt(at('19:58'))
    await bench.runTo(at('20:04:10'))
    expect(stretchesIn(bench.recordings()[0]!.path)).toEqual([stretch('19:59:30', '20:04')])
    expect(bench.said()).toMatch(/clock is 20 min from the broadcast/)
  })

  test.for<[string, (time: number) => number]>([
    ['years out', (time) => time - 5000 * DAY],
    ['stopped', () => at('19:50')],
  ])('a multiplex whose clock is %s is ignored', async ([, clock]) => {
    const bench = await Bench.start(at('19:57'), [Object.assign(channel(1), { clock })])
    await bench.book(1, 2)
    await bench.runTo(at('19:59'))
    expect(bench.station.clock.correction).toBe(0)
  })

  test('a multiplex that is an hour out is outvoted by one that agrees with the computer', async () => {
    const wrong = Object.assign(channel(2), { clock: (time: number) => time + HOUR })
    const bench = await Bench.start(at('19:57'), [channel(1), wrong], [new ScriptedSource('first', 2)])
    await Promise.all([bench.book(1, 2), bench.book(2, 2)])
    await bench.runTo(at('19:59'))
    expect(bench.station.clock.correction).toBe(0)
  })
})

describe('rules', () => {
  const episodes = ['20:00', '20:02', '20:04'].map((start, index) =>
    listed(10 + index, 'Saga', start, 2, { summary: `Episode ${index + 1}` }),
  )

  test('keep the last N, and delete nothing else', async () => {
    const bench = await Bench.start(at('19:58'), [channel(1, [filler, ...episodes, close])])
    await bench.station.schedule.add(timerBooking(bench.channel(1), 'Mine', at('19:59'), 10))
    await bench.station.schedule.saveRule(null, seriesRule({ title: 'Saga', keepLast: 2 }))
    await bench.runTo(at('20:07:10'))
    expect(bench.recordings().map(({ title, event }) => event?.summary ?? title)).toEqual([
      'Mine',
      'Episode 2',
      'Episode 3',
    ])
  })

  test('a repeat whose CRID comes only with present/following, after the margin has begun, is not kept', async () => {
    const events = [filler, episodes[0]!, listed(5, 'Break', '20:02', 2), episodes[2]!, close]
    const truth = running(
      events.map((event) => [event.start! + 5000, { ...event, crid: event.title === 'Saga' ? '/same' : undefined }]),
    )!
    const presentFollowing = (time: number): ReturnType<typeof truth> => [truth(time)![0], null]
    const bench = await Bench.start(at('19:58'), [
      new ScriptedMultiplex(1, [{ serviceId: 1, schedule: () => events, presentFollowing }]),
    ])
    await bench.station.schedule.saveRule(null, seriesRule({ title: 'Saga' }))
    await bench.runTo(at('20:04:03'))
    expect(bench.recordings().map(({ status }) => status)).toEqual(['complete', 'recording'])
    await bench.runTo(at('20:07:10'))
    expect(bench.recordings()).toMatchObject([{ event: { summary: 'Episode 1' } }])
  })
})
