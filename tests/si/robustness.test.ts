import { sectionToJson } from '@main/engine/inspector/section-json'
import { Survey } from '@main/engine/offline/survey'
import { withCrc } from '@main/mpeg/section-writer'
import { readDescriptors } from '@main/si/descriptors'
import { Multiplex } from '@main/si/multiplex'
import { createContext } from '@main/si/standards'
import type { Table } from '@main/si/tables'
import { parseCompressionTable } from '@main/si/text/compression-table'
import { decodeJoinedText } from '@main/si/text/dvb-text'
import { createTextPolicy } from '@main/si/text/text-policy'
import { serviceKey } from '@shared/service'
import fc from 'fast-check'
import { expect, test, type TestContext } from 'vitest'
import { needCapture } from '../support/needs'
import { decodeLoop, descriptor, sectionsIn, TOY_TABLE } from './support'

const SEED = 468
const FILES = ['astra', 'descriptors-dvb', 'descriptors-nordig', 'descriptors-uk', 'satellite-access-table']

/** Each file is as likely as another, however many sections it has. */
function realSection(context: TestContext) {
  return fc.oneof(...FILES.map((name) => fc.constantFrom(...sectionsIn(needCapture(context, `sections/${name}.bin`)))))
}

/** Cut and altered, then given a right length and CRC again, so that it gets past the checks to the decoders. */
function spoilt(context: TestContext) {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 12 })
  return fc.tuple(realSection(context), changes, fc.option(fc.nat(), { freq: 2 })).map(([original, edits, cut]) => {
    const body = original.slice(0, Math.max(3, cut === null ? original.length - 4 : cut % original.length))
    for (const [at, value] of edits) body[at % body.length] = value
    const length = Math.min(body.length + 1, 0xfff)
    body.set([(body[1]! & 0xf0) | (length >> 8), length & 0xff], 1)
    return withCrc(body.subarray(0, length - 1))
  })
}

test('no cut or altered section throws, in the guide, the line-up or the inspector', (context) => {
  const kinds = new Set<unknown>()
  const check = (sections: Uint8Array[]) => {
    const survey = new Survey(new Multiplex())
    for (const section of sections) {
      survey.multiplex.pushSection(section)
      kinds.add(sectionToJson(section, null, survey.multiplex.context).table)
    }
    for (const { service } of survey.services()) survey.guide.events(serviceKey(service))
    survey.guide.directory.bouquets()
  }
  fc.assert(fc.property(fc.array(spoilt(context), { minLength: 4, maxLength: 4 }), check), { seed: SEED, numRuns: 400 })
  expect([...kinds]).toEqual(
    expect.arrayContaining(['eit', 'nit', 'pmt', 'tsdt', 'sat', 'sit', 'malformed', 'unknown']),
  )
})

test('the sections on either side of a spoilt one are read as if it had not come', (context) => {
  const read = (sections: Uint8Array[]) => {
    const multiplex = new Multiplex({ standard: 'dvb' })
    const tables: Table[] = []
    multiplex.tables.on((table) => tables.push(table))
    for (const section of sections) multiplex.pushSection(section)
    return tables.map((table) => JSON.stringify({ ...table, context: null, section: table.section.bytes.at(-1) }))
  }
  const check = (before: Uint8Array, bad: Uint8Array, after: Uint8Array) => {
    const withBad = read([before, bad, after])
    for (const table of read([before, after])) expect(withBad.includes(table)).toBe(true)
  }
  fc.assert(fc.property(realSection(context), spoilt(context), realSection(context), check), {
    seed: SEED,
    numRuns: 150,
  })
})

test('any bytes under any tag cost that descriptor only', () => {
  const [before, after] = ["40 'Net'", '41 0001 19']
  const neighbours = decodeLoop(before, after)
  const context = createContext()
  const heads = [...Array(0x90).keys()].flatMap((tag) =>
    tag === 0x7f ? [...Array(0x26).keys()].map((second) => [tag, second]) : [[tag]],
  )
  const payload = fc.array(fc.oneof(fc.nat(255), fc.nat(4)), { maxLength: 60, size: 'max' })
  const check = (specifier: string, rest: number[]) => {
    for (const [tag, ...second] of heads) {
      const odd = Uint8Array.of(tag!, second.length + rest.length, ...second, ...rest)
      const found = readDescriptors(
        Buffer.concat([descriptor(specifier), descriptor(before), odd, descriptor(after)]),
        context,
      )
      expect(JSON.stringify([found.length, found[1], found[2]!.tag, found[3]])).toBe(
        JSON.stringify([4, neighbours[0], tag, neighbours[1]]),
      )
    }
  }
  const specifiers = fc.constantFrom('5F 00000028', '5F 00000029', '5F 0000233A')
  fc.assert(fc.property(specifiers, payload, check), { seed: SEED, numRuns: 80 })
})

test('any text field gives text with no control code or replacement character', () => {
  const table = parseCompressionTable(Buffer.from(TOY_TABLE), 'toy')
  const options = createTextPolicy({ compressionTable: () => table })({ originalNetworkId: 1 })
  const field = fc
    .tuple(fc.nat(0x22), fc.uint8Array({ maxLength: 40, size: 'max' }))
    .map(([first, rest]) => Uint8Array.of(first, ...rest))
  const check = (fields: Uint8Array[]) =>
    void expect(decodeJoinedText(fields, options)).not.toMatch(/[^\P{Cc}\n]|[\p{Cs}\ufffd]/u)
  fc.assert(fc.property(fc.array(field, { maxLength: 3 }), check), { seed: SEED, numRuns: 3000 })
})
