import fc from 'fast-check'
import { expect, it } from 'vitest'
import { DataReceiver } from '@main/datacast/data-receiver'
import { NO_SPOOL } from '@main/engine/data/read-capture'
import { descriptor, loop, packets, pattern, rawSection, section, sized8, u16, u32 } from './air'
import { blocks, dii, directory, dsi, file, groups, objectModule, reference, remoteReference } from './carousel-air'
import { frameSections, ipv4, ipv6, mpeSection, parityOf, snap, udp } from './ip-air'

const module = objectModule(1, [
  directory('srg', 0, [
    ['a', reference('dir', 1, 1)],
    ['b', remoteReference('x')],
  ]),
  directory('dir', 1, [['c', reference('fil', 1, 2)]]),
  file(2, 'text'),
])
const linked = { id: 7, data: pattern(20), info: [descriptor(0x04, 0, u16(7)), descriptor(0x09, 8, u32(50))] }
const datagrams = [ipv4(udp(1, pattern(30))), ipv6(udp(2, pattern(30))), ipv4(udp(1, pattern(9)))]
const SAMPLES = [
  [dsi(reference('srg', 1, 0)), dii(0x80000002, [module]), ...blocks(module)],
  [groups([0x80000002, descriptor(0x08, 0, u32(0x80000002))]), dii(0x80000002, [linked]), ...blocks(linked)],
  [
    mpeSection(snap(0x86dd, datagrams[1]!), { flags: 2 }),
    mpeSection(datagrams[0]!, { last: 1 }),
    mpeSection('end', { number: 1, last: 1 }),
  ],
  frameSections(datagrams, parityOf(datagrams, 256).slice(0, 1)),
  [
    section(0x4c, 0x0104, [
      0,
      0,
      4,
      0,
      loop(),
      loop(descriptor(0x0f, [1, 2, 3, 4], 8)),
      loop(descriptor(0x13, pattern(9))),
    ]),
    section(0x74, 0x10, [loop(), loop(u32(1), u16(2), 1, loop(descriptor(0x02, u16(3), 1, sized8('http://a/'), 0)))]),
    section(0x3d, 1, descriptor(0x1a, pattern(12))),
  ],
]

it('reports on sections that are changed anywhere under a good CRC, without throwing', () => {
  const change = fc.record({
    which: fc.nat(),
    at: fc.nat(),
    value: fc.oneof(fc.constantFrom(0, 0xff), fc.nat(255)),
    cut: fc.nat(9),
  })
  const found = new Set<string>()
  fc.assert(
    fc.property(fc.constantFrom(...SAMPLES), fc.array(change, { minLength: 1, maxLength: 4 }), (sample, changes) => {
      const bodies = sample.map((one) => Buffer.from(one.subarray(3, -4)))
      for (const { which, at, value, cut } of changes) {
        const body = bodies[which % bodies.length]!
        if (cut === 0) bodies[which % bodies.length] = body.subarray(0, at % (body.length + 1))
        else body[at % body.length] = value
      }
      const sections = bodies.map((body, index) => rawSection(sample[index]![0]!, body))
      const receiver = new DataReceiver({ spool: NO_SPOOL, now: () => 0 })
      receiver.multiplex.framer.push(packets(0x200, ...sections, ...sections))
      receiver.end()
      receiver.signalling.resolve('1.2.3.4')
      for (const [part, list] of Object.entries(receiver.report())) if (list.length > 0) found.add(part)
    }),
    { seed: 13818, numRuns: 1500 },
  )
  expect([...found].sort()).toEqual([
    'applications',
    'carousels',
    'components',
    'ipStreams',
    'platforms',
    'streamEvents',
  ])
})
