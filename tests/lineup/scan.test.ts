import { readFileSync } from 'node:fs'
import { itineraryOf } from '@main/engine/scan/itinerary'
import { Scan } from '@main/engine/scan/scan'
import { GuideCollector } from '@main/engine/station/guide-collector'
import { homeTransponders } from '@main/lineup/home-transponders'
import { readList } from '@main/lineup/lists/read-list'
import { writeM3u } from '@main/lineup/lists/write-m3u'
import { tuningsInNit } from '@main/lineup/nit-tunings'
import { distinctTunings, sameAttempt, sameChannel } from '@main/lineup/same-tuning'
import { ServiceCatalogue } from '@main/lineup/service-catalogue'
import { splitSections } from '@main/mpeg/section'
import { SectionPacketiser } from '@main/mpeg/section-writer'
import { Multiplex } from '@main/si/multiplex'
import * as si from '@main/simulator/tables'
import type { Source, TuneRequest } from '@main/sources/source'
import { TunerPool } from '@main/sources/tuner-pool'
import { formatMessage, UserError } from '@shared/messages'
import type { ScanPlan } from '@shared/scan-plan'
import type { SourceConfig } from '@shared/source'
import { DAY, HOUR, MINUTE, SECOND } from '@shared/time'
import type { Tuning } from '@shared/tuning'
import { describe, expect, test } from 'vitest'
import { needCapture } from '../support/needs'
import { dvbt, NETWORK, raw, Receiver, sectionsOf, type Network } from './air'

type Sections = [pid: number, section: Uint8Array][]
type Air = (tuning: Tuning) => Sections | Uint8Array | null
type Device = { tunerCount?: number; freeTuners?: number; slowness?: number; systems?: SourceConfig['systems'] }
const STEP = 500

/** A pool with one device, which sends all of a multiplex at every step of an injected clock. */
async function benchFor(air: Air, device: Device = {}) {
  const { tunerCount = 2, freeTuners = tunerCount, slowness = 0, systems = [] } = device
  const receiver = await Receiver.open()
  const config: SourceConfig = { kind: 'satip', id: 'box', name: 'Box', host: 'box', port: 554, tunerCount, systems }
  const tuned = new Set<TuneRequest & { since: number; packetisers: Map<number, SectionPacketiser> }>()
  const tries: Tuning[] = []
  const source: Source = {
    ...config,
    async tune(request) {
      if (tuned.size >= freeTuners) throw new UserError('source.busy', { server: 'Box', answer: '805' })
      const stream = { ...request, since: receiver.now, packetisers: new Map() }
      tries.push(request.tuning)
      tuned.add(stream)
      const locked = () => receiver.now - stream.since >= slowness && air(request.tuning) !== null
      const signal = () => ({ locked: locked(), strength: null, quality: locked() ? 0.72 : 0 })
      return { setPids() {}, signal, close: async () => void tuned.delete(stream) }
    },
  }
  const pool = new TunerPool()
  pool.setSources([source])

  async function run(tick: (now: number) => void, isDone: () => boolean) {
    const began = receiver.now
    while (!isDone()) {
      if (receiver.now - began > HOUR) throw new Error('It did not end')
      tick(receiver.now)
      pool.tick(receiver.now)
      await new Promise(setImmediate)
      for (const { tuning, sink, packetisers, since } of tuned) {
        const content = receiver.now - since >= slowness ? air(tuning) : null
        if (content instanceof Uint8Array) sink.data(content)
        for (const [pid, section] of Array.isArray(content) ? content : []) {
          if (!packetisers.has(pid)) packetisers.set(pid, new SectionPacketiser(pid))
          sink.data(packetisers.get(pid)!.packets(section))
        }
      }
      receiver.now += STEP
    }
    return receiver.now - began
  }

  async function startScan(plan: ScanPlan, patient = false) {
    const { lineup } = receiver
    const itinerary = await itineraryOf(plan, { config, source, lineup })
    const report = (error: unknown) => expect.unreachable(String(error))
    return new Scan({ pool, lineup, source: config, itinerary, patient, channelsInUse: () => new Set(), report })
  }

  async function scan(plan: ScanPlan, patient = false) {
    const started = await startScan(plan, patient)
    await run(
      (now) => started.tick(now),
      () => !started.running && tuned.size === 0,
    )
    return started.status()
  }
  return { receiver, config, pool, tuned, tries, run, startScan, scan }
}

const network: Network = {
  muxes: [
    {
      ts: 1,
      megahertz: 506,
      services: [
        { id: 1, name: 'One', number: 1 },
        { id: 2, name: 'Two\nlines', number: 2, type: 2 },
      ],
    },
    { ts: 2, megahertz: 778, services: [{ id: 3, name: 'Three', number: 3 }] },
  ],
}
const neighbour: Network = {
  networkId: 2,
  muxes: [{ ts: 9, megahertz: 602, services: [{ id: 9, name: 'Nine', number: 9 }] }],
}

function airOf(...networks: Network[]): (tuning: Tuning) => Sections | null {
  const all = networks.flatMap((one) =>
    one.muxes.map((mux) => ({ tuning: dvbt(mux.megahertz), sections: sectionsOf(one, mux) })),
  )
  return (tuning) => all.find((one) => sameAttempt(one.tuning, tuning))?.sections ?? null
}
const EUROPE = { kind: 'band', band: 'dvbt-europe' } as const

describe('a scan', () => {
  test('follows the NIT first, still covers the band, and uses both tuners', async () => {
    const { receiver, startScan, run, tuned, tries } = await benchFor(airOf(network, neighbour))
    const scan = await startScan(EUROPE)
    let most = 0
    await run(
      (now) => scan.tick(now),
      () => ((most = Math.max(most, tuned.size)), scan.status().found.length === 2),
    )
    expect([scan.running, receiver.list().length, most]).toEqual([true, 3, 2])
    expect(scan.status().found.map(({ name, quality }) => [name, quality])).toEqual([
      ['506 MHz', 0.7],
      ['778 MHz', 0.7],
    ])
    await run(
      (now) => scan.tick(now),
      () => !scan.running && tuned.size === 0,
    )
    expect(receiver.list().at(-1)).toBe('9 Nine')
    expect(new Set(tries.map((tuning) => 'frequency' in tuning && tuning.frequency)).size).toBe(49 + 8)
    const { state, tried, total, problem } = scan.status()
    expect([state, tried - total, problem]).toEqual(['done', 0, null])
  })

  test('that is stopped keeps what it found, and frees the tuners', async () => {
    const { receiver, startScan, run, tuned } = await benchFor(airOf(network, neighbour))
    const scan = await startScan(EUROPE)
    await run(
      (now) => scan.tick(now),
      () => receiver.list().length > 0,
    )
    scan.cancel()
    await run(
      (now) => scan.tick(now),
      () => tuned.size === 0,
    )
    expect([scan.status().state, receiver.list().length]).toEqual(['cancelled', 2])
  })

  test('waits for a recording to let go of the only tuner, and misses nothing', async () => {
    const { receiver, startScan, run, pool } = await benchFor(airOf(network), { tunerCount: 1 })
    const scan = await startScan({ kind: 'single', tuning: dvbt(506) })
    const recording = pool.acquire(
      { id: 'other', routes: [{ sourceId: 'box', tuning: dvbt(778) }] },
      { purpose: 'recording', rank: 0 },
    )
    const until = receiver.now + 2 * MINUTE
    await run(
      (now) => scan.tick(now),
      () => receiver.now > until,
    )
    expect(scan.status()).toMatchObject({ state: 'running', tried: 0, trying: [] })
    recording.release()
    await run(
      (now) => scan.tick(now),
      () => !scan.running,
    )
    expect(receiver.list()).toHaveLength(3)
  })

  test('misses nothing when other clients hold some of the tuners', async () => {
    const { receiver, scan } = await benchFor(airOf(network, neighbour), {
      tunerCount: 4,
      freeTuners: 1,
      systems: ['dvbt'],
    })
    expect((await scan(EUROPE)).problem).toBeNull()
    expect(receiver.list()).toHaveLength(4)
  })

  test('says why it found nothing', async () => {
    const single = { kind: 'single', tuning: dvbt(506) } as const
    const said = async (bench: ReturnType<typeof benchFor>) =>
      formatMessage((await (await bench).scan(single)).problem!)
    expect(await said(benchFor(() => null))).toContain('Box found no signal')
    expect(await said(benchFor(airOf(network), { freeTuners: 0 }))).toContain('Box has no free tuner')
    expect(await said(benchFor(() => [[0x14, si.writeTdt(0)]]))).toContain(
      '506 MHz has a signal, but no list of services',
    )
    await expect((await benchFor(() => null, { systems: ['dvbs2'] })).scan(single)).rejects.toThrow(
      'of a kind that Box receives',
    )
  })

  test('that is patient finds a tuner that takes 36 s', async () => {
    const { scan } = await benchFor(airOf(neighbour), { slowness: 36 * SECOND })
    const single = { kind: 'single', tuning: dvbt(602) } as const
    expect([(await scan(single)).found.length, (await scan(single, true)).found.length]).toEqual([0, 1])
  })

  test('of cable turns to rarer parameters, and drops them once a NIT is found', async () => {
    const loop = (megahertz: number) => [raw(0x44, `0${megahertz}0000 fff2 03 00687500`)]
    const cable = {
      muxes: [346, 802].map((megahertz, ts) => ({
        ts,
        megahertz,
        loop: loop(megahertz),
        services: [{ id: ts + 1, name: `${megahertz}` }],
      })),
    }
    const { receiver, scan, tries } = await benchFor(
      (tuning) => {
        const mux = cable.muxes.find(({ megahertz }) =>
          sameAttempt(tuning, {
            system: 'dvbc',
            frequency: megahertz * 1e6,
            symbolRate: 6_875_000,
            modulation: '64qam',
          }),
        )
        return mux ? sectionsOf(cable, mux) : null
      },
      { tunerCount: 8 },
    )
    await scan({ kind: 'band', band: 'dvbc-europe' })
    expect(receiver.list()).toEqual(['1 346', '2 802'])
    expect(tries.filter((tuning) => 'symbolRate' in tuning && tuning.symbolRate === 6_952_000)).toEqual([])
  })

  test('finds a stream that has only a PAT, and exports what a player needs', async () => {
    const patOnly = sectionsOf(neighbour, neighbour.muxes[0]!).filter(([pid]) => pid !== 0x10 && pid !== 0x11)
    const rest = airOf(network)
    const { receiver, scan, config } = await benchFor((tuning) =>
      sameAttempt(tuning, dvbt(602)) ? patOnly : rest(tuning),
    )
    await scan({ kind: 'single', tuning: dvbt(602) })
    await scan({ kind: 'single', tuning: dvbt(506) })
    const { text } = writeM3u(receiver.lineup, [config])
    expect(text.split('\n').slice(1, 4)).toEqual([
      '#EXTINF:0 tvg-chno="1",One',
      '#EXTVLCOPT:program=1',
      'rtsp://box:554/?freq=506&bw=8&msys=dvbt&pids=0,17,18,256,257',
    ])
    const { entries, problems } = readList('export', Buffer.from(text))
    expect([entries.map(({ name }) => name), problems]).toEqual([['One', 'Two lines', 'Three', '9'], []])
  })
})

describe('on real broadcasts', () => {
  function tablesIn(path: string) {
    const bytes = readFileSync(path)
    const catalogue = new ServiceCatalogue()
    const multiplex = new Multiplex()
    multiplex.tables.on((table) => catalogue.add(table))
    if (path.endsWith('.ts')) multiplex.framer.push(bytes)
    else splitSections(bytes, (section) => multiplex.pushSection(section))
    return catalogue
  }

  // As TSDuck reads them.
  test.for([
    ['streams/france-t-guide.ts', ['5 France 5', '6 M6', '7 Arte', '9 W9', '22 6ter']],
    ['streams/usa-atsc.ts', ['13.1 WNET-HD', '13.2 KIDS', '13.3 V-Me']],
    ['sections/japan-isdb-t.bin', ['1.1 NHK総合1・秋田', '1.2 NHK総合2・秋田']],
    ['sections/brazil-isdb-tb.bin', ['7.1 TV INTEGRAÇÃO HD']],
  ] as [string, string[]][])(
    '%s gives its own channels, and not those of other multiplexes',
    async ([name, expected], context) => {
      const receiver = await Receiver.open()
      const catalogue = tablesIn(needCapture(context, name))
      receiver.lineup.receive({ route: { sourceId: 'box', tuning: dvbt(506) }, quality: null, catalogue })
      expect(receiver.list()).toEqual(expected)
    },
  )

  function tuningsFrom(catalogue: ServiceCatalogue, current: Tuning) {
    return tuningsInNit(catalogue.network()!, current, catalogue.carriage(), { alternatives: true })
  }

  test('a German NIT leads to DVB-T2 on the UHF raster, and a French one, with no frequencies, nowhere', (context) => {
    const german = tuningsFrom(tablesIn(needCapture(context, 'streams/germany-t2.ts')), dvbt(506))
    expect(german).toHaveLength(9)
    expect(german.filter((tuning) => tuning.system !== 'dvbt2' || (tuning.frequency - 474e6) % 8e6 !== 0)).toEqual([])
    expect(tuningsFrom(tablesIn(needCapture(context, 'streams/france-t-guide.ts')), dvbt(506))).toEqual([])
  })

  test('Astra’s NIT leads to nearly all transponders of an independent list', (context) => {
    const home = homeTransponders('19.2E', 1)[0]!
    const announced = tuningsFrom(tablesIn(needCapture(context, 'sections/astra.bin')), home)
    const { entries } = readList('list', readFileSync(needCapture(context, 'lists/astra-19.2e.m3u')))
    const listed = distinctTunings(entries.map(({ tuning }) => tuning))
    const reached = listed.filter((tuning) => announced.some((other) => sameChannel(tuning, other)))
    expect(reached.length / listed.length).toBeGreaterThan(0.8)
  })
})

describe('guide collection', () => {
  const now = Date.UTC(2026, 0, 1, 14)
  const events = Array.from({ length: 6 * 24 }, (_, hour) => ({
    eventId: hour,
    start: now - 2 * HOUR + hour * HOUR,
    duration: 3600,
    descriptors: [],
  }))
  const guideOf = (transportStreamId: number, serviceId: number, actual = true) => {
    const service = { originalNetworkId: NETWORK, transportStreamId, serviceId, actual }
    return [...si.writePresentFollowing(service, events[2]!, events[3]!), ...si.writeSchedule(service, events, now)]
  }
  const isSection = (tableId: number, number: number) => (section: Uint8Array) =>
    section[0] === tableId && section[6] === number

  async function collecting(air: Air, megahertz: number[], tunerCount = 1) {
    const bench = await benchFor(air, { tunerCount })
    const { receiver, pool } = bench
    receiver.now = now
    const collector = new GuideCollector(pool, receiver.lineup)
    pool.opened.on(({ multiplex, target }) => multiplex.tables.on((table) => receiver.lineup.absorb(table, target)))
    receiver.lineup.addRoutes(megahertz.map((one) => ({ sourceId: 'box', tuning: dvbt(one) })))
    return { ...bench, until: (isDone: () => boolean) => bench.run((time) => collector.tick(time), isDone) }
  }

  test.for([
    ['every table is complete', guideOf(9, 9), true],
    [
      'segments that are over are left out',
      guideOf(9, 9).filter((section) => section[0] !== 0x50 || section[6]! >= 32),
      true,
    ],
    ['a segment is missing', guideOf(9, 9).filter((section) => !isSection(0x50, 80)(section)), false],
    ['the table that last_table_id names is missing', guideOf(9, 9).filter((section) => section[0] !== 0x51), false],
    ['the schedule that the SDT promises is missing', guideOf(9, 9).slice(0, 2), false],
    ['another multiplex’s schedule has only begun', [...guideOf(9, 9), ...guideOf(1, 1, false).slice(0, 9)], false],
  ] as [string, Uint8Array[], boolean][])('when %s', async ([, guide, leavesAtOnce]) => {
    const tables = airOf(neighbour)
    const { until, tuned, tries } = await collecting(
      (tuning) => [...tables(tuning)!, ...guide.map((one): Sections[0] => [0x12, one])],
      [602],
    )
    await until(() => tuned.size === 1)
    const onBroadcastClock = await until(() => tuned.size === 0)
    expect(onBroadcastClock < 10 * SECOND).toBe(leavesAtOnce)
    expect(onBroadcastClock).toBeLessThan(40 * SECOND)
    expect(await until(() => tries.length === 2)).toBeGreaterThan(19 * MINUTE)
  })

  test('one tuner learns every multiplex’s channels before it waits for any schedule', async () => {
    const { until, receiver } = await collecting(airOf(network, neighbour), [506, 602])
    expect(await until(() => receiver.list().length === 4)).toBeLessThan(30 * SECOND)
  })

  test('a multiplex that loses its signal is marked, and recovers', async () => {
    let onAir = true
    const tables = airOf(neighbour)
    const { until, receiver } = await collecting((tuning) => (onAir ? tables(tuning) : null), [602])
    await until(() => receiver.list().length === 1)
    onAir = false
    await until(() => receiver.entry('Nine').status === 'unreachable')
    onAir = true
    expect(await until(() => receiver.entry('Nine').status === null)).toBeLessThan(DAY)
  })
})
