import { readFileSync } from 'node:fs'
import { writeSection } from '@main/mpeg/section-writer'
import { readDescriptors } from '@main/si/descriptors'
import { createContext } from '@main/si/standards'
import { readTable } from '@main/si/tables'
import { expect, test } from 'vitest'
import { descriptor, hex } from './signals'

const context = createContext('isdb')

/** STD-B10 part 1 table 5-3, less the companies' range and 0xDF, under which nothing is defined. */
const TAGS = [
  ...hex(`04 05 09 0d 13 14 15 1c 28 2a 2e 38 40 41 42 43 44 47 48 49 4a 4b 4c 4d 4e 4f 50 51 52 53 54 55 58 63 66 67 68
    c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 ca cb cc cd ce cf d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 da db dc dd de e0 e1 e2 e3 e4 e5
    f3 f4 f5 f6 f7 f8 f9 fa fb fc fd fe`),
]
const name = (tag: number) => `0x${tag.toString(16).toUpperCase().padStart(2, '0')}`

test('no descriptor tag of STD-B10 lacks a decoder, and the manual lists each under its name', () => {
  const manual = readFileSync(new URL('../../docs/isdb-atsc.md', import.meta.url), 'utf8')
  const kindOf = (tag: number) => context.profile.descriptors.find(tag, 0, 0)?.kind
  expect(TAGS.filter((tag) => !kindOf(tag)).map(name)).toEqual([])
  expect(TAGS.filter((tag) => !manual.includes(`${name(tag)} \`${kindOf(tag)}\``)).map(name)).toEqual([])
})

// No capture has these, so their bytes were laid out from the syntax tables.
test.for([
  [0x2e, 'f2 3c3d 02 1190', { profileLevels: [0x3c, 0x3d], audioSpecificConfig: Uint8Array.of(0x11, 0x90) }],
  [
    0x43,
    '01172748 1100 e8 0288600 8',
    {
      frequency: 11_727_480_000,
      orbitalPosition: 110,
      polarisation: 3,
      modulation: 8,
      symbolRate: 28_860_000,
      innerFec: 8,
    },
  ],
  [
    0x67,
    '01 01 80 020e41 01 020e42 ff 000130 81 0161 00',
    {
      lastNumber: 1,
      materials: [{ type: 0x80, name: 'A', codeType: 1, code: 'B', period: 90, urlType: 0x81, url: 'a' }],
    },
  ],
  [0x68, '87 40 1234', { format: 1, componentTag: 0x40, moduleId: 0x1234, url: undefined }],
  [0x68, 'c3 02 612f', { format: 0, url: 'a/' }],
  [
    0xe3,
    '01 e123 02 aa',
    { downloadSystemId: 1, pid: 0x123, encryptProtocolNumber: 2, encryptInfo: Uint8Array.of(0xaa) },
  ],
  [
    0xe4,
    '0005 e001 82 e003 84 01 e005 00',
    {
      caSystemId: 5,
      programId: 1,
      loadIndicator: 2,
      secondProgramId: 3,
      secondLoadIndicator: 4,
      excludedProgramIds: [5],
    },
  ],
  [0xe5, '01', { characterCode: 1 }],
  [
    0xf3,
    '04730000 ff 12 05 0052740 f 07',
    {
      carriers: [
        { frequency: 473e6, frameType: 1, outerFec: 2, modulation: 5, symbolRate: 5_274_000, innerFec: 15, groupId: 7 },
      ],
    },
  ],
  [
    0xf4,
    '00 01 2407 02 04730000 48147f',
    {
      plpId: 1,
      effectiveSymbolLength: 1,
      guardInterval: 1,
      bundledChannel: 1,
      carriers: [{ dataSliceId: 2, frequency: 473e6, frameType: 1, outerFec: 2, modulation: 5, innerFec: 1 }],
    },
  ],
  [0xf5, '02 aa', { scramblerId: 2, data: Uint8Array.of(0xaa) }],
  [0xf9, '04730000 ff 12 03 0052740 f 01 0065', { carriers: [{ frequency: 473e6, modulation: 3, serviceIds: [101] }] }],
] as const)('descriptor %i is read from %s', ([tag, bytes, fields]) => {
  expect(readDescriptors(descriptor(tag, hex(bytes)), context)).toMatchObject([fields])
})

test('an AMT gives IPv4 and IPv6 ranges', () => {
  const ipv6 = `${'00'.repeat(16)} 00 ff3e${'00'.repeat(13)}01 80`
  const body = hex(`00bf 0065 7c0b c0000201 20 ef000001 18 aa 0066 fc22 ${ipv6}`)
  expect(readTable(writeSection({ tableId: 0xfe, extension: 0, version: 0 }, body), context)).toMatchObject({
    services: [
      { serviceId: 101, source: '192.0.2.1/32', destination: '239.0.0.1/24', privateData: Uint8Array.of(0xaa) },
      { serviceId: 102, source: '::/0', destination: 'ff3e::1/128' },
    ],
  })
})
