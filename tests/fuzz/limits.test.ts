import { Readable } from 'node:stream'
import { readElements } from '@main/guide/xmltv/elements'
import { readProgramme, type Programme } from '@main/guide/xmltv/programme'
import { readList } from '@main/lineup/lists/read-list'
import { AribCaptionDecoder } from '@main/media/subtitles/arib-captions'
import { DvbSubtitleDecoder } from '@main/media/subtitles/dvb-subtitles'
import { expect, it } from 'vitest'
import { asPes } from '../../fuzz/input'
import { REGRESSIONS } from './regressions'
import { SEEDS } from './seeds'

// No test is timed, so these assert the limits that keep the work in proportion to the input.

const { xmltv, lists, 'dvb-subtitles': dvb, 'arib-captions': arib } = REGRESSIONS
const captions = (input: Buffer) => new AribCaptionDecoder().push(asPes(input.subarray(1)), 0)

async function programmeIn(chunks: Iterable<string>) {
  const found: Programme[] = []
  await readElements(
    Readable.from(chunks),
    'guide',
    (one) => found.push(readProgramme(one, 0, [])),
    () => {},
  )
  return found[0]!
}

it('keeps 30 combining marks in a row, in a guide and in a channel list', async () => {
  expect((await programmeIn([xmltv.marks.toString()])).title.normalize('NFD')).toHaveLength(31)
  expect(readList('list', lists.marks).entries[0]!.name!.normalize('NFD')).toHaveLength(31)
})

it('takes an impossible XMLTV length or season for none', async () => {
  expect((await programmeIn([xmltv.lengthBeyondDates.toString()])).duration).toBeNull()
  expect(await programmeIn([xmltv.endlessSeason.toString()])).not.toHaveProperty('season')
})

it('refuses an XMLTV start tag that goes on and on', async () => {
  const attributes = Array.from({ length: 1100 }, (_, index) => ` a${index}="${'x'.repeat(1000)}"`)
  await expect(programmeIn(['<tv><channel', ...attributes])).rejects.toMatchObject({
    detail: { key: 'xmltv.hugeElement' },
  })
})

it('fills no more than four HD screens for one packet of DVB subtitles, and reads the next', () => {
  const decoder = new DvbSubtitleDecoder([1])
  expect(decoder.push(asPes(dvb.fills), 0)[0]!.items).toEqual([])
  expect(decoder.push(asPes(SEEDS['dvb-subtitles']![0]!), 1)[0]!.items).toHaveLength(1)
})

it('stops placing an object when a packet’s allowance is spent', () => {
  const [screen] = new DvbSubtitleDecoder([1]).push(asPes(dvb.placings), 0)
  const { runs } = screen!.items[0] as { runs: string }
  expect([...Buffer.from(runs, 'base64')]).toEqual([16, 1, 24, 0])
})

it('bounds the characters, glyphs and screens of an ARIB statement', () => {
  expect(captions(arib.endlessLine)[0]!.items).toMatchObject([{ spans: [{ text: 'い'.repeat(2000) }] }])
  expect(captions(arib.hugeGlyph)[0]!.items).toMatchObject([{ spans: [{ text: '〓' }] }])
  const screens = captions(arib.waits)
  expect(screens).toHaveLength(101)
  expect(screens.at(-1)!.from).toBeCloseTo(50)
})
