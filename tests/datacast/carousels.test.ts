import { deflateSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { findCarousels, type ReceivedCarousel } from '@main/datacast/carousel/carousels'
import { Downloads } from '@main/datacast/carousel/downloads'
import { Budget } from '@main/datacast/limits'
import { crc32 } from '@main/mpeg/crc'
import { createContext } from '@main/si/standards'
import {
  bytes,
  component,
  dataBroadcast,
  descriptor,
  multiplexed,
  packets,
  pat,
  pattern,
  pmt,
  receive,
  said,
  sdt,
  section,
  sized8,
  u16,
  u32,
  type Bytes,
} from './air'
import {
  blocks,
  cancel,
  dii,
  directory,
  dsi,
  file,
  groups,
  object,
  objectCarousel,
  objectModule,
  reference,
  remoteReference,
  tap,
  type Module,
} from './carousel-air'

const ONE_LAYER = 0x80000000
const name = (text: Bytes) => descriptor(0x02, text)
const link = (position: number, next: number) => descriptor(0x04, position, u16(next))
const compressed = (size: number) => descriptor(0x09, 0x78, u32(size))

async function carouselOf(...runs: Bytes[]): Promise<ReceivedCarousel> {
  const { carousels } = await receive(multiplexed(runs))
  expect(carousels).toHaveLength(1)
  return carousels[0]!
}

const oneLayer = (...modules: Module[]) => packets(0x200, dii(ONE_LAYER, modules), ...modules.flatMap(blocks))
const listed = ({ entries }: ReceivedCarousel) =>
  entries.map(({ path, state, notes }) => [path.join('/'), state, ...said(notes)].join('; '))
const contents = ({ entries }: ReceivedCarousel) => entries.map(({ content }) => content && Buffer.concat(content))

describe('a data carousel', () => {
  it('has a file for each module, with what its descriptors say, in whatever order the blocks come', async () => {
    const data = pattern(2500)
    const info = [
      descriptor(0x01, 'text/plain'),
      name([0x15, 'Grüße.txt']),
      descriptor(0x03, 'engNews'),
      descriptor(0x05, u32(crc32(data))),
      descriptor(0x07, u32(12)),
      descriptor(0x90, 0xab),
    ]
    const modules = [
      { id: 1, data, info },
      { id: 2, data: deflateSync(pattern(5000)), info: compressed(5000) },
      { id: 3, data: bytes(), info: name('empty') },
      { id: 0xfff0, data: bytes('DAVIC'), info: [Buffer.alloc(12), 0, sized8(name('wrapped'))] },
    ]
    const [first, ...others] = modules.flatMap(blocks)
    const carousel = await carouselOf(packets(0x200, ...others.reverse(), dii(ONE_LAYER, modules), first!))
    expect(carousel).toMatchObject({ id: 'carousel-0200-3', kind: 'oneLayer', complete: true })
    expect(listed(carousel)).toEqual([
      'Grüße.txt; complete; “News”; comes within about 12 s; private descriptor 0x90: ab',
      'module-0002.bin; complete',
      'empty; complete',
      'wrapped; complete',
    ])
    expect(contents(carousel)).toEqual([data, pattern(5000), bytes(), bytes('DAVIC')])
    expect(carousel.entries[0]).toMatchObject({ mediaType: 'text/plain', size: 2500 })
  })

  it('joins linked modules across linked groups, and follows location descriptors to other PIDs', async () => {
    const head = { id: 9, data: bytes('one '), info: [name('joined'), link(0, 2)] }
    const middle = { id: 2, data: deflateSync('two '), info: [link(1, 5), compressed(4)] }
    const tail = { id: 5, data: bytes('three'), info: [link(2, 0), descriptor(0x06, 2)] }
    const far = { id: 6, data: bytes('far') }
    const top = groups(
      [0x80000004, descriptor(0x08, 2, u32(0))],
      [0x80000002, [name('firmware'), descriptor(0x08, 0, u32(0x80000004))]],
      [0x80000006, descriptor(0x06, 2)],
      [0x80000008, name('late')],
    )
    const stream = multiplexed(
      [
        pat(),
        pmt([component(0x0b, 0x200, 1), component(0x0b, 0x201, 2)]),
        sdt(dataBroadcast(6, 1, [0xbf, Buffer.alloc(12, 0xff), 0xc0, u16(40)])),
      ],
      packets(0x200, top, dii(0x80000002, [middle, head]), dii(0x80000004, [tail]), ...[head, middle].flatMap(blocks)),
      packets(0x201, dii(0x80000006, [far]), ...[tail, far].flatMap(blocks)),
    )
    const { carousels, report } = await receive(stream)
    expect(carousels).toMatchObject([{ kind: 'twoLayer', complete: false }])
    expect(listed(carousels[0]!)).toEqual([
      'firmware; complete',
      'firmware/joined; complete',
      'group-3; complete; on component 0x02',
      'group-3/module-0006.bin; complete',
      'late; incomplete',
    ])
    expect(contents(carousels[0]!).filter(Boolean).map(String)).toEqual(['one two three', 'far'])
    expect(said(report.components[0]!.notes)).toEqual(['leak rate 2000 bytes/s'])
  })

  it('gives no content for a missing block, a broken or circular chain, or a wrong CRC', async () => {
    const modules = [
      { id: 1, data: pattern(2500) },
      { id: 2, data: bytes('a'), info: link(0, 77) },
      { id: 3, data: bytes('b'), info: link(0, 4) },
      { id: 4, data: bytes('c'), info: link(1, 4) },
      { id: 5, data: bytes('d'), info: link(2, 0) },
      { id: 6, data: bytes('e'), info: descriptor(0x05, u32(1)) },
    ]
    const carousel = await carouselOf(packets(0x200, dii(ONE_LAYER, modules), ...modules.flatMap(blocks).slice(1)))
    const chain = 'incomplete; Its chain of linked modules lacks a member.'
    expect(listed(carousel)).toEqual([
      'module-0001.bin; incomplete',
      `module-0002.bin; ${chain}`,
      `module-0003.bin; ${chain}`,
      'module-0006.bin; incomplete; The module did not match its CRC.',
      `module-0005.bin; ${chain}`,
    ])
    expect(contents(carousel)).toEqual([null, null, null, null, null])
    expect(carousel.modules[0]).toMatchObject({ size: 2500, received: 1500, complete: false })
  })

  it('never mixes versions, keeps the earlier until the later is whole, and forgets what is withdrawn', async () => {
    const before = { id: 1, data: pattern(2000, 1) }
    const after = { id: 1, data: pattern(2000, 2), version: 2 }
    const changing = [
      oneLayer(before, { id: 2, data: bytes('gone') }),
      packets(0x200, dii(0x80010001, [after]), blocks(after)[0]!, blocks(before)[1]!),
    ]
    const halfway = await carouselOf(changing)
    expect([halfway.complete, listed(halfway), contents(halfway)]).toEqual([
      false,
      ['module-0001.bin; outdated'],
      [before.data],
    ])
    const done = await carouselOf(changing, packets(0x200, blocks(after)[1]!))
    expect([done.complete, contents(done)]).toEqual([true, [after.data]])
  })

  it('stays with the latest listing of a module, and takes a group back that was withdrawn', async () => {
    const before = { id: 1, data: bytes('before') }
    const after = { id: 1, data: bytes('after'), version: 2 }
    const moved = await carouselOf(
      packets(0x200, dii(0x80000002, [before]), ...blocks(before), dii(0x80000004, [after]), ...blocks(after)),
    )
    expect([listed(moved), contents(moved).map(String)]).toEqual([['module-0001.bin; complete'], ['after']])

    const round = [groups([0x80000002, []]), dii(0x80000002, [before]), ...blocks(before)]
    expect(await carouselOf(packets(0x200, ...round, groups()))).toMatchObject({ entries: [], modules: [] })
    expect(contents(await carouselOf(packets(0x200, ...round, groups(), ...round)))).toEqual([null, before.data])
  })

  it('says when it is cancelled, or lacks its DSI or DII', async () => {
    const module = { id: 1, data: pattern(1500) }
    expect(said((await carouselOf(oneLayer(module), packets(0x200, cancel()))).notes)).toEqual([
      'The broadcaster has cancelled this download.',
    ])
    expect(await carouselOf(packets(0x200, dii(0x80000002, [module]), ...blocks(module)))).toMatchObject({
      kind: 'twoLayer',
      complete: false,
      notes: [{ key: 'data.noServerInitiate' }],
    })
    expect(await carouselOf(packets(0x200, ...blocks(module)))).toMatchObject({
      kind: 'unknown',
      complete: false,
      entries: [],
      modules: [{ size: null, received: 1500 }],
    })
  })

  it('refuses sizes past the limits, and decompresses no further than is declared', async () => {
    const bomb = deflateSync(Buffer.alloc(4_000_000))
    const carousel = await carouselOf(
      oneLayer(
        { id: 1, data: pattern(1000), size: 0xffffffff },
        { id: 2, data: bomb, info: compressed(2 ** 27 + 1) },
        { id: 3, data: bomb, info: compressed(100) },
        { id: 4, data: pattern(1000), size: 70_000_000 },
      ),
    )
    expect(listed(carousel)).toEqual([
      'module-0001.bin; refused; The module declares 4294967295 bytes. The limit is 128 MiB.',
      'module-0002.bin; refused; The module declares 134217729 bytes. The limit is 128 MiB.',
      'module-0003.bin; refused; The module does not decompress to the 100 bytes declared.',
      'module-0004.bin; refused; The module cannot be sent in blocks of the size declared.',
    ])
  })

  it('holds no more than its budget, and gets back what old versions took', () => {
    const budget = new Budget(20_000)
    const downloads = new Downloads(() => null, budget)
    const send = (module: Module) =>
      [dii(ONE_LAYER, [module]), ...blocks(module)].forEach((one) => downloads.push(0x200, one, createContext()))
    for (let version = 0; version < 100; version++) send({ id: version >> 1, version, data: pattern(4000, version) })
    expect([budget.exceeded, contents(findCarousels(downloads)[0]!)]).toEqual([false, [pattern(4000, 99)]])
    send({ id: 200, data: pattern(21_000) })
    expect([budget.exceeded, contents(findCarousels(downloads)[0]!)]).toEqual([true, [null]])
  })
})

describe('an object carousel', () => {
  it('has folders, files, streams, stream events and links to other carousels', async () => {
    const info = [sized8('Quiz'), Buffer.alloc(11)]
    const objects = [
      directory('srg', 0, [
        ['pages', reference('dir', 1, 1)],
        ['video', reference('str', 1, 3)],
        ['cues', reference('ste', 1, 4)],
        ['logo', remoteReference('shared', 'logo.png')],
        ['lost', reference('fil', 1, 99)],
        ['late', reference('dir', 2, 0)],
      ]),
      directory('dir', 1, [
        ['é.html', reference('fil', 1, 2)],
        [[0xe9], reference('fil', 1, 2)],
      ]),
      file(2, '<p>', descriptor(0x72, 'text/html')),
      object('str', 3, info, [1, tap(0x19, 7)]),
      object('ste', 4, [info, u16(2), sized8('ask', 0), sized8('tell', 0)], [1, tap(0x0d, 8), 2, u16(1), u16(2)]),
    ]
    const event = section(0x3d, 1, descriptor(0x1a, u16(1), u32(0xfffffffe), u32(900), 'Q1'))
    const { carousels, report } = await receive(
      multiplexed(objectCarousel(objectModule(1, objects)), packets(0x208, event, event)),
    )
    expect(listed(carousels[0]!)).toEqual([
      'pages; complete',
      'pages/é.html; complete',
      'pages/é; complete',
      'video; complete; “Quiz”; on component 0x07',
      'cues; complete; “Quiz”; on component 0x08; event 1 “ask”; event 2 “tell”',
      'logo; elsewhere; It is /shared/logo.png in carousel 44 of service 50, transport stream 70.',
      'lost; refused; Module 1 has no such object.',
      'late; incomplete',
    ])
    expect(carousels[0]!.entries[1]).toMatchObject({ mediaType: 'text/html', size: 3 })
    expect(report.streamEvents).toEqual([{ pid: 0x208, eventId: 1, npt: 900, data: 'Q1' }])
  })

  it.for([true, false])('follows its taps to other PIDs (with a PMT: %s)', async (signalled) => {
    const top = objectModule(1, [directory('srg', 0, [['a', reference('fil', 2, 1, 0x0b02)]])])
    const other = objectModule(2, [file(1, 'found')], 3)
    const association = descriptor(0x14, u16(0x0b02), u16(0x0100), 0)
    const carousel = await carouselOf(
      signalled
        ? [pat(), pmt([component(0x0b, 0x200, 1), component(0x0b, 0x201, 9, association), component(0x0b, 0x202, 3)])]
        : [],
      packets(0x200, dsi(reference('srg', 1, 0)), dii(0x80000002, [top]), ...blocks(top)),
      packets(0x201, dii(0x80000004, [other])),
      packets(0x202, ...blocks(other)),
    )
    expect([carousel.complete, contents(carousel).map(String)]).toEqual([true, ['found']])
  })

  const nested = (count: number, bindings: (next: Buffer) => [string, Buffer][]) =>
    objectCarousel(
      objectModule(
        1,
        Array.from({ length: count }, (_, key) =>
          directory(key ? 'dir' : 'srg', key, key < count - 1 ? bindings(reference('dir', 1, key + 1)) : []),
        ),
      ),
    )

  it('ends directory loops', async () => {
    const objects = [
      directory('srg', 0, [['a', reference('dir', 1, 1)]]),
      directory('dir', 1, [
        ['up', reference('srg', 1, 0)],
        ['self', reference('dir', 1, 1)],
      ]),
    ]
    expect(listed(await carouselOf(objectCarousel(objectModule(1, objects))))).toEqual([
      'a; complete',
      'a/up; refused; It leads back to a folder that holds it.',
      'a/self; refused; It leads back to a folder that holds it.',
    ])
  })

  it('stops at the limits on depth, entries and bytes', async () => {
    const deep = await carouselOf(nested(100, (next) => [['d', next]]))
    expect(listed(deep).slice(32)).toEqual([
      `${'d/'.repeat(32)}d; refused; It is past the limit of 32 folders within one another.`,
    ])

    const wide = await carouselOf(
      nested(30, (next) => [
        ['a', next],
        ['b', next],
      ]),
    )
    expect([wide.entries.length, said(wide.notes)]).toEqual([
      50_000,
      ['This carousel has reached the limit of 50000 files and folders. The rest are left out.'],
    ])

    const names = (target: Buffer) => Array.from({ length: 100 }, (_, index): [string, Buffer] => [`${index}`, target])
    const repeated = [
      directory('srg', 0, names(reference('dir', 1, 1))),
      directory('dir', 1, names(reference('fil', 1, 2))),
      file(2, Buffer.alloc(2 ** 18)),
    ]
    const heavy = await carouselOf(objectCarousel(objectModule(1, repeated)))
    expect(heavy.entries.filter(({ content }) => content)).toHaveLength(8192)
    expect(listed(heavy).at(-1)).toBe('99/99; refused; The files of this carousel have reached the limit of 2048 MiB.')
  })
})
