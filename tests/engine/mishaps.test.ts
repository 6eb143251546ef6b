import { copyFileSync, rmSync, writeFileSync } from 'node:fs'
import type { Recording } from '@shared/recording'
import { MINUTE } from '@shared/time'
import { describe, expect, test } from 'vitest'
import { seriesRule } from '../schedule/fixtures'
import { at, running, ScriptedMultiplex, stretchesIn, type Listed, type ServiceScript } from '../support/scripted'
import { Bench, story } from './bench'

const filler: Listed = { eventId: 1, title: 'Filler', start: at('19:00'), duration: 3600 }
const film: Listed = { eventId: 2, title: 'Film', summary: 'A chase', start: at('20:00'), duration: 60 }
const close: Listed = { eventId: 3, title: 'Close', start: at('20:01'), duration: 3600 }

/** A channel on which the film really runs between these times. */
function airing(from = '20:00', to = '20:01', more: Partial<ServiceScript> = {}, serviceId = 1) {
  const presentFollowing = running([
    [0, filler],
    [at(from), film],
    [at(to), close],
  ])
  return new ScriptedMultiplex(serviceId, [
    { serviceId, schedule: () => [filler, film, close], presentFollowing, ...more },
  ])
}

async function booked(multiplex = airing()) {
  const bench = await Bench.start(at('19:59'), [multiplex])
  return Object.assign(bench, { id: await bench.book(1, 2) })
}

const outcomes = (bench: Bench) => bench.recordings().map((one) => [one.status, story(one)])
const partial = (says: RegExp) => [['partial', expect.stringMatching(says)]]

describe('it is not complete if', () => {
  test('it began early, before the tuner was there', async () => {
    const bench = await booked(airing('19:58:30', '20:01'))
    await bench.runTo(at('20:02:10'))
    expect(outcomes(bench)).toEqual(partial(/had begun before/))
  })

  test('it was still to come when NowNext was closed', async () => {
    const bench = await booked(airing('20:05', '20:06'))
    await bench.runTo(at('20:01:30'))
    await bench.restartAt(at('21:00'))
    await bench.runTo(at('21:00:05'))
    expect(outcomes(bench)).toEqual(partial(/still to come/))
  })

  test('it was still to come when another booking took the tuner', async () => {
    const quiz = { ...film, title: 'Quiz', start: at('20:02:40') }
    const other = new ScriptedMultiplex(2, [{ serviceId: 2, schedule: () => [quiz] }])
    const bench = await Bench.start(at('19:57'), [airing('20:05', '20:06'), other])
    await Promise.all([bench.book(1, 2), bench.book(2, 2)])
    await bench.runTo(at('20:03:30'))
    expect(outcomes(bench).slice(0, 1)).toEqual(partial(/still to come/))
  })

  test('the picture stops while other streams go on', async () => {
    const lost = (time: number) => time >= at('20:00:20') && time < at('20:00:36')
    const bench = await booked(airing('20:00', '20:01', { lost, vbi: () => Uint8Array.of(0xff, 0) }))
    await bench.runTo(at('20:02:10'))
    expect(outcomes(bench)).toEqual(partial(/1\d s within the programme are missing/))
  })

  test('the computer slept, and packets came before the first tick after it', async () => {
    const bench = await booked()
    await bench.runTo(at('20:00:10'))
    bench.sources[0]!.deliver('mux 1', () => bench.multiplexes[0]!.slice(at('20:00:49.500')))
    bench.now = at('20:00:50')
    await bench.runTo(at('20:02:10'))
    expect(outcomes(bench)).toEqual(partial(/asleep.*within the programme are missing/))
  })
})

test('a recording claims only the margin that it has, and no programme before the signal', async () => {
  const bench = await booked(airing('20:00:30', '20:01:30'))
  await bench.restartAt(at('19:59:50'))
  await bench.runTo(at('20:00:20'))
  expect(bench.recordings()).toMatchObject([{ status: 'recording', programme: [] }])
  await bench.runTo(at('20:00:40'))
  expect(bench.recordings()[0]!.programme).toHaveLength(1)
  expect(story(bench.recordings()[0]!)).toMatch(/starts (9|10) s before the announced time/)
})

describe('after a start beyond the end margin', () => {
  test('a programme that is still to come is recorded whole', async () => {
    const bench = await booked(airing('20:20', '20:21'))
    await bench.restartAt(at('20:18'))
    await bench.runTo(at('20:22:10'))
    expect(outcomes(bench)).toEqual([['complete', expect.stringMatching(/signalled the start/)]])
    const [{ path, programme }] = bench.recordings() as [Recording]
    expect(stretchesIn(path)[0]!.from + programme[0]!.from * 1000).toBeCloseTo(at('20:20'), -3.6)
  })

  test('a recording whose programme has overrun goes on in its file', async () => {
    const bench = await booked(airing('20:00', '20:11'))
    await bench.runTo(at('20:00:30'))
    await bench.restartAt(at('20:10'))
    await bench.runTo(at('20:12:10'))
    expect(outcomes(bench)).toEqual(partial(/restarted/))
    expect(stretchesIn(bench.recordings()[0]!.path).at(-1)!.to).toBeCloseTo(at('20:12'), -3.6)
  })

  test('a channel that says nothing is given up after a minute, and its tuner is freed', async () => {
    const bench = await booked(airing('20:00', '20:01', { presentFollowing: undefined }))
    await bench.restartAt(at('20:18'))
    await bench.runTo(at('20:18:50'))
    expect(outcomes(bench)).toEqual([])
    await bench.runTo(at('20:19:20'))
    expect(outcomes(bench)).toEqual([['failed', expect.stringMatching(/not running at the time/)]])
    expect(bench.station.pool.status().flatMap(({ purposes }) => purposes)).not.toContain('watch')
  })
})

test('a recordings folder that is away at the start is waited for, and nothing is lost', async () => {
  const bench = await booked()
  rmSync(bench.recordingsFolder, { recursive: true, force: true })
  writeFileSync(bench.recordingsFolder, '')
  await bench.restartAt(at('19:59:20'))
  await bench.runTo(at('20:00:20'))
  rmSync(bench.recordingsFolder)
  await bench.runTo(at('20:02:10'))
  expect(outcomes(bench)).toEqual([['complete', expect.stringMatching(/could not be written/)]])
  expect(stretchesIn(bench.recordings()[0]!.path)).toMatchObject([{ from: expect.closeTo(at('19:59:30'), -3.5) }])
})

test('a recordings folder that never comes back is named as the cause', async () => {
  const bench = await booked()
  rmSync(bench.recordingsFolder, { recursive: true, force: true })
  writeFileSync(bench.recordingsFolder, '')
  await bench.restartAt(at('19:59:20'))
  await bench.runTo(at('20:02:10'))
  expect(bench.said()).toMatch(/“Film” was not recorded\. .*recordings/)
  expect(bench.station.schedule.plan).toEqual([])
})

test('a slow computer clock that is put right in mid-recording ends nothing', async () => {
  const bench = await Bench.start(at('19:58:30'), [airing()])
  await bench.book(1, 2)
  bench.clockError = -20 * MINUTE
  await bench.restartAt(at('19:59'))
  await bench.runTo(at('20:00:21'))
  bench.clockError = 0
  await bench.runTo(at('20:02:10'))
  expect(bench.recordings()).toMatchObject([{ status: 'complete', duration: expect.closeTo(150, -0.6) }])
})

test.for([1.5, 60])('a computer clock that is %d min fast at start-up costs nothing', async (minutes) => {
  const bench = await Bench.start(at('19:58:30'), [airing()])
  await bench.book(1, 2)
  bench.clockError = minutes * MINUTE
  await bench.restartAt(at('19:59'))
  await bench.runTo(at('20:02:10'))
  expect(bench.recordings()).toMatchObject([{ status: 'complete' }])
  const [{ path, programme }] = bench.recordings() as [Recording]
  const start = stretchesIn(path)[0]!.from
  expect(programme.flatMap(({ from, to }) => [start + from * 1000, start + to * 1000])).toEqual(
    [at('20:00'), at('20:01')].map((time) => expect.closeTo(time, -3.6)),
  )
})

test('a recording that waits for a tuner after a restart is closed when it is stopped', async () => {
  const bench = await booked()
  await bench.runTo(at('20:00:20'))
  bench.sources.length = 0
  await bench.restartAt(at('20:00:30'))
  await bench.runTo(at('20:00:35'))
  expect(await bench.station.runner.stop(bench.id)).toBe(true)
  expect([bench.recordings(), bench.station.schedule.plan]).toMatchObject([[{ status: 'partial' }], []])
})

test('a station that is closed leaves no running recording in a library that has moved on', async () => {
  const bench = await booked()
  await bench.runTo(at('20:00:20'))
  await bench.stop()
  rmSync(bench.recordingsFolder, { recursive: true })
  await bench.library.scan()
  expect(bench.library.running()).toEqual([])
})

describe('a rule’s recording', () => {
  test('is made although present/following gives the programme a longer title', async () => {
    const presentFollowing: ServiceScript['presentFollowing'] = (time) =>
      time < at('19:59:20')
        ? null
        : running([
            [0, filler],
            [at('20:00'), { ...film, title: 'Film: The Finale' }],
            [at('20:01'), close],
          ])!(time)
    const bench = await Bench.start(at('19:59'), [airing('20:00', '20:01', { presentFollowing })])
    await bench.station.schedule.saveRule(null, seriesRule({ title: 'Film' }))
    await bench.runTo(at('20:02:10'))
    expect(bench.recordings()).toMatchObject([{ status: 'complete' }])
  })

  test('that the user has copied counts once towards the last N', async () => {
    const events = [0, 1].map((n) => ({
      ...film,
      eventId: 5 + n,
      summary: `Part ${n}`,
      start: film.start! + n * MINUTE,
    }))
    const bench = await Bench.start(at('19:59'), [new ScriptedMultiplex(1, [{ serviceId: 1, schedule: () => events }])])
    await bench.station.schedule.saveRule(null, seriesRule({ title: 'Film', keepLast: 2 }))
    await bench.runTo(at('20:02:10'))
    const { path } = bench.recordings()[0]!
    for (const suffix of ['', '.json']) copyFileSync(path + suffix, path.replace('.ts', ' mine.ts') + suffix)
    await bench.runTo(at('20:03:10'))
    expect(bench.recordings().map(({ event }) => event?.summary)).toEqual(['Part 0', 'Part 0', 'Part 1'])
  })

  test('is not thrown away for a later airing that is only booked', async () => {
    const repeat = { ...film, eventId: 4, start: at('22:00') }
    const bench = await Bench.start(at('19:59'), [
      airing('20:00', '20:01', { schedule: () => [filler, film, close, repeat] }),
    ])
    await bench.station.schedule.saveRule(null, seriesRule({ title: 'Film' }))
    await bench.runTo(at('20:00:20'))
    await bench.book(1, 4)
    await bench.runTo(at('20:02:10'))
    expect(bench.recordings()).toMatchObject([{ status: 'complete' }])
  })
})
