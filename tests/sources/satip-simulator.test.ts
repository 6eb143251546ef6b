import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { startDemo } from '@main/simulator/demo'
import { request } from '../simulator/support/rtsp'
import { scratchFolder } from '../support/scratch'
import { until } from './rtp-packets'
import { at, decode, pidsIn, receive, simulatorWith, tuneTo } from './receiving'
import { clientOf, memoryOf, WATCHFUL } from './satip-mock'

async function demoOn(port = 0) {
  const demo = await startDemo({ folder: scratchFolder(), ffmpeg: null, port, onFailure: () => undefined })
  onTestFinished(() => demo.close())
  return demo
}

describe('the client with the simulator', () => {
  it('gets the PIDs that it asks for, and a change costs no packet', async () => {
    const demo = await demoOn()
    const { tuner, bytes } = await receive(clientOf(demo), [0, 18], undefined, demo.multiplexes[1])
    await until(() => decode(bytes()).programs() && tuner.signal()?.strength)
    const { pmtPid } = decode(bytes()).programs()![0]
    tuner.setPids([0, 18, pmtPid])
    await until(() => pidsIn(bytes()).has(pmtPid) && pidsIn(bytes()).has(18))

    expect(pidsIn(bytes())).toEqual(new Set([0, 18, pmtPid]))
    expect(decode(bytes()).transportStreamId()).toBe(2)
    expect(decode(bytes()).demultiplexer.counts.continuityErrors).toBe(0)
    expect(tuner.signal()).toMatchObject({ locked: true, lostDatagrams: 0 })
  })

  it('is told when both tuners are busy, and frees one by closing', async () => {
    const demo = await demoOn()
    const source = clientOf(demo)
    const tune = (index: number) => receive(source, [0], undefined, demo.multiplexes[index])
    const [first] = await Promise.all([tune(0), tune(1)])
    await expect(tune(2)).rejects.toThrow(/no free tuner/)
    await first.tuner.close()
    const { bytes } = await tune(2)
    await until(() => decode(bytes()).programs())
    expect(decode(bytes()).transportStreamId()).toBe(3)
  })

  it('reports no lock on an empty channel', async () => {
    const demo = await demoOn()
    const { tuner, chunks } = await receive(clientOf(demo), [0], undefined, {
      system: 'dvbt',
      frequency: 858e6,
      bandwidth: 8e6,
    })
    await until(() => tuner.signal())
    expect([tuner.signal()?.locked, chunks]).toEqual([false, []])
  })

  it('carries on after a restart', async () => {
    const demo = await demoOn()
    const source = clientOf(demo, { transport: 'udp', timing: { ...WATCHFUL, retries: Array(2000).fill(10) } })
    const { tuner, chunks, bytes, losses } = await receive(source, [0, 18], undefined, demo.multiplexes[0])
    await until(() => chunks.length > 0)
    await demo.close()
    await until(() => tuner.signal() === null)
    chunks.length = 0
    await demoOn(demo.port)
    await until(() => decode(bytes()).programs())
    expect([decode(bytes()).transportStreamId(), losses]).toEqual([1, []])
  })
})

describe('the client with the simulator’s', () => {
  const pidsFrom = (first: number, count: number) => Array.from({ length: count }, (_, index) => first + index)
  /** The PAT, channel 1, and then the PMTs of a busy multiplex. */
  const MANY_PIDS = [0, 100, 101, ...pidsFrom(3000, 35)]

  it.each(['tcp', 'http'] as const)('%s transport gets a multiplex, and frees the tuner', async (transport) => {
    const { satip } = await simulatorWith()
    const source = clientOf({ port: transport === 'http' ? satip.httpPort : satip.port }, { transport })
    const { tuner, bytes } = await tuneTo(source, at(554))
    await until(() => decode(bytes()).programs())
    expect(decode(bytes()).transportStreamId()).toBe(2)
    await tuner.close()
    await until(() => satip.sessions.streams.length === 0)
  })

  it('short-timeout keeps its session, where an idle client loses its own', async () => {
    const { satip } = await simulatorWith(['short-timeout'])
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] })
    onTestFinished(() => void vi.useRealTimers())
    const { losses } = await tuneTo(clientOf(satip), at(858), [0])
    satip.sessions.open({ send() {} }, '127.0.0.2', new Map())
    const renew = vi.spyOn(satip.sessions, 'renew')
    for (let round = 1; round <= 6; round++) {
      vi.advanceTimersByTime(10_000)
      await until(() => renew.mock.calls.length === round)
      // For the answer to arrive before the clock moves on.
      await request(satip.port, 'OPTIONS', '')
      expect(satip.sessions.streams.map(({ id }) => id)).toEqual(round < 3 ? [1, 2] : [1])
    }
    expect(losses).toEqual([])
  })

  it.each(['pid-limit', 'silent-pid-limit'] as const)('%s still gets the picture, and remembers', async (quirk) => {
    const { satip } = await simulatorWith([quirk])
    const memory = memoryOf()
    const { tuner, bytes, chunks, losses } = await tuneTo(clientOf(satip, { memory, timing: WATCHFUL }), at(506), [0])
    await until(() => chunks.length > 0)
    tuner.setPids(MANY_PIDS)
    await until(() => pidsIn(bytes()).has(101) && memory.stored)
    expect([memory.stored?.quirks, losses]).toEqual([{ pidLimit: 32, lacksAllPids: true }, []])
  })

  it('one-stream keeps the first, explains, and counts one tuner for a while', async () => {
    const { satip } = await simulatorWith(['one-stream'])
    const memory = memoryOf()
    const source = clientOf(satip, { memory })
    const first = await tuneTo(source, at(506), [0])
    await expect(tuneTo(source, at(554), [0])).rejects.toThrow(/refused a second stream.*number of tuners to 1/)
    expect([satip.sessions.streams.map(({ id }) => id), first.losses]).toEqual([[1], []])
    expect([source.tunerCount, clientOf(satip, { memory }).tunerCount]).toEqual([1, 1])

    await first.tuner.close()
    await tuneTo(source, at(554), [0])
    vi.setSystemTime(Date.now() + 6 * 60_000)
    onTestFinished(() => void vi.useRealTimers())
    expect(source.tunerCount).toBe(4)
  })

  it('no-tcp says so if TCP was chosen', async () => {
    const { satip } = await simulatorWith(['no-tcp'])
    await expect(tuneTo(clientOf(satip, { transport: 'tcp' }), at(506))).rejects.toThrow(/this transport \(461\)/)
  })

  it.each([
    [['no-udp'], 'tcp'],
    [['no-udp', 'no-tcp'], 'http'],
  ] as const)('%j goes over to %s, and remembers', async (quirks, transport) => {
    const { satip } = await simulatorWith([...quirks])
    const memory = memoryOf()
    const { bytes } = await tuneTo(clientOf(satip, { memory, timing: WATCHFUL }), at(506), [0, 101])
    await until(() => pidsIn(bytes()).has(101) && memory.stored)
    expect(memory.stored?.quirks).toEqual({ transport })
  })

  it.each([
    ['mixed-replies', 'tcp'],
    ['empty-packets', 'udp'],
  ] as const)('%s loses nothing, also across a change of PIDs', async (quirk, transport) => {
    const { satip } = await simulatorWith([quirk])
    const { tuner, bytes } = await tuneTo(clientOf(satip, { transport }), at(506), [0, 18, 101])
    await until(() => pidsIn(bytes()).has(18))
    tuner.setPids([0, 18, 101, 201])
    await until(() => pidsIn(bytes()).has(201))
    expect(decode(bytes()).demultiplexer.counts.continuityErrors).toBe(0)
    expect([tuner.signal()?.lostDatagrams, satip.sessions.streams.map(({ id }) => id)]).toEqual([0, [1]])
  })
})
