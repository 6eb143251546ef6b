import { descriptorsOf } from '@main/si/descriptors'
import type { Eit } from '@main/si/tables/eit'
import { demoNetwork } from '@main/simulator/guide/network'
import { totOf } from '@main/simulator/playout/network-tables'
import { DAY, HOUR } from '@shared/time'
import { expect, onTestFinished, test, vi } from 'vitest'
import { demoBroadcast, tuneIn } from './support/air'
import { ofKind, tableReader } from './support/sections'

const EPOCH = Date.UTC(2027, 2, 3, 19, 0, 7)
const channels = demoNetwork(EPOCH).flatMap((multiplex) => multiplex.channels)

/** Every table of a span, with the milliseconds from its start at which it was sent. */
function receive(multiplex: number, from: number, seconds: number, pids = [0x12]) {
  const { broadcast } = demoBroadcast(EPOCH)
  const [listen, read] = [tuneIn(broadcast, broadcast.tunings[multiplex], pids), tableReader(pids)]
  return Array.from({ length: seconds * 25 }, (_, step) => step * 40).flatMap((at) =>
    read(listen({ from: from + at, to: from + at + 40 })).map((table) => ({ ...table, at })),
  )
}
const eitsOf = (tables: ReturnType<typeof receive>) => ofKind(tables, 'eit') as (Eit & { at: number })[]

test('within 10 s, one multiplex gives seven days of every channel in whole tables', () => {
  const eits = eitsOf(receive(1, EPOCH, 10)).filter(({ schedule }) => schedule)
  expect(channels).toHaveLength(14)
  for (const { serviceId, transportStreamId, timetable } of channels) {
    const own = eits.filter((eit) => eit.serviceId === serviceId)
    expect(new Set(own.map(({ actual }) => actual))).toEqual(new Set([transportStreamId === 2]))
    const heard = new Set(own.map(({ section }) => `${section.tableId} ${section.sectionNumber}`))
    for (const { section, segmentLastSectionNumber, lastTableId } of own) {
      expect(heard).toContain(`${lastTableId} 0`)
      expect(heard).toContain(`${section.tableId} ${section.lastSectionNumber}`)
      expect(heard).toContain(`${section.tableId} ${Math.min(section.sectionNumber + 1, segmentLastSectionNumber)}`)
    }
    const starts = new Set(own.flatMap(({ events }) => events.map(({ start }) => start)))
    const expected = timetable.schedule({ from: EPOCH - 4 * HOUR - 7000, to: EPOCH + 7 * DAY })
    expect(expected.filter(({ announced }) => !starts.has(announced.from))).toEqual([])
  }
})

test('present and following repeat each second, and sections of a table keep 25 ms apart', () => {
  const lastSent = new Map<string, number>()
  const since = (key: string, at: number) => {
    const gap = at - (lastSent.get(key) ?? -40)
    lastSent.set(key, at)
    return gap
  }
  const eits = eitsOf(receive(0, EPOCH, 4))
  for (const { serviceId, section, schedule, at } of eits) {
    expect(since(`${serviceId} ${section.tableId}`, at)).toBeGreaterThanOrEqual(25)
    if (!schedule) expect(since(`${serviceId} p/f ${section.sectionNumber}`, at)).toBeLessThanOrEqual(1000)
  }
  expect(new Set(eits.filter((eit) => !eit.schedule && eit.at >= 3000).map((eit) => eit.serviceId)).size).toBe(14)
})

/** Each new version of channel 1's present and following, as "second present:status following:status". */
function changes(from: number, seconds: number) {
  const eits = eitsOf(receive(0, EPOCH + from * 1000, seconds)).filter((eit) => !eit.schedule && eit.serviceId === 101)
  const versions = [...new Set(eits.map(({ section }) => section.version))]
  expect(versions).toEqual(versions.map((_, index) => (versions[0] + index) % 32))
  return versions.map((version) => {
    const [present, following] = eits.filter(({ section }) => section.version === version)
    const [now, next] = [present, following].map(
      ({ events: [event] }) => `${descriptorsOf(event.descriptors, 'shortEvent')[0].name}:${event.runningStatus}`,
    )
    return `${from + present.at / 1000} ${now} ${next}`
  })
}

test('a late start is signalled when it really happens', () => {
  expect(changes(24, 23)).toEqual([
    '24 Extra Time:4 Fashionably Late:1',
    '35 Extra Time:4 Fashionably Late:2',
    '45 Fashionably Late:4 Making Up Time:1',
  ])
})

test('a news flash pauses the programme, which then returns', () => {
  expect(changes(309, 22)).toEqual([
    '309 Hold That Thought:4 The Short Cut:1',
    '310 News Flash:4 Hold That Thought:3',
    '330 Hold That Thought:4 The Short Cut:1',
  ])
})

test('at midnight UTC the schedule moves on a day, under the next version', () => {
  const midnight = Date.UTC(2027, 2, 4)
  const eits = eitsOf(receive(0, midnight - 3000, 6)).filter((eit) => eit.schedule && eit.serviceId === 102)
  const placed = eits.flatMap(({ section, events }) =>
    events.map(({ start }) => {
      const segment = (section.tableId - 0x50) * 32 + (section.sectionNumber >> 3)
      return `${section.version} ${start! - (start! % (3 * HOUR)) - segment * 3 * HOUR}`
    }),
  )
  const { version } = eits[0].section
  expect([...new Set(placed)]).toEqual([`${version} ${midnight - DAY}`, `${(version + 1) % 32} ${midnight}`])
})

test('the NIT leads to each multiplex and numbers each channel, the SDTs name them, and the TDT is on time', () => {
  const tables = receive(2, EPOCH, 1, [0x10, 0x11, 0x14])
  const descriptors = ofKind(tables, 'nit')[0].transportStreams.flatMap((stream) => stream.descriptors)
  expect(descriptorsOf(descriptors, 'terrestrialDelivery').map(({ frequency }) => frequency / 1e6)).toEqual([
    506, 554, 618,
  ])
  const numbers = descriptorsOf(descriptors, 'logicalChannels').flatMap((each) => each.channels)
  expect(numbers).toEqual(channels.map(({ serviceId, number }) => ({ serviceId, number, visible: true })))
  const sdts = ofKind(tables, 'sdt')
  expect(sdts.map(({ actual }) => actual)).toEqual([false, false, true])
  const services = sdts.flatMap((sdt) => sdt.services.flatMap((each) => descriptorsOf(each.descriptors, 'service')))
  expect(services.map(({ name }) => name)).toEqual(channels.map(({ name }) => name))
  expect(ofKind(tables, 'time')[0].time).toBe(EPOCH)
})

test('the TOT announces the next change of the local zone', () => {
  vi.stubEnv('TZ', 'America/St_Johns')
  onTestFinished(() => void vi.unstubAllEnvs())
  // Behind UTC by 03:30 until 05:30:00 on 14 March 2027 (MJD 0xF026), then by 02:30.
  expect(Buffer.from(totOf(EPOCH).subarray(15, -4)).toString('hex')).toBe('03' + '0330' + 'f026053000' + '0230')
})
