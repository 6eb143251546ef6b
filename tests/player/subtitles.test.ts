import { readFileSync } from 'node:fs'
import { AribCaptionDecoder } from '@main/media/subtitles/arib-captions'
import { DvbSubtitleDecoder } from '@main/media/subtitles/dvb-subtitles'
import { readPictureFormat } from '@main/media/player/picture-format'
import { describeProgram } from '@main/media/player/program'
import { BitWriter } from '@main/mpeg/bit-writer'
import { Multiplex } from '@main/si/multiplex'
import { TeletextDecoder } from '@main/si/vbi/teletext'
import { decodeTriplet } from '@main/si/vbi/teletext-bits'
import { layOutPage } from '@main/si/vbi/teletext-cells'
import { splitSections } from '@main/mpeg/section'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { needCapture } from '../support/needs'

const pes = (...payload: number[]) => Uint8Array.of(0, 0, 1, 0xbd, 0, 0, 0x80, 0, 0, ...payload)
const hex = (text: string) => [...Buffer.from(text.replaceAll(' ', ''), 'hex')]
const sized = (width: number, bytes: number[]) => [...new BitWriter().sized(width, Uint8Array.from(bytes)).finish()]

const aribGroup = (id: number, body: number[]) => pes(0x80, 0xff, 0xf0, id << 2, 0, 0, ...sized(16, body), 0, 0)
const statement = (...units: [kind: number, bytes: number[]][]) =>
  aribGroup(1, [
    0,
    ...sized(
      24,
      units.flatMap(([kind, bytes]) => [0x1f, kind, ...sized(24, bytes)]),
    ),
  ])
const segment = (type: number, bytes: number[]) => [0x0f, type, 0, 1, ...sized(16, bytes)]

describe('ARIB captions', () => {
  const csi = (text: string) => [0x9b, ...Buffer.from(text, 'latin1')]
  const layout = [0x0c, ...['7 S', '620;480 V', '170;30 _', '36;36 W', '4 X', '24 Y'].flatMap(csi)]

  it('are found in the PMTs of a Japanese multiplex, without the superimposed text', (context) => {
    const multiplex = new Multiplex({ standard: 'isdb' })
    const found: string[][] = []
    multiplex.tables.on(
      (table) => table.kind === 'pmt' && found.push(describeProgram(table).subtitles.map(({ format }) => format)),
    )
    splitSections(readFileSync(needCapture(context, 'sections/japan-isdb-t.bin')), (bytes) =>
      multiplex.pushSection(bytes),
    )
    expect(found).toContainEqual(['arib'])
    expect(found.every(({ length }) => length <= 1)).toBe(true)
  })

  it('are placed, coloured and timed as sent, with ruby and downloaded characters', () => {
    const glyph: [number, number[]] = [0x30, hex('01 4121 01 00 00 08 02 f0 0f')]
    const ruby = hex('88 1c4d44 a4')
    const line = hex('8a 1c4742 83 902044 9051 467c 4b5c 89 0e 41 0f 8a 1b292041 0e 21')
    const [shown, cleared] = new AribCaptionDecoder().push(
      statement(glyph, [0x20, [...layout, ...ruby, ...line, ...hex('9d2054 0c')]]),
      10,
    )
    expect(shown).toMatchObject({ from: 10, width: 960, height: 540 })
    expect(shown!.items).toMatchObject([
      { x: 250, y: 420, width: 20, height: 30, spans: [{ text: 'い' }] },
      {
        x: 250,
        y: 450,
        width: 80,
        height: 60,
        spans: [{ text: '日本', colour: '#ffff00ff', background: '#00000080' }],
      },
      { x: 330, width: 20, spans: [{ text: 'A' }] },
      { x: 350, width: 40 },
      {
        kind: 'bitmap',
        width: 8,
        height: 2,
        palette: [0xffff0000, 0xffff00ff],
        runs: btoa('\x04\x01\x08\x00\x04\x01'),
      },
    ])
    expect(cleared).toMatchObject({ from: 12, items: [] })
  })

  it('are Latin when the management data names Portuguese', () => {
    const decoder = new AribCaptionDecoder()
    decoder.push(aribGroup(0x20, [0, 1, 0x1a, ...Buffer.from('por'), 0x80, 0, 0, 0]), 0)
    const [screen] = decoder.push(statement([0x20, [0x0c, ...Buffer.from('Ação', 'latin1')]]), 1)
    expect(screen!.items).toMatchObject([{ width: 80, spans: [{ text: 'Ação' }] }])
  })
})

it('draws DVB subtitles in an HD window, from 2-bit and 8-bit strings', () => {
  const display = segment(0x14, hex('08 077f 0437 0064 0700 0032 0400'))
  const page = segment(0x10, hex('0a 08 0000 0010 0020'))
  const region = segment(0x11, hex('00 08 0008 0002 6c 00 05 00 0007 0000 0000'))
  // Above: 1, then a run of four 2s, through the default map. Below: a run of three 0x42s.
  const object = segment(0x13, hex('0007 00 0004 0006 10 4980 00 12 008342 0000'))
  const [screen] = new DvbSubtitleDecoder([1]).push(pes(0x20, 0, ...display, ...page, ...region, ...object), 3)
  expect(screen).toMatchObject({ from: 3, to: 13, width: 1920, height: 1080, items: [{ x: 116, y: 82, width: 8 }] })
  expect([...Buffer.from((screen!.items[0] as { runs: string }).runs, 'base64')]).toEqual(
    hex('0177 0488 0305 0342 0505'),
  )
})

it('mends one wrong bit of a teletext triplet, and refuses two', () => {
  // The marker that ends a packet 26, sent as 74 7F FF.
  const sound = Uint8Array.of(0x2e, 0xfe, 0xff)
  const flipped = (...bits: number[]) =>
    sound.map((byte, at) => bits.reduce((value, bit) => (bit >> 3 === at ? value ^ (1 << (bit & 7)) : value), byte))
  expect(decodeTriplet(sound, 0)).toBe(0x3ffff)
  for (let bit = 0; bit < 24; bit++) {
    expect([decodeTriplet(flipped(bit), 0), decodeTriplet(flipped(bit, (bit + 5) % 24), 0)]).toEqual([0x3ffff, null])
  }
})

it('survives any bytes in any of the decoders', () => {
  const bytes = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0x10, 0x11, 0x20, 0x9b)), {
    minLength: 60,
    maxLength: 200,
  })
  const property = fc.property(bytes, (noise) => {
    const dvb = new DvbSubtitleDecoder([1])
    const opening = [
      ...segment(0x10, hex('0a 08 0000 0000 0000')),
      ...segment(0x11, hex('00 08 0010 0004 48 00 00 00 0007 0000 0000')),
    ]
    const damaged = [0x11, 0x12, 0x14].flatMap((type) => segment(type, noise))
    const screens = [
      ...dvb.push(pes(0x20, 0, ...opening, ...segment(0x13, [0, 7, 0, 0, 50, 0, 0, ...noise]), ...damaged), 0),
      ...new AribCaptionDecoder().push(statement([0x20, noise]), 0),
    ]
    expect(screens.length).toBeGreaterThanOrEqual(2)
    new AribCaptionDecoder().push(statement([0x30, noise]), 0)

    const teletext = new TeletextDecoder()
    const packet = (address: string, body: number[]) => [2, 44, 0, 0xe4, ...hex(address), ...body.slice(0, 40)]
    const header = packet('40a8', [...Array(8).fill(0xa8), ...noise])
    const [page] = teletext.push(pes(0x10, ...header, ...packet('e3a8', noise), ...packet('406d', [0xa8, ...noise])), 0)
    expect(layOutPage(page!).flat()).toHaveLength(1000)
    for (const [type, start] of [
      [0x02, 0xb3],
      [0x1b, 0x67],
      [0x24, 0x42],
    ])
      readPictureFormat(type!, Buffer.of(0, 0, 1, start!, ...noise))
  })
  fc.assert(property, { seed: 6, numRuns: 60 })
})
