import { setImmediate as turn } from 'node:timers/promises'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createSource } from '@main/sources/create-source'
import type { Claim } from '@main/sources/reception'
import type { PidList, Source, TuneRequest } from '@main/sources/source'
import { TunerPool } from '@main/sources/tuner-pool'
import { UserError } from '@shared/messages'
import type { Signal } from '@shared/source'
import { at, packetsOf, simulatorWith } from './receiving'
import { until } from './rtp-packets'

/** A device of which other clients may hold some tuners. */
class Device implements Source {
  readonly name = 'Device'
  readonly open = new Map<TuneRequest, PidList>()
  asked = 0
  heldByOthers = 0
  signal: Signal | null = null

  constructor(
    readonly id: string,
    public tunerCount: number,
  ) {}

  async tune(request: TuneRequest) {
    this.asked++
    if (this.open.size + this.heldByOthers >= this.tunerCount) throw new UserError('source.busy')
    this.open.set(request, request.pids)
    return {
      setPids: (pids: PidList) => void this.open.set(request, pids),
      signal: () => this.signal,
      close: async () => void this.open.delete(request),
    }
  }

  deliver() {
    if (this.signal?.locked !== false)
      for (const { sink } of this.open.keys()) sink.data(packetsOf(Array(10).fill(8191)))
  }
}

function poolOf(...sources: Source[]) {
  const pool = new TunerPool()
  pool.setSources(sources)
  onTestFinished(() => pool.close())
  let now = 0
  return {
    pool,
    acquire: (megahertz: number, purpose: Claim['purpose']) =>
      pool.acquire(
        { id: String(megahertz), routes: sources.map(({ id }) => ({ sourceId: id, tuning: at(megahertz) })) },
        { purpose, rank: 0 },
      ),
    async run(ticks: number) {
      for (let tick = 0; tick < ticks; tick++) {
        pool.tick((now += 250))
        await turn()
        for (const source of sources) if (source instanceof Device) source.deliver()
      }
    },
  }
}

describe('the pool', () => {
  it('asks for every PID for as long as a claim wants the whole multiplex', async () => {
    const device = new Device('a', 1)
    const { acquire, run } = poolOf(device)
    const [recording, inspector] = [acquire(506, 'recording'), acquire(506, 'live')]
    inspector.claim.wholeMultiplex = true
    await run(1)
    recording.multiplex.demultiplexer.watchPackets(777, () => {})
    expect([...device.open.values()]).toEqual(['all'])
    inspector.release()
    await run(1)
    expect([...device.open.values()]).toEqual([expect.arrayContaining([0, 18, 777])])
    expect(device.asked).toBe(1)
  })

  it('passes on the signal, and names a missing lock as the cause of silence', async () => {
    const device = new Device('a', 1)
    device.signal = { locked: false, strength: 0, quality: 0 }
    const { acquire, run } = poolOf(device)
    const lease = acquire(506, 'scan')
    await run(1)
    expect([lease.signal, lease.problem]).toEqual([device.signal, null])
    await run(4 * 46)
    expect(lease.problem?.key).toBe('source.noLock')
  })

  it('leaves a busy device after one refusal, and stays away while it records', async () => {
    const [busy, spare] = [new Device('busy', 4), new Device('spare', 1)]
    busy.heldByOthers = 4
    const { acquire, run } = poolOf(busy, spare)
    const lease = acquire(506, 'recording')
    lease.claim.preferredSourceId = 'busy'
    await run(4)
    expect([lease.sourceId, lease.receiving]).toEqual(['spare', true])
    await run(400)
    expect([busy.asked, spare.asked]).toEqual([1, 1])
  })

  it('gives a recording the guide’s tuner when other clients hold the rest, and the guide one when they let go', async () => {
    const device = new Device('a', 3)
    device.heldByOthers = 2
    const { acquire, run } = poolOf(device)
    const guide = acquire(506, 'guide')
    await run(2)
    const recording = acquire(554, 'recording')
    await run(5)
    expect([recording.receiving, guide.receiving]).toEqual([true, false])
    const [request] = device.open.keys()
    await run(200)
    device.heldByOthers = 0
    await run(50)
    expect([guide.receiving, device.open.has(request)]).toEqual([true, true])
  })

  it('does not break one recording for an equal one that finds the device busy', async () => {
    const device = new Device('a', 2)
    const { acquire, run } = poolOf(device)
    device.heldByOthers = 2
    const leases = [acquire(506, 'recording'), acquire(554, 'recording')]
    await run(8)
    device.heldByOthers = 1
    await run(60)
    const [request] = device.open.keys()
    await run(200)
    expect([[...device.open.keys()], leases.filter(({ receiving }) => receiving).length]).toEqual([[request], 1])
  })

  it('follows a changing tuner count, and keeps the tuner that is in use', async () => {
    const device = new Device('a', 2)
    const { pool, acquire, run } = poolOf(device)
    const [first, second] = [acquire(506, 'recording'), acquire(554, 'recording')]
    await run(2)
    first.release()
    device.tunerCount = 1
    await run(2)
    expect([pool.tuners().map(({ id }) => id), second.receiving, device.asked]).toEqual([['a#2'], true, 2])
    device.tunerCount = 3
    await run(1)
    expect(pool.tuners().map(({ id }) => id)).toEqual(['a#1', 'a#2', 'a#3'])
  })
})

describe('the pool with the simulator', () => {
  const common = { id: 'a', name: 'Simulator', tunerCount: 2, systems: [], host: '127.0.0.1' }

  it('moves the one stream of a server from the guide to a recording', async () => {
    const { satip } = await simulatorWith(['one-stream'])
    const { pool, acquire } = poolOf(createSource({ ...common, kind: 'satip', port: satip.port }))
    const guide = acquire(506, 'guide')
    await until(() => (pool.tick(Date.now()), guide.receiving))
    const recording = acquire(554, 'recording')
    await until(() => (pool.tick(Date.now()), recording.multiplex.transportStreamId() === 2))
    expect([pool.tuners().length, guide.problem?.key]).toEqual([1, 'tuner.noneFree'])
  })

  it.each(['satip', 'hdhomerun'] as const)('waits for a %s tuner that delivers after 36 s', async (kind) => {
    const simulator = await simulatorWith(['slow-start'])
    const { port, httpPort } = simulator[kind]
    const { acquire, run } = poolOf(createSource({ ...common, kind, port, httpPort }))
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => void vi.useRealTimers())
    const lease = acquire(506, 'recording')
    await run(1)
    await until(() => lease.signal?.locked)
    vi.advanceTimersByTime(35_999)
    await run(4 * 36)
    expect([lease.receiving, lease.problem]).toEqual([false, null])
    await until(() => (vi.advanceTimersByTime(40), lease.multiplex.programs()))
    await run(1)
    expect([lease.receiving, lease.problem]).toEqual([true, null])
  })
})
