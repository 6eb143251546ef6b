import { join } from 'node:path'
import { Readable } from 'node:stream'
import { recordCapture } from '@main/engine/offline/record-capture'
import { createFile } from '@main/recording/recording-file'
import { pipeCapture } from '@main/sources/file/capture'
import { HOUR, MINUTE } from '@shared/time'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/scratch'
import { at, running, ScriptedMultiplex, stretchesIn, type Listed } from '../support/scripted'

const news: Listed = { eventId: 99, start: at('20:00'), duration: 120, title: 'News' }
const film: Listed = { eventId: 100, start: at('20:02'), duration: 120, title: 'Film' }
const talk: Listed = { eventId: 101, start: at('20:04'), duration: 1800, title: 'Talk' }

/** With no schedule. The film runs 20 s late. */
function evening(event = film, end = '20:04:20') {
  const presentFollowing = running([
    [0, { ...news, eventId: 98, title: 'Quiz', start: at('19:00'), duration: 3600 }],
    [at('20:00'), news],
    [at('20:02:20'), event],
    [at(end), talk],
  ])
  return new ScriptedMultiplex(1, [{ serviceId: 1, presentFollowing }])
}

const whole = (multiplex = evening()) => multiplex.between(at('19:59'), at('20:04:25'))

/** Changes the packets in place, and keeps those for which it gives true. */
function edited(bytes: Buffer, edit: (packet: Buffer, pid: number) => boolean) {
  const packets = Array.from({ length: bytes.length / 188 }, (_, n) => bytes.subarray(n * 188, (n + 1) * 188))
  return Buffer.concat(packets.filter((packet) => edit(packet, packet.readUInt16BE(1) & 0x1fff)))
}

async function record(bytes: Buffer) {
  const folder = scratchFolder()
  const { details, path } = await recordCapture(pipeCapture('-', Readable.from([bytes])), {
    serviceId: 1,
    event: { eventId: 100 },
    limits: { before: 10_000, after: 10_000, overrunCap: HOUR },
    folder,
    openFile: () => createFile(join(folder, 'film.ts')),
    abort: new AbortController().signal,
  })
  return { ...details, held: path ? stretchesIn(path) : [] }
}

const VIDEO = 0x104
const captures: Record<string, () => Buffer> = {
  'the event only in present/following, and an end soon after it': whole,
  'no TDT': () => edited(whole(), (_, pid) => pid !== 0x14),
  'no PCR': () => edited(whole(), (packet, pid) => pid !== VIDEO || packet.writeUInt8(0, 5) > 0),
  'a PCR that loops': () =>
    edited(
      whole(),
      (packet, pid) => pid !== VIDEO || packet.writeUInt32BE((packet.readDoubleBE(16) % MINUTE) * 45, 6) > 0,
    ),
  'everything only every 2 s': () => {
    const multiplex = evening()
    return Buffer.concat(Array.from({ length: 164 }, (_, index) => multiplex.slice(at('19:59') + index * 2000)))
  },
  'only section 0': () => edited(whole(), (packet, pid) => pid !== 0x12 || packet[11] === 0),
  'an unknown duration': () => whole(evening({ ...film, duration: null })),
  'an unknown start': () => whole(evening({ ...film, start: null })),
}

test.for(Object.entries(captures))('an evening from a pipe, with %s', async ([name, capture]) => {
  const { status, programme, health, held } = await record(capture())
  expect([status, health.gaps]).toEqual(['complete', []])
  expect(held).toHaveLength(name.includes('every 2 s') ? (held.at(-1)!.from - held[0]!.from) / 2000 + 1 : 1)
  // With no PCR, time moves only with the TDT, which comes every 5 s.
  const slack = name === 'no PCR' ? 5 : 2
  const near = (time: string) =>
    expect.toSatisfy((actual) => Math.abs(actual - (at(time) - held[0]!.from) / 1000) <= slack, time)
  expect(programme).toEqual([{ from: near('20:02:20'), to: near('20:04:20') }])
})

test('a gap too long to be told from a reset of the PCR is found by the TDT', async () => {
  const multiplex = evening({ ...film, duration: 1500 }, '20:27')
  const parts = [multiplex.between(at('20:02'), at('20:03')), multiplex.between(at('20:26'), at('20:27:20'))]
  const { status, health } = await record(Buffer.concat(parts))
  expect([status, health.gaps.map(({ from, to }) => to - from)]).toEqual(['partial', [expect.closeTo(23 * 60, -1)]])
})
