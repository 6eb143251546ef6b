import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { recordCapture } from '@main/engine/offline/record-capture'
import { createNumberedFile } from '@main/recording/file-name'
import { fileCapture } from '@main/sources/file/capture'
import type { RecordingDetails } from '@shared/recording'
import { describe, expect, test } from 'vitest'
import { Bench, ScriptedSource, story } from '../engine/bench'
import { scratchFolder } from '../support/scratch'
import {
  at,
  NETWORK,
  running,
  ScriptedMultiplex,
  stretchesIn,
  type Listed,
  type ServiceScript,
} from '../support/scripted'
import { descriptor, eventGroup, hex } from './signals'

/** Its audio component gives the stream away as ISDB. The network is not Japan's, so it is Brazil's time and text. */
const AUDIO = descriptor(0xc4, hex('f2 03 10 0f ff 6f 706f72'))
const ZONE = -3 * 3_600_000

function listed(eventId: number, title: string, start: string, minutes: number | null, ...links: Uint8Array[]): Listed {
  return { eventId, title, start: at(start) + ZONE, duration: minutes && minutes * 60, descriptors: [AUDIO, ...links] }
}

/** ISDB leaves the running status undefined. */
function service(serviceId: number, schedule: Listed[], onAir: [from: string, Listed][]): ServiceScript {
  const presentFollowing = running(
    onAir.map(([from, event]) => [at(from), event]),
    [0, 0],
  )
  return { serviceId, schedule: () => schedule, presentFollowing }
}

/** A service that names its next event only as that begins, and lists it in no schedule. */
function unannounced(serviceId: number, onAir: [from: string, Listed][]): ServiceScript {
  const idle = listed(900, 'Test card', '19:00', 30)
  const { presentFollowing } = service(serviceId, [], [['19:00', idle], ...onAir])
  return { serviceId, presentFollowing: (time) => [presentFollowing!(time)![0], null] }
}

const multiplex = (id: number, ...services: ServiceScript[]) =>
  new ScriptedMultiplex(id, services, (time) => time + ZONE)
const near = (time: string) => expect.toSatisfy((actual) => Math.abs(actual - at(time)) <= 2000, time)
const marks = ({ programme, startedAt }: RecordingDetails) =>
  programme.map(({ from, to }) => [from, to].map((seconds) => startedAt! + seconds * 1000))

/** Checks by the packets themselves that the file holds all of the stretch, unbroken. */
function expectWhole(path: string, from: string, to: string) {
  const [stretch, ...more] = stretchesIn(path)
  expect([stretch!.from <= at(from), stretch!.to >= at(to), more]).toEqual([true, true, []])
}

const before = listed(1, 'Before', '19:00', 60)
const match = listed(2, 'Match', '20:00', 2)
const news = listed(3, 'News', '20:02', 120)
const withLink = (event: Listed, link: Uint8Array) => ({ ...event, descriptors: [AUDIO, link] })

/** The relay is announced a minute into the match. */
function firstService(link: Uint8Array, calledOff = false): ServiceScript {
  const plain = service(
    1,
    [before, match, news],
    [
      ['19:00', before],
      ['20:00', match],
      ['20:02', news],
    ],
  )
  const announced = (time: number) => time >= at('20:01') && time < at(calledOff ? '20:01:15' : '20:02')
  return {
    ...plain,
    presentFollowing: (time) => (announced(time) ? [withLink(match, link), news] : plain.presentFollowing!(time)),
  }
}

const secondHop = (link: Uint8Array) =>
  unannounced(2, [
    ['20:02', listed(20, 'Extra time', '20:02', null, link)],
    ['20:04', listed(21, 'Off air', '20:04', 120)],
  ])
const thirdHop = unannounced(3, [
  ['20:04', listed(30, 'Penalties', '20:04', 2)],
  ['20:06', listed(31, 'Off air', '20:06', 120)],
])

describe('in the app', () => {
  test('a relay is followed over two hops and to another multiplex, to events that no guide lists', async () => {
    const air = [
      multiplex(1, firstService(eventGroup(2, [2, 20])), secondHop(eventGroup(4, [NETWORK, 2, 3, 30]))),
      multiplex(2, thirdHop),
    ]
    const bench = await Bench.start(at('19:58'), air, [new ScriptedSource('first', 2)])
    await bench.book(1, 2)
    await bench.runTo(at('20:11:10'))

    const [first, second, third] = bench.recordings()
    expect(bench.recordings().map(({ channel, status }) => [channel.name, status])).toEqual(
      [1, 2, 3].map((id) => [`Channel ${id}`, 'complete']),
    )
    expectWhole(first!.path, '20:00', '20:02')
    expectWhole(second!.path, '20:01:35', '20:04')
    expectWhole(third!.path, '20:03:35', '20:06')
    expect(bench.recordings().map(marks)).toEqual([
      [[near('20:00'), near('20:02')]],
      [[near('20:02'), near('20:04')]],
      [[near('20:04'), near('20:06')]],
    ])
    expect(story(first!)).toContain('continues on Channel 2')
    expect(story(second!)).toMatch(/relayed from Channel 1.*continues on Channel 3/)
    expect(bench.station.schedule.plan).toEqual([])
  })

  test('a follow-on booking lasts through a restart', async () => {
    const bench = await Bench.start(at('19:59'), [
      multiplex(1, firstService(eventGroup(2, [2, 20])), secondHop(eventGroup(1))),
    ])
    await bench.book(1, 2)
    await bench.runTo(at('20:01:10'))
    await bench.restartAt(at('20:01:20'))
    await bench.runTo(at('20:08:10'))
    expect(bench.recordings().map(({ channel }) => channel.name)).toEqual(['Channel 1', 'Channel 2'])
    expectWhole(bench.recordings()[1]!.path, '20:01:35', '20:04')
  })

  test('a relay that is called off takes its booking with it', async () => {
    const bench = await Bench.start(at('19:59'), [
      multiplex(1, firstService(eventGroup(2, [2, 20]), true), unannounced(2, [])),
    ])
    await bench.book(1, 2)
    await bench.runTo(at('20:01:10'))
    expect(bench.station.schedule.plan).toMatchObject([{}, { booking: { channelName: 'Channel 2', vanished: false } }])
    await bench.runTo(at('20:03:10'))
    expect(bench.station.schedule.plan).toEqual([])
    expect(bench.recordings().map(story)).toEqual([expect.stringContaining('called off the relay')])
  })

  test('a follow-on that the user cancels stays cancelled', async () => {
    const bench = await Bench.start(at('19:59'), [
      multiplex(1, firstService(eventGroup(2, [2, 20])), unannounced(2, [])),
    ])
    await bench.book(1, 2)
    await bench.runTo(at('20:01:10'))
    await bench.station.schedule.cancel(bench.station.schedule.plan[1]!.booking.id)
    await bench.runTo(at('20:01:50'))
    expect(bench.station.schedule.plan).toHaveLength(1)
  })

  test('a relay to a network that is not received is explained', async () => {
    const bench = await Bench.start(at('19:59'), [
      multiplex(1, firstService(eventGroup(4, [4, 0x40f1, 2, 20])), unannounced(2, [])),
    ])
    await bench.book(1, 2)
    await bench.runTo(at('20:03:10'))
    expect(bench.recordings().map(story)).toEqual([
      expect.stringContaining('service 2 in network 4, which cannot be received'),
    ])
  })
})

/** At 19:59 the match is moved to the second service, a minute later than it was. */
function movedMatch() {
  const talk = listed(4, 'Talk', '20:00', 120)
  const arrived = listed(20, 'Match (moved)', '20:01', 2, eventGroup(3, [1, 2]))
  const [idle, after] = [listed(19, 'Idle', '19:00', 61), listed(21, 'After', '20:03', 120)]
  const changing = (early: ServiceScript, late: ServiceScript): ServiceScript => ({
    serviceId: early.serviceId,
    schedule: (time) => (time < at('19:59') ? early : late).schedule!(time),
    presentFollowing: (time) => (time < at('19:59') ? early : late).presentFollowing!(time),
  })
  return multiplex(
    1,
    changing(
      service(
        1,
        [before, match],
        [
          ['19:00', before],
          ['20:00', match],
        ],
      ),
      service(
        1,
        [before, talk],
        [
          ['19:00', before],
          ['20:00', talk],
        ],
      ),
    ),
    changing(
      service(2, [idle], [['19:00', idle]]),
      service(
        2,
        [idle, arrived, after],
        [
          ['19:00', idle],
          ['20:01', arrived],
          ['20:03', after],
        ],
      ),
    ),
  )
}

test('in the app, a booking moves with its event', async () => {
  const bench = await Bench.start(at('19:58'), [movedMatch()])
  await bench.book(1, 2)
  await bench.runTo(at('20:04:10'))
  expect(bench.recordings()).toMatchObject([
    { title: 'Match (moved)', channel: { name: 'Channel 2' }, status: 'complete' },
  ])
  expectWhole(bench.recordings()[0]!.path, '20:00:35', '20:03')
  expect(story(bench.recordings()[0]!)).toContain('moved the programme here from Channel 1')
})

describe('from a capture', () => {
  async function record(air: ScriptedMultiplex) {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'air.ts'), air.between(at('19:58'), at('20:08')))
    const recorded = await recordCapture(fileCapture(join(folder, 'air.ts')), {
      serviceId: 1,
      event: { eventId: 2 },
      limits: { before: 10_000, after: 10_000, overrunCap: 3_600_000 },
      folder,
      openFile: () => createNumberedFile(folder, ['out']),
      abort: new AbortController().signal,
    })
    return [recorded, ...recorded.followOns]
  }

  test('each hop of a relay gets a file', async () => {
    const parts = await record(
      multiplex(1, firstService(eventGroup(2, [2, 20])), secondHop(eventGroup(2, [3, 30])), thirdHop),
    )
    expect(parts.map(({ details }) => [details.service.serviceId, details.status, marks(details)])).toEqual([
      [1, 'complete', [[near('20:00'), near('20:02')]]],
      [2, 'complete', [[near('20:02'), near('20:04')]]],
      [3, 'complete', [[near('20:04'), near('20:06')]]],
    ])
    expectWhole(parts[1]!.path!, '20:01:55', '20:04')
    expectWhole(parts[2]!.path!, '20:03:55', '20:06')
  })

  test('a moved event is recorded in the place of the ordered one', async () => {
    const parts = await record(movedMatch())
    expect(parts.map(({ details, path }) => [details.service.serviceId, path])).toEqual([
      [2, expect.stringMatching(/out\.ts$/)],
    ])
    expectWhole(parts[0]!.path!, '20:00:55', '20:03')
  })
})
