import { join } from 'node:path'
import { Survey } from '@main/engine/offline/survey'
import { surveyCapture } from '@main/engine/offline/survey-source'
import { Guide } from '@main/guide/guide'
import { loadGuideCache, saveGuideCache } from '@main/guide/guide-cache'
import { SectionPacketiser } from '@main/mpeg/section-writer'
import { Multiplex } from '@main/si/multiplex'
import { fileCapture } from '@main/sources/file/capture'
import { formatChannelNumber } from '@shared/channel'
import { eventSpan, isTimed } from '@shared/event'
import { serviceKey } from '@shared/service'
import { HOUR, MINUTE } from '@shared/time'
import { describe, expect, test, type TestContext } from 'vitest'
import { Bench } from '../engine/bench'
import { needCapture } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { at, ScriptedMultiplex, stretchesIn } from '../support/scripted'
import { eit, ett, mgt, STREAM_ID, stt, vct } from './psip'

const open = (context: TestContext, name: string) => surveyCapture(fileCapture(needCapture(context, name)))
const numbered = (survey: Survey) => survey.services().map((one) => `${formatChannelNumber(one)} ${one.name}`)
const allOf = (guide: Guide) => guide.services().flatMap((ids) => guide.events(serviceKey(ids)))

describe('real broadcasts', () => {
  test('a multiplex gives its channels, its clock and twelve unbroken hours for each, which the cache keeps', async (context) => {
    const survey = await open(context, 'streams/usa-atsc.ts')
    expect(numbered(survey)).toEqual(['13.1 WNET-HD', '13.2 KIDS', '13.3 V-Me'])
    expect(new Date(survey.time!).toISOString()).toMatch(/^2017-02-15T1[2-4]:/)
    for (const { service } of survey.services()) {
      const spans = survey.guide.events(serviceKey(service)).filter(isTimed).map(eventSpan)
      expect([spans[0]!.from, spans.at(-1)!.to]).toEqual([
        Date.parse('2017-02-15T12:00Z'),
        Date.parse('2017-02-16T00:00Z'),
      ])
      expect(spans.slice(1).map(({ from }) => from)).toEqual(spans.slice(0, -1).map(({ to }) => to))
    }
    expect(allOf(survey.guide).find(({ title }) => title === 'WordGirl')).toMatchObject({
      rating: 'TV-Y7',
      minimumAge: 7,
    })

    const path = join(scratchFolder(), 'guide.cache')
    const loaded = new Guide()
    await saveGuideCache(path, survey.guide)
    await loadGuideCache(path, loaded)
    expect(allOf(loaded)).toEqual(allOf(survey.guide))
  })

  test('a file of EITs alone names its services by source, and its times lose their leap seconds', async (context) => {
    const { guide } = await open(context, 'sections/atsc-eit.bin')
    expect(allOf(guide)).toHaveLength(70)
    expect(guide.events('0.0.3').slice(1, 3)).toMatchObject([
      {
        eventId: 0x28,
        title: 'Flipper',
        start: Date.parse('2019-03-17T10:30Z'),
        duration: 1800,
        rating: 'TV-G',
        minimumAge: null,
      },
      { rating: 'TV-14', minimumAge: 14 },
    ])
  })
})

const NOON = at('12:00')
const NEWS = { name: 'NEWS', major: 7, minor: 1, programme: 1, sourceId: 0x101 }
const PIDS = { 0x100: 0x1d00, 0x101: 0x1d01, 0x200: 0x1e00, 0x201: 0x1e01 }
const event = (eventId: number, title: string, hours: number, minutes = 60) => ({
  eventId,
  title,
  start: NOON + hours * HOUR,
  minutes,
})

function sender() {
  const packetisers = new Map<number, SectionPacketiser>()
  return (pid: number, section: Uint8Array) =>
    (packetisers.get(pid) ?? packetisers.set(pid, new SectionPacketiser(pid)).get(pid)!).packets(section)
}

function tuneIn(channels = vct([NEWS])) {
  const survey = new Survey(new Multiplex())
  const packets = sender()
  const send = (pid: number, section: Uint8Array) => survey.multiplex.demultiplexer.push(packets(pid, section))
  send(0x1ffb, mgt(PIDS))
  send(0x1ffb, channels)
  return { survey, send, events: () => survey.guide.events(`0.${STREAM_ID}.1`) }
}

describe('signals that no capture has', () => {
  test('texts find their events in either order, although each EIT numbers its events afresh', () => {
    const { send, events } = tuneIn()
    const long = 'Années après années. '.repeat(60).trim()
    send(0x1e01, ett(0x101, 1, long))
    send(0x1d00, eit(0x101, [event(1, 'Noon', 0), event(2, 'Film', 1, 180)]))
    send(0x1d01, eit(0x101, [event(2, 'Film', 1, 180), event(1, 'Four', 4)]))
    send(0x1e00, ett(0x101, 1, 'One\nTwo'))
    expect(events().map(({ eventId, title, description }) => [eventId, title, description])).toEqual([
      [1, 'Noon', 'One\nTwo'],
      [2, 'Film', ''],
      [1, 'Four', long],
    ])
  })

  test('a new version replaces the old, and what has been on stays when the tables move up', () => {
    const { send, events } = tuneIn()
    send(0x1d00, eit(0x101, [event(1, 'Noon', 0), event(2, 'Soap', 1)]))
    send(0x1d00, eit(0x101, [event(1, 'Noon', 0), event(3, 'Match', 1, 300)], { version: 1 }))
    send(0x1d00, eit(0x101, [event(3, 'Match', 1, 300)], { version: 2 }))
    send(0x1ffb, mgt({ 0x100: 0x1d01, 0x101: 0x1d02 }, 1))
    send(0x1d02, eit(0x101, [event(4, 'Late', 6)]))
    send(0x1d00, eit(0x101, [event(5, 'On a PID that is no longer named', 9)], { version: 3 }))
    expect(events().map(({ title }) => title)).toEqual(['Noon', 'Match', 'Late'])
  })

  test("times follow the STT's leap seconds, even if it comes last", () => {
    const { survey, send, events } = tuneIn()
    send(0x1d00, eit(0x101, [event(1, 'Noon', 0), event(2, 'One', 1)], { leapSeconds: 14 }))
    send(0x1ffb, stt(NOON + MINUTE, 14))
    expect([survey.time, ...events().map(({ start }) => start)]).toEqual([NOON + MINUTE, NOON, NOON + HOUR])
  })

  test('a cable table: one-part numbers, radio and scrambling; hidden, analogue and foreign channels are left out', () => {
    const others = [{ hidden: true, programme: 3 }, { programme: 0xffff }, { streamId: 9, programme: 4 }]
    const radio = { ...NEWS, name: 'RADIO', major: 0x3f1, minor: 10, programme: 2, type: 3, scrambled: true }
    const { survey } = tuneIn(vct([NEWS, radio, ...others.map((fields) => ({ ...NEWS, ...fields }))], 0xc9))
    expect(numbered(survey)).toEqual(['7.1 NEWS', '1034 RADIO'])
    expect(survey.services()[1]).toMatchObject({ kind: 'radio', scrambled: true })
  })

  test('a rating with no words of its own is named, and genres are read', () => {
    const { send, events } = tuneIn()
    const descriptors = Buffer.from('8706c1010107f500' + 'ab03e22223', 'hex')
    send(0x1d00, eit(0x101, [{ ...event(1, 'Film', 0), descriptors }]))
    expect(events()).toMatchObject([{ rating: 'R', minimumAge: 17, genres: ['drama', 'news'] }])
  })
})

/** The scripted pictures, with PSIP in the place of DVB's tables. */
class AtscMultiplex extends ScriptedMultiplex {
  private readonly psip = sender()

  override slice(time: number) {
    const all = super.slice(time)
    const packets = Array.from({ length: all.length / 188 }, (_, index) => all.subarray(index * 188, index * 188 + 188))
    const kept = packets.filter((packet) => ![0x11, 0x12, 0x14].includes(packet.readUInt16BE(1) & 0x1fff))
    if (time % 1000 !== 0) return Buffer.concat(kept)
    const base = [mgt({ 0x100: 0x1d00 }), vct([NEWS]), stt(time)].map((section) => this.psip(0x1ffb, section))
    return Buffer.concat([
      ...kept,
      ...base,
      this.psip(0x1d00, eit(0x101, [event(1, 'Before', 7), event(2, 'Film', 8, 2)])),
    ])
  }
}

test('the station finds the channel, corrects its clock by the STT, and records with margins', async () => {
  const bench = await Bench.start(at('19:57'), [new AtscMultiplex(STREAM_ID, [{ serviceId: 1 }])])
  bench.clockError = -2 * MINUTE
  await bench.runTo(at('19:57:30'))
  expect(bench.channel(1)).toMatchObject({ name: 'NEWS', number: 7, minorNumber: 1 })
  await bench.book(1, 2)
  await bench.runTo(at('20:03:10'))
  const [recording] = bench.recordings()
  expect(recording).toMatchObject({ title: 'Film', status: 'complete' })
  const near = (time: string) => expect.closeTo(at(time), -3.6)
  expect(stretchesIn(recording!.path)).toEqual([{ from: near('19:59:30'), to: near('20:03') }])

  const reopened = await surveyCapture(fileCapture(recording!.path))
  expect([reopened.services()[0]!.name, reopened.time]).toEqual(['NEWS', near('19:59:30')])
})
