import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { App } from '@main/engine/app'
import { GuideKeeper } from '@main/engine/station/guide-keeper'
import { Station } from '@main/engine/station/station'
import { timerBooking } from '@main/schedule/stored'
import { Multiplex } from '@main/si/multiplex'
import { contextMaker } from '@main/si/standards'
import { writeEitSection } from '@main/simulator/tables'
import { serviceKey } from '@shared/service'
import { HOUR, MINUTE } from '@shared/time'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scratchFolder } from '../support/scratch'
import { at, eitEvent, ScriptedMultiplex } from '../support/scripted'
import { Bench } from './bench'

const film = { eventId: 2, title: 'Film', start: at('20:00'), duration: 60 }

test('bookings are shown while the guide is read, and half a guide does not change them', async () => {
  const other = { ...film, eventId: 3, title: 'Quiz', start: at('21:00') }
  const bench = await Bench.start(at('12:00'), [
    new ScriptedMultiplex(1, [{ serviceId: 1, schedule: () => [film, other] }]),
  ])
  await bench.book(1, 2)
  await bench.openAt(at('12:05'))
  const { station } = bench
  const multiplex = new Multiplex()
  station.guide.follow(multiplex)
  multiplex.pushSection(
    writeEitSection({ ...bench.channel(1).service, version: 9 }, { tableId: 0x60 }, [eitEvent(other)]),
  )
  station.wake()
  const kept = [{ booking: { title: 'Film', vanished: false }, placement: { outcome: 'whole' } }]
  expect(station.schedule.plan).toMatchObject(kept)
  await station.load()
  expect(station.listings.events(bench.channel(1).id)).toMatchObject([{ title: 'Film' }, { title: 'Quiz' }])
  expect(station.schedule.plan).toMatchObject(kept)
})

test('a large cache is saved less often, and an unchanged one not at all', async () => {
  const path = join(scratchFolder(), 'guide.cache')
  const keeper = new GuideKeeper(path)
  const multiplex = new Multiplex()
  keeper.broadcast.follow(multiplex)
  const events = Array.from({ length: 14 }, (_, eventId) => eitEvent({ ...film, eventId, summary: 'x'.repeat(230) }))
  const send = (serviceId: number) =>
    multiplex.pushSection(
      writeEitSection({ originalNetworkId: 9, transportStreamId: 1, serviceId }, { tableId: 0x50 }, events),
    )
  const savesAt = async (minute: number) => {
    writeFileSync(path, '')
    keeper.tick(at('12:00') + minute * MINUTE)
    await keeper.settled()
    return readFileSync(path).length > 0
  }
  for (let serviceId = 0; serviceId < 900; serviceId++) send(serviceId)
  expect(await savesAt(0)).toBe(true)
  send(900)
  expect([await savesAt(1), await savesAt(2), await savesAt(30)]).toEqual([false, true, false])
  expect(existsSync(`${path}.part`)).toBe(false)
})

test('what is long past is never shown, so that no day is stored only to be stored again', async () => {
  const keeper = new GuideKeeper(join(scratchFolder(), 'guide.cache'))
  await keeper.load(contextMaker(), at('20:30'))
  const multiplex = new Multiplex()
  keeper.broadcast.follow(multiplex)
  const events = ['13:00', '14:10'].map((time, eventId) => eitEvent({ ...film, eventId, start: at(time) }))
  multiplex.pushSection(
    writeEitSection({ originalNetworkId: 9, transportStreamId: 1, serviceId: 1 }, { tableId: 0x50 }, events),
  )
  const shownAt = (time: string) => (keeper.tick(at(time)), keeper.broadcast.events('9.1.1'))
  const first = keeper.broadcast.events('9.1.1')
  expect(first).toMatchObject([{ start: at('14:10') }])
  expect(shownAt('20:59')).toBe(first)
  expect(shownAt('21:00')).toEqual([])
  await keeper.settled()
})

test('a large guide loses its past a few services at a time', async () => {
  const keeper = new GuideKeeper(join(scratchFolder(), 'guide.cache'))
  await keeper.load(contextMaker(), at('20:30'))
  const multiplex = new Multiplex()
  keeper.broadcast.follow(multiplex)
  for (let serviceId = 0; serviceId < 100; serviceId++) {
    const service = { originalNetworkId: 9, transportStreamId: 1, serviceId }
    multiplex.pushSection(writeEitSection(service, { tableId: 0x50 }, [eitEvent({ ...film, start: at('14:10') })]))
  }
  const listed = () => keeper.broadcast.services().flatMap((ids) => keeper.broadcast.events(serviceKey(ids))).length
  expect(listed()).toBe(100)
  const left = Array.from({ length: 20 }, (_, tick) => (keeper.tick(at('21:00') + tick * 200), listed()))
  expect([left[0], left[1], left.at(-1)]).toEqual([95, 90, 0])
  await keeper.settled()
})

test.for([
  ['waits for the first request', 2 * HOUR, true],
  ['does not wait when a recording is near', 20 * MINUTE, false],
] as const)('reading the cached guide %s', async ([, startsIn, waits]) => {
  const dataFolder = scratchFolder()
  const booking = timerBooking({ id: 'one', name: 'One' }, 'Film', Date.now() + startsIn, 60)
  mkdirSync(join(dataFolder, 'demo'))
  writeFileSync(join(dataFolder, 'demo/bookings.json'), JSON.stringify({ version: 1, bookings: [booking] }))
  const load = vi.spyOn(Station.prototype, 'load')
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void (vi.useRealTimers(), load.mockRestore()))
  const app = await App.open({
    dataFolder,
    defaultRecordingsFolder: join(dataFolder, 'recordings'),
    version: '1',
    desktop: null,
    headStart: 3000,
    startDemo: async () => ({ host: '127.0.0.1', port: 1, tunerCount: 1, multiplexes: [], close: async () => {} }),
  })
  await vi.advanceTimersByTimeAsync(2999)
  expect(load).toHaveBeenCalledTimes(waits ? 0 : 1)
  await app.loaded()
  expect([load.mock.calls.length, app.isLoading, app.station.schedule.plan.length]).toEqual([1, false, 1])
  await app.close()
})
