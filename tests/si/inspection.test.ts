import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { Inspection } from '@main/engine/inspector/inspection'
import { sectionToJson } from '@main/engine/inspector/section-json'
import { TableShelf } from '@main/engine/inspector/table-shelf'
import { listSections } from '@main/engine/offline/list-sections'
import { SectionPacketiser } from '@main/mpeg/section-writer'
import { Multiplex } from '@main/si/multiplex'
import { createContext } from '@main/si/standards'
import * as si from '@main/simulator/tables'
import { fileCapture } from '@main/sources/file/capture'
import type { JsonObject } from '@shared/contract/inspector'
import { expect, test } from 'vitest'
import { needCapture, needTool } from '../support/needs'
import { descriptor, sized } from './support'

const IDS = { originalNetworkId: 9, transportStreamId: 1, serviceId: 1 }

async function list(path: string) {
  const sections: JsonObject[] = []
  const result = await listSections(fileCapture(path), {}, async (some) => void sections.push(...some))
  return { sections, ...result }
}

test('the PIDs, their uses and their bit rates agree with ffprobe', async (context) => {
  const path = needCapture(context, 'streams/france-arte-h264.ts')
  const options = [
    '-v',
    'quiet',
    '-of',
    'json',
    '-show_entries',
    'stream=id,codec_type,bit_rate,duration:stream_tags=language',
  ]
  const { streams } = JSON.parse(
    execFileSync(needTool(context, 'ffprobe', 'ffmpeg'), [...options, path], { encoding: 'utf8' }),
  )
  const { figures } = await list(path)
  expect(figures.packets).toBe(readFileSync(path).length / 188)

  const audio = streams.filter((stream: { codec_type: string }) => stream.codec_type === 'audio')
  expect(audio).toHaveLength(4)
  for (const { id, bit_rate, duration, tags } of audio) {
    const found = figures.pids.find(({ pid }) => pid === Number(id))!
    expect(found).toMatchObject({ use: 'audio', language: tags.language, serviceIds: [1031] })
    // Ours counts the packets' and the PES headers too.
    expect(found.bitRate! / bit_rate).toBeGreaterThan(1)
    expect(found.bitRate! / bit_rate).toBeLessThan(1.15)
    expect(Math.abs(figures.seconds! - duration)).toBeLessThan(0.4)
  }
})

test('counts each kind of damage on its PID, and keeps the latest version of a section', () => {
  const multiplex = new Multiplex()
  const inspection = new Inspection(multiplex)
  const shelf = new TableShelf(inspection)
  let distinct = 0
  inspection.distinct.on(() => distinct++)
  const packetiser = new SectionPacketiser(0x12)
  const packet = (version: number) => packetiser.packets(si.writeEitSection({ ...IDS, version }, { tableId: 0x4e }, []))
  const [first, repeat, , afterLoss, badCrc, flagged, latest] = [0, 0, 0, 0, 1, 1, 2].map(packet)
  badCrc![15]! ^= 1
  flagged![1]! |= 0x80
  multiplex.framer.push(Buffer.concat([first!, repeat!, afterLoss!, badCrc!, flagged!, latest!]))

  expect(inspection.figures().pids).toMatchObject([
    { pid: 0x12, packets: 6, continuityErrors: 1, transportErrors: 1, damagedSections: 1, bitRate: null },
  ])
  expect(distinct).toBe(2)
  const [table] = shelf.tables()
  expect(table).toMatchObject({ name: 'eit', pid: 0x12, sections: 1 })
  expect(shelf.sections(table!.key, 0, 10)).toMatchObject([{ version: 2 }])
})

test('a section as JSON has times, text and bytes that a person can read', () => {
  const part = (number: string, text: string) => descriptor(`4E ${number} 'ger' 00 ${sized(text)}`)
  const descriptors = [part('01', '15 41 C3'), part('11', '15 BC 42'), descriptor('E0 ABCD'), descriptor('4D 00')]
  const section = si.writeEitSection(IDS, { tableId: 0x4e }, [
    { eventId: 7, start: Date.UTC(2040, 0, 1), duration: 60, descriptors },
  ])
  expect(sectionToJson(section, 0x12, createContext())).toMatchObject({
    table: 'eit',
    pid: 0x12,
    tableId: 0x4e,
    events: [
      {
        start: '2040-01-01T00:00:00.000Z',
        descriptors: [
          { text: 'A' },
          { text: 'üB' },
          { kind: 'unknown', tag: 0xe0, bytes: 'abcd' },
          { kind: 'unknown', tag: 0x4d, bytes: '00', malformed: true },
        ],
      },
    ],
  })
})

test('finds sections on a PID that no table names', async (context) => {
  const { sections, figures } = await list(needCapture(context, 'streams/object-carousel.ts'))
  expect(figures.pids).toMatchObject([{ pid: 0x076a, use: 'unlisted' }])
  expect(new Set(sections.map(({ tableId }) => tableId))).toEqual(new Set([0x3b, 0x3c]))
})

test('sections that came before the standard was known are printed by that standard', async (context) => {
  const path = needCapture(context, 'sections/japan-isdb-t.bin')
  const told: JsonObject[] = []
  await listSections(fileCapture(path), { decoding: { standard: 'isdb' } }, async (some) => void told.push(...some))
  const { sections, figures } = await list(path)
  expect(figures.standard).toBe('isdb')
  expect(sections).toEqual(told)
})
