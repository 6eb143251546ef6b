import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { liveProblem } from '@main/engine/player/live-problem'
import { LiveShowing } from '@main/engine/player/live-showing'
import { LiveBuffer } from '@main/media/player/live-buffer'
import { BUFFER_FOLDER } from '@main/recording/rolling-buffer'
import { Multiplex } from '@main/si/multiplex'
import * as tables from '@main/simulator/tables'
import { formatMessage } from '@shared/messages'
import { describe, expect, it } from 'vitest'
import { Bench, story } from '../engine/bench'
import { scratchFolder } from '../support/scratch'
import { at, eitEvent, running, ScriptedMultiplex, SLICE, stretchesIn } from '../support/scripted'

const MEGABYTE = 2 ** 20

describe('the buffer', () => {
  /** Second n is a megabyte of the value n. */
  async function fill(buffer: LiveBuffer, from: number, to: number, limits: { seconds: number; bytes: number }) {
    for (let second = from; second < to; second++) {
      const pcr = { first: second * 90_000, last: second * 90_000 + 81_000 }
      const facts = { from: second * 1000, to: second * 1000 + 900, size: MEGABYTE, packets: 1, lostPackets: 0 }
      buffer.add({ ...facts, pcr, scrambled: false, bytes: Buffer.alloc(MEGABYTE, second) }, limits)
      await buffer.settled()
    }
  }
  const secondAt = async (buffer: LiveBuffer, position: number) =>
    (await buffer.read((await buffer.seek(position)).offset))![0]

  it('keeps within its time and its size, on disk, and leaves nothing behind', async () => {
    const folder = scratchFolder()
    const buffer = new LiveBuffer(1, folder)
    await fill(buffer, 0, 30, { seconds: 10, bytes: Infinity })
    expect(buffer.range).toEqual({ from: 19.9, to: 29.9 })
    expect(readdirSync(join(folder, BUFFER_FOLDER))).toHaveLength(2)
    expect([await secondAt(buffer, 21.5), await secondAt(buffer, 0), await buffer.read(0)]).toEqual([21, 20, null])
    await fill(buffer, 30, 31, { seconds: 10, bytes: 8 * MEGABYTE })
    expect(buffer.size).toBe(7 * MEGABYTE)
    await buffer.dispose()
    expect(readdirSync(folder)).toEqual([])
  })

  it('keeps what a recording has borrowed, though the channel is changed at once', async () => {
    const folder = scratchFolder()
    const buffer = new LiveBuffer(1, folder)
    await fill(buffer, 0, 10, { seconds: 60, bytes: Infinity })
    const backlog = buffer.since(2950)
    const disposed = buffer.dispose()
    await new Promise(setImmediate).then(() => buffer.settled())
    const seconds = []
    for await (const bytes of backlog.bytes) seconds.push(...bytes.filter((_, at) => at % MEGABYTE === 0))
    expect(seconds).toEqual([3, 4, 5, 6, 7, 8, 9])
    backlog.release()
    await disposed
    expect(existsSync(join(folder, BUFFER_FOLDER))).toBe(false)
  })

  it('goes on in bounded memory where the folder cannot be written', async () => {
    const notAFolder = join(scratchFolder(), 'file')
    writeFileSync(notAFolder, '')
    const buffer = new LiveBuffer(1, notAFolder)
    await fill(buffer, 0, 80, { seconds: 3600, bytes: Infinity })
    expect([buffer.size, await secondAt(buffer, 70)]).toEqual([64 * MEGABYTE, 70])
  })
})

describe('a live channel', () => {
  const events = [
    { eventId: 1, title: 'Filler', start: at('19:00'), duration: 3600 },
    { eventId: 2, title: 'Film', start: at('20:00'), duration: 180 },
    { eventId: 3, title: 'Close', start: at('20:03'), duration: 36_000 },
  ]
  const presentFollowing = running(events.map((event) => [event.start, event]))
  const multiplex = (serviceId: number) =>
    new ScriptedMultiplex(serviceId, [{ serviceId, schedule: () => events, presentFollowing }])

  function watch(bench: Bench, serviceId: number) {
    const surroundings = {
      station: () => bench.station,
      recordingsFolder: bench.recordingsFolder,
      bufferSeconds: () => 600,
    }
    const showing = new LiveShowing(bench.channel(serviceId), surroundings)
    async function runTo(time: string) {
      while (bench.now < at(time)) {
        showing.tick()
        await bench.runTo(bench.now + SLICE)
      }
      const problem = showing.problem()
      return problem && formatMessage(problem)
    }
    return { showing, runTo }
  }

  it('gives a recording made halfway the whole programme, with no packet lost or doubled', async () => {
    const bench = await Bench.start(at('19:58'), [multiplex(1)])
    const { showing, runTo } = watch(bench, 1)
    await runTo('20:01:30')
    await bench.book(1, 2)
    await runTo('20:01:31')
    await showing.close()
    await bench.runTo(at('20:04:30'))

    const [recording] = bench.recordings()
    expect(story(recording!)).toMatch(/with 12\d s taken from what had been watched live/)
    expect(recording).toMatchObject({ status: 'complete', health: { lostPackets: 0, gaps: [] } })
    const [held, ...others] = stretchesIn(recording!.path)
    expect([others, Math.abs(held!.from - at('19:59:30')) <= SLICE]).toEqual([[], true])
    expect(recording!.health.packets).toBe((held!.to - held!.from) / SLICE)
    expect(recording!.programme[0]!.from).toBeLessThanOrEqual(30.5)
  })

  it('says that a recording has taken the tuner, comes back after it, and says when the signal goes', async () => {
    const bench = await Bench.start(at('19:50'), [multiplex(1), multiplex(2)])
    await bench.book(2, 2)
    await bench.runTo(at('19:56'))
    const { showing, runTo } = watch(bench, 1)
    expect(await runTo('19:57')).toBeNull()
    expect(await runTo('20:01')).toMatch(/^A recording needs the tuner.*Channel 1 comes back/)
    expect(await runTo('20:04:20')).toBeNull()
    expect(bench.recordings()).toMatchObject([{ status: 'complete', channel: { name: 'Channel 2' } }])
    expect(showing.tape.gaps).toHaveLength(1)
    bench.sources[0]!.tuned.forEach((stream) => (stream.slicesToWait = 20))
    expect(await runTo('20:04:25')).toMatch(/^There is no signal/)
    expect(await runTo('20:04:35')).toBeNull()
    await showing.close()
  })

  it.for([
    {
      runningStatus: 1,
      listed: 1,
      words: /^One is not broadcasting at the moment\. Its next programme begins at \d\d:\d\d\.$/,
    },
    { runningStatus: 5, listed: 1, words: /^One is off the air/ },
    { runningStatus: 4, listed: 1, words: /^One is sending no picture or sound/ },
    { runningStatus: 4, listed: 2, words: /^One is no longer on this multiplex/ },
  ])('explains a silent service: $words', ({ runningStatus, listed, words }) => {
    const service = { originalNetworkId: 1, transportStreamId: 1, serviceId: 1 }
    const silent = new Multiplex()
    const sections = [
      tables.writePat({ ...service, programs: [{ serviceId: listed, pmtPid: 0x100 }] }),
      ...tables.writeSdt({ ...service, services: [{ serviceId: 1, runningStatus, descriptors: [] }] }),
      ...tables.writePresentFollowing(service, null, eitEvent(events[1]!)),
    ]
    for (const section of sections) silent.pushSection(section)
    const lease = { multiplex: silent, problem: null, sourceId: 'first' }
    const facts = {
      channel: { name: 'One', service } as never,
      lease,
      tuners: [],
      multiplexSilence: 0,
      hasReceived: true,
    }
    expect(formatMessage(liveProblem({ ...facts, serviceSilence: 10_000 })!)).toMatch(words)
    expect(liveProblem({ ...facts, serviceSilence: 200 })).toBeNull()
  })
})
