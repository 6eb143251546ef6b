import { readFileSync } from 'node:fs'
import { XMLParser } from 'fast-xml-parser'
import { expect, it, type TestContext } from 'vitest'
import { readAit } from '@main/datacast/ait/table'
import { readInt } from '@main/datacast/int/table'
import { readSection, splitSections } from '@main/mpeg/section'
import { createContext } from '@main/si/standards'
import { needCapture } from '../support/needs'
import { bytes, descriptor, loop, multiplexed, nit, packets, receive, said, section, u16, type Bytes } from './air'

type XmlNode = Record<string, unknown>

const nameOf = (node: XmlNode) => Object.keys(node).find((key) => key !== ':@')!
const childrenOf = (node: XmlNode) => node[nameOf(node)] as XmlNode[]
const descriptorsIn = (node: XmlNode): XmlNode[] =>
  nameOf(node).endsWith('_descriptor') ? [node] : childrenOf(node).flatMap(descriptorsIn)

/** TSDuck's names for numbers. */
const NAMED: Record<string, string> = { dialup: '1', 'DVB-T2': '1' }

/** Every attribute and text below an element, in their order. */
function xmlValues(node: XmlNode): string[] {
  if ('#text' in node) return [String(node['#text']).replace(/\s/g, '').toLowerCase()]
  const own = Object.values(node[':@'] ?? {}).map(
    (value: string) => NAMED[value] ?? (/^0x/.test(value) ? String(Number(value)) : value),
  )
  return [...own, ...childrenOf(node).flatMap(xmlValues)].filter(Boolean)
}

function ourValues(value: unknown): string[] {
  if (value instanceof Uint8Array) return [Buffer.from(value).toString('hex')].filter(Boolean)
  if (typeof value !== 'object') return [String(value)].filter(Boolean)
  return Object.entries(value ?? {}).flatMap(([key, field]) =>
    ['kind', 'tag', 'via'].includes(key) ? [] : ourValues(field),
  )
}

function load(context: TestContext, name: string, tableId: number, element: string) {
  const sections: Uint8Array[] = []
  splitSections(
    readFileSync(needCapture(context, `sections/${name}.bin`)),
    (one) => one[0] === tableId && sections.push(one),
  )
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    parseTagValue: false,
    ignoreDeclaration: true,
  })
  const [root] = parser.parse(readFileSync(needCapture(context, `sections/${name}.expected.xml`)))
  return { sections: sections.map(readSection), expected: childrenOf(root).filter((node) => nameOf(node) === element) }
}

it.for([
  ['int', 16, 7],
  ['descriptors-int', 25, 0],
] as const)('reads the INT of %s.bin as TSDuck does', ([name, count, devices], context) => {
  const { sections, expected } = load(context, name, 0x4c, 'INT')
  const int = readInt(sections[0]!, createContext())
  const ours = [...int.descriptors, ...int.devices.flatMap(({ targets, operations }) => [...targets, ...operations])]
  expect([sections.length, ours.length, int.devices.length]).toEqual([1, count, devices])
  expect(ours.map(ourValues)).toEqual(descriptorsIn(expected[0]!).map(xmlValues))
  expect(ours.filter(({ kind }) => kind === 'unknown')).toEqual([])
  const header = [int.section.version, int.section.current, int.actionType, int.processingOrder, int.platformId]
  expect(ourValues(header)).toEqual(xmlValues(expected[0]!).slice(0, 5))
})

it('reads the AITs of descriptors-int.bin as TSDuck does', (context) => {
  const { sections, expected } = load(context, 'descriptors-int', 0x74, 'AIT')
  const aits = sections.map((one) => readAit(one, createContext()))
  const ours = aits.flatMap((ait) => [ait, ...ait.applications].flatMap(({ descriptors }) => descriptors))
  const theirs = expected.flatMap(descriptorsIn)
  // TSDuck lists attributes before lists, and shows bytes that are reserved for future use.
  const dropReserved = (node: XmlNode) => ({
    ...node,
    [nameOf(node)]: childrenOf(node).filter((child) => nameOf(child) !== 'reserved_future_use'),
  })
  expect(ours).toHaveLength(44)
  expect(ours.map((one) => ourValues(one).sort())).toEqual(theirs.map((node) => xmlValues(dropReserved(node)).sort()))
  expect(aits.map(({ testApplication, applicationType }) => [testApplication, applicationType])).toEqual([
    [true, 0x1234],
    [false, 0x789a],
    [true, 1],
  ])
})

it('resolves an address to its service, component and PID by real signalling', async (context) => {
  const files = ['hotbird-mpe-signalling', 'int'].map((name) =>
    readFileSync(needCapture(context, `sections/${name}.bin`)),
  )
  const { receiver, report } = await receive(bytes(files))
  expect(receiver.signalling.resolve('224.20.20.200')).toMatchObject([
    { platformId: 4, serviceId: 10, serviceName: 'CANALETTO', componentTag: 7, pid: 0x7d7 },
  ])
  expect(receiver.signalling.resolve('224.20.20.26')).toEqual([])
  expect(() => receiver.signalling.resolve('224.20')).toThrow('is not an IPv4, IPv6 or MAC address')
  expect(report.platforms).toMatchObject([
    { name: 'CANALETTO', provider: 'EUTELSAT', linkedFrom: [{ transportStreamId: 0xeb8c, serviceId: 0xb7 }] },
  ])
  expect(report.components.map(({ kind, label }) => `${kind} ${label}`).slice(5)).toEqual([
    'mpe bouquet5',
    'mpe bouquet6',
    'int ',
  ])
})

const at = (tag: number) => descriptor(0x13, u16(9), u16(9), u16(7), u16(5), tag)
const int = (devices: Bytes[], version = 0) => section(0x4c, 0x0104, [0, 0, 4, 0, loop(at(99)), devices], version)

it('resolves every kind of target, the narrowest first', async () => {
  const six = (last: number) => bytes(0xff, 5, Buffer.alloc(13), last)
  const targets = [
    descriptor(0x0f, [239, 0, 0, 0], 9),
    descriptor(0x09, [255, 0, 255, 255], [239, 0, 2, 3]),
    descriptor(0x10, [10, 0, 0, 1], 32, [239, 1, 2, 3], 32),
    descriptor(0x11, six(0x40), 124),
    descriptor(0x0e, [1, 0, 0, 0, 0, 0], [1, 0, 0, 0, 1, 0]),
    descriptor(0x08, 'serial'),
  ]
  const { receiver } = await receive(
    int([...targets.map((target, index) => [loop(target), loop(at(index))]), loop(), loop()]),
  )
  const tags = (address: string) => receiver.signalling.resolve(address).map(({ componentTag }) => componentTag)
  expect(['239.1.2.3', '239.128.2.3', '239.127.0.0', 'FF05::4f', 'ff05::50', '01-00-00-00-00-FF'].map(tags)).toEqual([
    [2, 1, 0, 99],
    [1, 99],
    [0, 99],
    [3, 99],
    [99],
    [4, 99],
  ])
})

it('follows a new version of the INT, and a deferred linkage', async () => {
  const linkage = descriptor(0x4a, u16(8), u16(9), u16(0), 0x0c, 2, u16(300))
  const { report } = await receive(
    multiplexed(nit(linkage), packets(0x300, int([loop(), loop(at(1))]), int([loop(), loop(at(2))], 1))),
  )
  expect(report.platforms[0]!.routes).toMatchObject([{ targets: ['*'], locations: [{ componentTag: 2, pid: null }] }])
  expect(said(report.notes)).toEqual([
    'The BAT of bouquet 300 on transport stream 8 lists this network’s IP platforms.',
  ])
})
