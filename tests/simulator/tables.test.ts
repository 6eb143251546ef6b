import { readFileSync } from 'node:fs'
import { descriptorsOf, type Descriptor } from '@main/si/descriptors'
import { createContext } from '@main/si/standards'
import { readTable } from '@main/si/tables'
import * as si from '@main/simulator/tables'
import { DAY, HOUR } from '@shared/time'
import fc from 'fast-check'
import { expect, test, type TestContext } from 'vitest'
import { needCapture } from '../support/needs'
import { ofKind, tableReader } from './support/sections'

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex')
const captured = (context: TestContext, name: string) =>
  tableReader([0x10, 0x11, 0x12, 0x14])(readFileSync(needCapture(context, `streams/${name}`)))

/** The descriptor loop of each entry, where entries have a head that ends in the loop's length. */
function rawLoops(section: Uint8Array, from: number, headSize: number) {
  const loops = []
  for (let at = from + headSize; at <= section.length - 4;) {
    const length = ((section[at - 2] & 0x0f) << 8) | section[at - 1]
    loops.push([section.subarray(at, at + length)])
    at += length + headSize
  }
  return loops
}

test('rewrites a broadcaster’s EIT, SDT and TDT byte for byte', (context) => {
  const tables = captured(context, 'france-t-guide.ts')
  const pairs = tables.flatMap((table) => {
    const { section } = table
    if (table.kind === 'eit') {
      const loops = rawLoops(section.bytes, 14, 12)
      const events = table.events.map((event, index) => ({ ...event, descriptors: loops[index] }))
      return [[si.writeEitSection({ ...table, ...section }, { ...table, ...section }, events), section.bytes]]
    }
    if (table.kind === 'sdt') {
      const loops = rawLoops(section.bytes, 11, 5)
      const services = table.services.map((service, index) => ({ ...service, descriptors: loops[index] }))
      return [[si.writeSdt({ ...table, ...section, services })[0], section.bytes]]
    }
    return table.kind === 'time' && section.tableId === 0x70 ? [[si.writeTdt(table.time!), section.bytes]] : []
  })
  expect([...new Set(pairs.map(([written]) => written[0]))].sort()).toEqual([0x42, 0x46, 0x4e, 0x4f, 0x50, 0x70].sort())
  for (const [written, broadcast] of pairs) expect(hex(written)).toBe(hex(broadcast))
})

function rewrite(descriptor: Descriptor) {
  if (descriptor.kind === 'pdc') return si.pdcDescriptor(descriptor.label)
  if (descriptor.kind === 'logicalChannels') return si.logicalChannelDescriptor(descriptor.channels)
  if (descriptor.kind === 'privateDataSpecifier') return si.privateDataSpecifierDescriptor(descriptor.specifier)
  if (descriptor.kind === 'contentIdentifier') {
    return si.contentIdentifierDescriptor(descriptor.crids.map(({ type, crid }) => ({ type, crid: crid! })))
  }
  if (descriptor.kind !== 'parentalRating') return null
  return si.parentalRatingDescriptor(descriptor.ratings[0].country, descriptor.ratings[0].rating + 3)
}

test.for([
  ['czech-eit.ts', 'pdc'],
  ['germany-t2.ts', 'contentIdentifier'],
  ['france-t-guide.ts', 'parentalRating'],
  ['france-t-guide.ts', 'logicalChannels'],
  ['france-t-guide.ts', 'privateDataSpecifier'],
] as const)('writes the same bytes as %s has for %s', ([name, kind], context) => {
  const found = captured(context, name).flatMap((table) => {
    const entries = table.kind === 'eit' ? table.events : table.kind === 'nit' ? table.transportStreams : []
    const descriptors = entries.flatMap((entry) => descriptorsOf(entry.descriptors, kind))
    return descriptors.map((descriptor) => ({ descriptor, section: table.section.bytes }))
  })
  expect(found.length).toBeGreaterThan(0)
  for (const { descriptor, section } of found.slice(0, 200)) expect(hex(section)).toContain(hex(rewrite(descriptor)!))
})

test('codes the time and duration of the standard’s examples', () => {
  expect(hex(si.writeTime(Date.UTC(1993, 9, 13, 12, 45)))).toBe('c079124500')
  expect(hex(si.writeDuration(6330))).toBe('014530')
})

test('a schedule has a section for each empty segment, several for a full one, and a table for each four days', () => {
  const midnight = Date.UTC(2027, 0, 5)
  const event = (eventId: number, start: number) => ({
    eventId,
    start,
    duration: 60,
    descriptors: [new Uint8Array(3000)],
  })
  const events = [event(1, midnight - 1000), event(2, midnight + 3 * HOUR), event(3, midnight + 5 * HOUR)]
  const service = { originalNetworkId: 1, transportStreamId: 2, serviceId: 3, actual: false }
  const sections = si.writeSchedule(service, [...events, event(4, midnight + 4 * DAY + 3 * HOUR)], midnight + HOUR)
  const places = ofKind(
    sections.map((bytes) => readTable(bytes, createContext())!),
    'eit',
  ).map(({ section, ...eit }) => {
    const numbers = [section.sectionNumber, eit.segmentLastSectionNumber, section.lastSectionNumber].join('/')
    return `${section.tableId.toString(16)}/${eit.lastTableId.toString(16)} ${numbers} [${eit.events.map((e) => e.eventId)}]`
  })
  expect(places).toHaveLength(35)
  expect(places.slice(0, 4)).toEqual([
    '60/61 0/0/248 []',
    '60/61 8/9/248 [2]',
    '60/61 9/9/248 [3]',
    '60/61 16/16/248 []',
  ])
  expect(places.slice(-2)).toEqual(['61/61 0/0/8 []', '61/61 8/8/8 [4]'])
})

test('long text is split between characters', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', 'é', '’', '𝄞'), maxLength: 900, size: 'max' })
  const decoder = new TextDecoder('utf-8', { fatal: true })
  const property = fc.property(text, (original) => {
    const pieces = si
      .extendedEventDescriptors('eng', original)
      .map((bytes) => bytes.subarray(bytes[8] === 0x15 ? 9 : 8))
    expect(pieces.map((piece) => decoder.decode(piece)).join('')).toBe(original)
  })
  fc.assert(property, { seed: 1, numRuns: 40 })
})
