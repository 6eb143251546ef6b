import { describeEvent } from '@main/guide/describe-event'
import { readDescriptors } from '@main/si/descriptors'
import { createContext } from '@main/si/standards'
import { nameDuring } from '@shared/channel'
import { ChannelListings } from '@main/engine/channel-listings'
import { Guide } from '@main/guide/guide'
import { adoptList, deleteLost, mark, move, preferRegion, renumber, restoreNumbering } from '@main/lineup/edits'
import { readList } from '@main/lineup/lists/read-list'
import * as si from '@main/simulator/tables'
import { formatChannelNumber } from '@shared/channel'
import { DAY } from '@shared/time'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { dvbt, raw, Receiver, type Mux, type Network, type Service } from './air'

const one = { id: 101, name: 'One', number: 1 }
const two = { id: 102, name: 'Two', number: 2 }
const three = { id: 203, name: 'Three', number: 3 }
const first = (...services: Service[]): Mux => ({ ts: 1, megahertz: 506, services })
const second = (...services: Service[]): Mux => ({ ts: 2, megahertz: 554, services })
const usual: Network = { muxes: [first(one, two), second(three)] }
const hex = (text: string) => Buffer.from(text).toString('hex')

async function installed(network = usual) {
  const receiver = await Receiver.open()
  receiver.scan(network)
  return receiver
}

describe('numbers', () => {
  test('the broadcaster’s come first; the rest get spare ones; data services and number zero stay out of sight', async () => {
    const services = [
      { id: 5, name: 'Unnumbered' },
      two,
      { id: 6, name: 'Invisible', number: 700, visible: false },
      { id: 7, name: 'Zero', number: 0 },
      { id: 8, name: 'Firmware', number: 9, type: 0x0c },
    ]
    const receiver = await installed({ muxes: [first(...services)] })
    expect(receiver.list()).toEqual(['2 Two', '700 Invisible (hidden)', '800 Unnumbered', '801 Zero (hidden)'])
  })

  test('a network without numbers counts from 1, and a removal renumbers nothing', async () => {
    const [a, b, c, d] = ['A', 'B', 'C', 'D'].map((name, id) => ({ id: id + 1, name }))
    const receiver = await installed({ muxes: [first(a!, b!, c!)] })
    receiver.now += DAY
    receiver.visit({ muxes: [first(a!, c!, d!)] })
    expect(receiver.list()).toEqual(['1 A', '3 C', '4 D'])
    expect(receiver.entry('D').status).toBe('new')
  })

  test.for([
    ['NorDig 1, with its 14 bits', [si.privateDataSpecifierDescriptor(0x29), raw(0x83, '0065 c7d1')], '2001 One'],
    [
      'NorDig 2, before version 1',
      [
        si.privateDataSpecifierDescriptor(0x29),
        raw(0x83, '0065 c005'),
        raw(0x87, `01 01 41 ${hex('NOR')} 04 0065 fc07`),
      ],
      '7 One',
    ],
    ['Australia', [si.privateDataSpecifierDescriptor(0x3201), raw(0x83, '0065 fc15')], '21 One'],
    [
      'the UK, hidden by attribute',
      [si.privateDataSpecifierDescriptor(0x233a), raw(0x83, '0065 fc09'), raw(0x86, '0065 fe')],
      '9 One (hidden)',
    ],
    ['somebody else’s tag 0x83', [si.privateDataSpecifierDescriptor(0x02), raw(0x83, '0065 fc09')], '1 One'],
  ] as [string, Uint8Array[], string][])('under the specifier of %s', async ([, loop, expected]) => {
    expect((await installed({ muxes: [{ ...first(one), loop }] })).list()).toEqual([expected])
  })

  test('an HD simulcast changes places with its SD service, unless it is absent or badly received', async () => {
    const hd = { id: 301, name: 'One HD', number: 51, hd: 1, visible: false }
    for (const sd of [one, { ...one, hd: 51 }]) {
      const network = { muxes: [first(sd), second(hd)] }
      const receiver = await Receiver.open()
      receiver.scan(network, { muxes: [first(sd)] })
      expect(receiver.list()).toEqual(['1 One'])
      receiver.scan(network, { muxes: [second(hd)], quality: 0.1 })
      expect(receiver.list()).toEqual(['1 One', '51 One HD'])
      receiver.scan(network, { muxes: [second(hd)] })
      expect(receiver.list()).toEqual(['1 One HD', '51 One'])
    }
  })

  const north = { networkId: 1, name: 'North', muxes: [first(one, { id: 111, name: 'Three North', number: 3 })] }
  const south = {
    networkId: 2,
    descriptors: [raw(0x7f, `09 ${hex('GBR')} f9 02`), raw(0x7f, `0a ${hex('GBReng')} 45 ${hex('South')} 02`)],
    muxes: [{ ts: 1, megahertz: 650, services: [one, { id: 112, name: 'Three South', number: 3 }] }],
  }

  test('of regional variants the best received gets the number, until the user prefers a region', async () => {
    const receiver = await Receiver.open()
    receiver.scan(north, { quality: 0.4 })
    receiver.scan(south, { quality: 0.9 })
    expect(receiver.list()).toEqual(['1 One', '3 Three South', '800 Three North'])
    expect(receiver.lineup.entries().map(({ region }) => region)).toEqual([null, 'South', 'North'])
    expect(receiver.entry('One').carriers).toEqual(['650 MHz', '506 MHz'])
    await receiver.lineup.edit(preferRegion('North'))
    expect(receiver.list()).toEqual(['1 One', '3 Three North', '800 Three South'])
  })

  test('a variant found later does not take the number', async () => {
    const receiver = await Receiver.open()
    receiver.scan(north, { quality: 0.4 })
    receiver.now += DAY
    receiver.scan(south, { quality: 0.9 })
    expect(receiver.list()).toEqual(['1 One', '3 Three North', '800 Three South'])
  })

  test('across a border, the country with more channels wins a clash', async () => {
    const receiver = await Receiver.open()
    const abroad = { ...first({ id: 101, name: 'Un', number: 1 }), megahertz: 474, originalNetworkId: 0x2038 }
    receiver.scan({ networkId: 9, muxes: [abroad] }, { quality: 1 })
    receiver.scan(usual)
    expect(receiver.list()).toEqual(['1 One', '2 Two', '3 Three', '800 Un'])
  })

  test('a NIT that only one multiplex carries numbers the others', async () => {
    const receiver = await Receiver.open()
    receiver.scan({ muxes: [] }, { muxes: [second(three)] })
    receiver.scan(usual, { muxes: [usual.muxes[0]!] })
    expect(receiver.list()).toEqual(['1 One', '2 Two', '3 Three'])
  })
})

describe('receptions', () => {
  test('one multiplex on two frequencies and two sources is one target, best route first', async () => {
    const receiver = await Receiver.open()
    receiver.scan({ muxes: [first(one)] }, { quality: 0.3 })
    receiver.scan({ muxes: [{ ...first(one), megahertz: 700 }] }, { quality: 0.9 })
    receiver.scan({ muxes: [first(one)] }, { quality: 0.6, sourceId: 'other' })
    const routes = [
      { sourceId: 'aerial', tuning: dvbt(700) },
      { sourceId: 'other', tuning: dvbt(506) },
      { sourceId: 'aerial', tuning: dvbt(506) },
    ]
    expect(receiver.lineup.multiplexes()).toEqual([{ id: '506 MHz', routes }])
    receiver.lineup.noteSignal(routes[0]!, false)
    expect(receiver.lineup.multiplexes()[0]!.routes).toEqual([routes[1], routes[2], routes[0]])
  })

  test('a channel goes to its better duplicate, but not while it is being recorded', async () => {
    const receiver = await installed({ muxes: [first(one)] })
    const { id } = receiver.entry('One')
    receiver.scan({ muxes: [second(one)] }, { quality: 1, inUse: [id] })
    expect(receiver.lineup.multiplexOf(id)!.id).toBe('506 MHz')
    receiver.scan({ muxes: [second(one)] }, { quality: 1 })
    expect(receiver.lineup.multiplexOf(id)!.id).toBe('554 MHz')
    expect(receiver.lineup.channels()).toMatchObject([{ id, service: { transportStreamId: 2 } }])
  })

  test('two services that only share an id stay two channels', async () => {
    const receiver = await installed({ muxes: [first({ id: 1, name: 'Feed A' }), second({ id: 1, name: 'Feed B' })] })
    expect(receiver.list()).toEqual(['1 Feed A', '2 Feed B'])
  })

  test('a removed source takes its channels out of sight, and its successor brings back their ids', async () => {
    const receiver = await installed()
    const before = receiver.lineup.channels()
    receiver.lineup.removeSource('aerial')
    expect([receiver.list(), receiver.lineup.multiplexOf(before[0]!.id)]).toEqual([[], null])
    receiver.scan(usual, { sourceId: 'new' })
    expect(receiver.lineup.channels()).toEqual(before)
  })
})

describe('changes on the air', () => {
  test('a multiplex new to the NIT is tried, and its services are added', async () => {
    const receiver = await installed({ muxes: [first(one, two)] })
    receiver.visit(usual)
    expect(receiver.list()).toEqual(['1 One', '2 Two', '3 Three'])
  })

  test('a multiplex that changes frequency keeps its channels', async () => {
    const receiver = await installed()
    const { id } = receiver.entry('Three')
    receiver.lineup.noteSignal({ sourceId: 'aerial', tuning: dvbt(554) }, false)
    receiver.visit({ muxes: [first(one, two), { ...second(three), megahertz: 602 }] })
    expect(receiver.lineup.multiplexOf(id)!.routes.map(({ tuning }) => tuning)).toMatchObject([dvbt(602), dvbt(554)])
    expect(receiver.entry('Three').status).toBeNull()
  })

  test.for([
    ['old place first', [0, 1], 'Two'],
    ['new place first', [1, 0], 'Two'],
    ['renamed, old place first', [0, 1], 'Second'],
    ['renamed, new place first', [1, 0], 'Second'],
  ] as const)('a service that moves keeps its id and the user’s choices: %s', async ([, order, name]) => {
    const receiver = await installed()
    const { id } = receiver.entry('Two')
    await receiver.lineup.edit(renumber(id, { number: 22, minorNumber: null }))
    await receiver.lineup.edit(mark([id], { favourite: true }))
    const moved = { muxes: [first(one), second(three, { ...two, name })] }
    receiver.visit(
      moved,
      order.map((index) => moved.muxes[index]!),
    )
    expect(receiver.list()).toEqual(['1 One', '3 Three', `22 ${name}`])
    expect(receiver.entry(name)).toMatchObject({ id, favourite: true, status: null })
    expect(receiver.lineup.multiplexOf(id)!.id).toBe('554 MHz')
  })

  test.for([
    ['a service move descriptor', { pmtDescriptors: [raw(0x60, '20fa 0002 0999')] }, {}],
    ['a service relocated descriptor', {}, { descriptors: [raw(0x7f, '0b 20fa 0001 0066')] }],
    ['its number', {}, { number: 2 }],
  ] as const)('a service with a new id is followed by %s', async ([, before, after]) => {
    const receiver = await installed({ muxes: [first(one, { ...two, ...before } as Service), second(three)] })
    const { id } = receiver.entry('Two')
    receiver.now += 30 * DAY
    const changed = { muxes: [first(one), second(three, { id: 0x999, name: 'Heir', number: 40, ...after } as Service)] }
    receiver.visit(changed, [changed.muxes[1]!])
    const interimId = receiver.entry('Heir').id
    receiver.visit(changed)
    expect(
      receiver.lineup
        .entries()
        .map(({ name }) => name)
        .sort(),
    ).toEqual(['Heir', 'One', 'Three'])
    const listings = new ChannelListings(new Guide())
    listings.setChannels(receiver.lineup.channels())
    for (const booked of [id, interimId]) {
      expect(listings.channel(booked)).toMatchObject({ id, service: { serviceId: 0x999 } })
      expect(receiver.lineup.multiplexOf(booked)!.id).toBe('554 MHz')
    }
  })

  test('a service goes at once when both SDT and NIT drop it, and can come back as it was', async () => {
    const receiver = await installed()
    await receiver.lineup.edit(mark([receiver.entry('Two').id], { hidden: true }))
    const before = receiver.lineup.channels()
    receiver.visit({ muxes: [first(one), second(three)] })
    expect([receiver.list(), receiver.entry('Two').status]).toEqual([['1 One', '3 Three'], 'gone'])
    await receiver.restart()
    receiver.visit(usual)
    expect(receiver.lineup.channels()).toEqual(before)
  })

  test('on the SDT’s word alone it goes only after a day', async () => {
    const receiver = await installed()
    const without = { muxes: [first(one), second(three)], serviceLists: false }
    receiver.visit({ ...usual, serviceLists: false })
    receiver.visit(without)
    expect([receiver.list(), receiver.entry('Two').status]).toEqual([['1 One', '2 Two', '3 Three'], 'missing'])
    receiver.now += DAY
    receiver.visit(without)
    expect(receiver.list()).toEqual(['1 One', '3 Three'])
  })

  test('no signal removes nothing, until the user or the NIT confirms it', async () => {
    for (const confirm of ['user', 'NIT']) {
      const receiver = await installed()
      receiver.lineup.noteSignal({ sourceId: 'aerial', tuning: dvbt(554) }, false)
      receiver.now += 100 * DAY
      receiver.visit(usual, [usual.muxes[0]!])
      expect([receiver.list().length, receiver.entry('Three').status]).toEqual([3, 'unreachable'])
      if (confirm === 'user') await receiver.lineup.edit(deleteLost)
      else receiver.visit({ muxes: [first(one, two)] })
      expect(receiver.list()).toEqual(['1 One', '2 Two'])
    }
  })

  test('a service that is not running stays, with its replacement and its other names', async () => {
    const descriptors = [
      raw(0x4a, '0001 20fa 0065 05'),
      si.privateDataSpecifierDescriptor(0x28),
      raw(0x84, `${hex('eng')} 01 01 04 ${hex('Kids')}`),
    ]
    const name = Buffer.from('The \x86Two\x87 Channel', 'latin1') as unknown as string
    const receiver = await installed({ muxes: [first(one, { ...two, name, runningStatus: 1, descriptors })] })
    expect(receiver.entry('The Two Channel')).toMatchObject({
      status: 'offAir',
      replacedBy: 'One',
      otherNames: ['Kids'],
      shortName: 'Two',
    })

    const during = (bytes: string) => {
      const named = readDescriptors(
        Buffer.concat([si.privateDataSpecifierDescriptor(0x28), raw(0x85, bytes)]),
        createContext(),
      )
      const event = { eventId: 1, start: 0, duration: 60, runningStatus: 0, scrambled: false, descriptors: named }
      return nameDuring(receiver.entry('The Two Channel'), describeEvent(event, createContext()))
    }
    expect([during('01'), during('02')]).toEqual(['Kids', 'The Two Channel'])
  })
})

describe('the user’s arrangement', () => {
  test('survives a restart, a rescan and a renumbering by the broadcaster', async () => {
    const receiver = await installed()
    const [a, b, c] = receiver.lineup.channels().map(({ id }) => id) as [string, string, string]
    await receiver.lineup.edit(move(c, a))
    await receiver.lineup.edit(renumber(a, { number: 2, minorNumber: null }))
    await receiver.lineup.edit(mark([b], { hidden: true }))
    expect(receiver.list()).toEqual(['3 Three', '2 One', '1 Two (hidden)'])
    expect(receiver.lineup.multiplexOf(b)).not.toBeNull()
    await receiver.restart()
    receiver.scan({ muxes: [first({ ...one, number: 11 }, two, { id: 9, name: 'Nine', number: 1 }), second(three)] })
    expect(receiver.list()).toEqual(['3 Three', '2 One', '1 Two (hidden)', '800 Nine'])
    await receiver.lineup.edit(restoreNumbering)
    expect(receiver.list()).toEqual(['1 Nine', '2 Two (hidden)', '3 Three', '11 One'])
  })

  test('can be taken from a VDR list', async () => {
    const receiver = await installed()
    const text =
      'Drei:554000:B8:T:0:0:0:0:0:203:0:0:0\n:@10\nAbsent:474000:B8:T:0:0:0:0:0:5:0:0:0\nZwei:506000:B8:T:0:0:0:0:0:102:0:0:0'
    await receiver.lineup.edit(adoptList(readList('list', Buffer.from(text)).entries))
    expect(receiver.list()).toEqual(['1 Three', '11 Two', '800 One'])
  })
})

test('whatever is broadcast, ids and numbers are unique, and hearing it again changes nothing', async () => {
  const service = fc.record({
    id: fc.integer({ min: 1, max: 6 }),
    name: fc.constantFrom('A', 'B', 'C'),
    number: fc.option(fc.integer({ min: 1, max: 4 }), { nil: undefined }),
    hd: fc.option(fc.integer({ min: 1, max: 4 }), { nil: undefined, freq: 2 }),
  })
  const services = fc.uniqueArray(service, { selector: ({ id }) => id, maxLength: 4 })
  const step = fc.tuple(services, services, fc.boolean(), fc.constantFrom(0, 2 * DAY))
  const property = fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 4 }), async (steps) => {
    const receiver = await Receiver.open()
    for (const [a, b, serviceLists, pause] of steps) {
      const network = { muxes: [first(...a), second(...b)], serviceLists }
      receiver.now += pause
      receiver.scan(network)
      const channels = receiver.lineup.channels()
      expect(new Set(channels.map(({ id }) => id)).size).toBe(channels.length)
      expect(new Set(channels.map(formatChannelNumber).filter(Boolean)).size).toBe(channels.length)
      for (const { id } of [...a, ...b]) expect(channels.some(({ service }) => service.serviceId === id)).toBe(true)
      receiver.visit(network)
      const settled = receiver.lineup.channels()
      receiver.visit(network)
      expect(receiver.lineup.channels()).toEqual(settled)
    }
  })
  await fc.assert(property, { seed: 62216, numRuns: 60 })
})
