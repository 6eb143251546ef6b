import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ChannelListings } from '@main/engine/channel-listings'
import { Survey } from '@main/engine/offline/survey'
import { surveyCapture } from '@main/engine/offline/survey-source'
import { Guide } from '@main/guide/guide'
import { loadGuideCache, saveGuideCache } from '@main/guide/guide-cache'
import { GuideDays } from '@main/guide/guide-days'
import { SectionPacketiser } from '@main/mpeg/section-writer'
import { episodeOf, sameEpisode } from '@main/schedule/episodes'
import { matchRule } from '@main/schedule/rule-matching'
import { Multiplex } from '@main/si/multiplex'
import { fileCapture } from '@main/sources/file/capture'
import { formatChannelNumber } from '@shared/channel'
import { serviceKey } from '@shared/service'
import { HOUR } from '@shared/time'
import { describe, expect, test, type TestContext } from 'vitest'
import { keywordRule, seriesRule } from '../schedule/fixtures'
import { needCapture } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { descriptor, eit, eventGroup, extendedItem, hex, letters, series, shortEvent, TOKYO } from './signals'

const open = (context: TestContext, name: string) => surveyCapture(fileCapture(needCapture(context, name)))
const numbered = (survey: Survey) =>
  survey.services().map((one) => `${formatChannelNumber(one)} ${one.name} ${one.kind}`)
const eventsOf = (survey: Survey, index: number) => survey.guide.events(serviceKey(survey.services()[index]!.service))
const gridOf = async (days: GuideDays) =>
  days.days((await days.changes(null)).days.map(([key]) => key)).flatMap(({ events }) => events)

function listingsOf(survey: Survey) {
  const listings = new ChannelListings(survey.guide)
  listings.setChannels(survey.services().map((info) => ({ ...info, id: `${info.service.serviceId}` })))
  return listings
}

describe('real broadcasts', () => {
  test('Japan: remote-control keys, JST, joined items, genres, badges and copy flags', async (context) => {
    const survey = await open(context, 'sections/japan-isdb-t.bin')
    expect(numbered(survey)).toEqual(['1.1 NHK総合1・秋田 tv', '1.2 NHK総合2・秋田 tv', '1.31 NHK携帯G・秋田 data'])
    const [news, nature] = eventsOf(survey, 0)
    expect(news).toMatchObject({
      title: 'NHKニュース7🈔🈑',
      summary: expect.stringContaining('一歩深く」\u3000今、'),
      start: Date.parse('2020-04-05T19:00+09:00'),
      genres: ['news', 'sport'],
      copyControl: { copying: 'once' },
    })
    expect(nature!.badges).toEqual(['hd', 'subtitles', 'audioDescription'])
    // The item is split inside タジタジ. Decoded alone, as by TSDuck, its second part loses the shift and begins with じ.
    expect(nature!.items).toEqual([
      { name: '番組内容', text: expect.stringMatching(/^新年度1本目は.*タジタジ。さらに不真面目な.*歌：MISIA$/) },
      { name: '出演者', text: expect.stringMatching(/^【語り】和久田麻由子/) },
    ])
  })

  test('what the sub-channel shares is in the grid once, and a rule books it once', async (context) => {
    const survey = await open(context, 'sections/japan-isdb-t.bin')
    const titles = (await gridOf(new GuideDays(survey.guide))).map(({ title }) => title.slice(0, 3))
    expect(titles.sort()).toEqual(['', '', 'NHK', 'ダーウ'])
    const matches = (channelIds: string[]) =>
      matchRule(keywordRule({ pattern: 'ニュース', channelIds }), listingsOf(survey), 0).map(
        ({ channel }) => channel.id,
      )
    expect([matches([]), matches(['18433'])]).toEqual([['18432'], ['18433']])
  })

  test('Brazil: UTC−3, its own genres and ratings', async (context) => {
    const survey = await open(context, 'sections/brazil-isdb-tb.bin')
    expect(numbered(survey)).toEqual(['7.1 TV INTEGRAÇÃO HD tv', '7.31 TV INTEGRAÇÃO 1-SEG data'])
    expect(eventsOf(survey, 0)).toMatchObject([
      { start: Date.parse('2024-08-02T04:45-03:00'), genres: ['sport'], rating: 'L', minimumAge: null },
      { start: Date.parse('2024-08-02T13:25-03:00'), genres: ['news'], title: 'JORNAL HOJE' },
    ])
  })

  test("a partial stream's SIT gives its service, clock and events", async (context) => {
    const survey = await open(context, 'streams/japan-sit.ts')
    expect(numbered(survey)).toEqual(['1.1 NHK総合1・熊本 tv'])
    expect(survey.time).toBe(Date.parse('2025-04-04T17:58:58+09:00'))
    expect(eventsOf(survey, 0)).toMatchObject([
      {
        eventId: 0x983f,
        title: '気象情報\u3000茶柱てんき',
        start: Date.parse('2025-04-04T17:57+09:00'),
        duration: 120,
      },
      { title: 'プロ野球２０２５「ソフトバンク」対「西武」🈕', genres: ['sport'] },
    ])
  })

  test('the cache gives the same guide back', async (context) => {
    const { guide } = await open(context, 'sections/japan-isdb-t.bin')
    const path = join(scratchFolder(), 'guide.cache')
    const loaded = new Guide()
    await saveGuideCache(path, guide)
    await loadGuideCache(path, loaded)
    const all = (one: Guide) => one.services().flatMap((ids) => one.events(serviceKey(ids)))
    expect(all(loaded)).toHaveLength(4)
    expect(all(loaded)).toEqual(all(guide))
  })

  test.for(['sections/astra.bin', 'streams/greece-t.ts', 'streams/uk-news-mpeg2.ts', 'streams/france-t-guide.ts'])(
    '%s is not taken for ISDB or ATSC',
    async (name, context) => {
      expect((await open(context, name)).multiplex.context.standard).toBe('dvb')
    },
  )

  test('tables that came before the evidence are read again', (context) => {
    const survey = new Survey(new Multiplex())
    survey.multiplex.pushSection(hex('707005 ec19 120000'))
    const sections = readFileSync(needCapture(context, 'sections/brazil-isdb-tb.bin'))
    for (let at = 0; at < sections.length;) {
      survey.multiplex.pushSection(sections.subarray(at, (at += 3 + (sections.readUInt16BE(at + 1) & 0xfff))))
    }
    expect(survey.time).toBe(Date.parse('2024-05-11T15:00Z'))
  })
})

describe('signals that no capture has', () => {
  const NOON = Date.parse('2031-03-14T03:00Z')
  const event = (eventId: number, hours: number, ...descriptors: Uint8Array[]) => ({
    eventId,
    start: NOON + hours * HOUR,
    duration: 3600,
    descriptors,
  })
  const key = (serviceId: number) => `${TOKYO}.${TOKYO}.${serviceId}`
  function surveyOf(...sections: Uint8Array[]) {
    const survey = new Survey(new Multiplex())
    for (const section of sections) survey.multiplex.pushSection(section)
    return survey
  }

  test('basic and extended sections make one event in either order, with an item that is split in mid-character', () => {
    const basic = eit(0x50, 1, [event(1, 0, shortEvent('Drama', 'Short'), descriptor(0x54, hex('30ff')))])
    const halves = [extendedItem(0, 1, letters('Place'), hex('467c4b')), extendedItem(1, 1, hex(''), hex('5c'))]
    const extended = eit(0x58, 1, [event(1, 0, ...halves)], { version: 7 })
    for (const sections of [
      [basic, extended],
      [extended, basic],
    ]) {
      expect(surveyOf(...sections).guide.events(key(1))).toMatchObject([
        { title: 'Drama', summary: 'Short', genres: ['drama'], items: [{ name: 'Place', text: '日本' }] },
      ])
    }
  })

  test('all three EIT PIDs are read, and the fullest stands where two carry one service', () => {
    const survey = surveyOf(eit(0x50, 9, []))
    const packetisers = new Map([0x12, 0x26, 0x27].map((pid) => [pid, new SectionPacketiser(pid)]))
    const send = (pid: number, serviceId: number, title: string) =>
      survey.multiplex.demultiplexer.push(
        packetisers.get(pid)!.packets(eit(0x4e, serviceId, [event(1, 0, shortEvent(title))])),
      )
    send(0x27, 1, 'Thin')
    send(0x12, 1, 'Full')
    send(0x27, 1, 'Thin')
    send(0x26, 2, 'Mobile')
    send(0x27, 3, 'Handheld')
    expect([1, 2, 3].map((id) => survey.guide.events(key(id)).map(({ title }) => title))).toEqual([
      ['Full'],
      ['Mobile'],
      ['Handheld'],
    ])
  })

  test('an unknown start or duration is null', () => {
    const present = eit(0x4e, 1, [{ ...event(1, 0, shortEvent('Match')), duration: null }])
    const following = eit(0x4e, 1, [{ ...event(2, 0, shortEvent('News')), start: null }], { sectionNumber: 1 })
    expect(surveyOf(present, following).guide.events(key(1))).toMatchObject([
      { start: NOON, duration: null },
      { start: null, duration: 3600 },
    ])
  })

  test('a mirror with no text follows its original, and an event that is only relayed stays in the grid', async () => {
    const relayed = event(8, 1, shortEvent('Baseball'), eventGroup(2, [1, 9]))
    const survey = surveyOf(eit(0x50, 2, [event(7, 0, eventGroup(1, [1, 5])), relayed]))
    const days = new GuideDays(survey.guide)
    const grid = async () => (await gridOf(days)).map(({ title, sharedFrom }) => [title, sharedFrom?.serviceId])
    expect(await grid()).toEqual([
      ['', undefined],
      ['Baseball', undefined],
    ])
    for (const [version, title] of ['News', 'Newsflash'].entries()) {
      survey.multiplex.pushSection(
        eit(0x50, 1, [event(5, 0, shortEvent(title), eventGroup(1, [1, 5], [2, 7]))], { version }),
      )
      expect(survey.guide.events(key(2))[0]).toMatchObject({ eventId: 7, title })
      expect(await grid()).toEqual([
        ['', 1],
        ['Baseball', undefined],
        [title, undefined],
      ])
    }
  })

  test('events that each name the other as their original are both shown', async () => {
    const mirror = (own: number, other: number) =>
      eit(0x50, own, [event(1, 0, shortEvent('News'), eventGroup(1, [other, 1]))])
    expect((await gridOf(new GuideDays(surveyOf(mirror(1, 2), mirror(2, 1)).guide))).map(({ title }) => title)).toEqual(
      ['News', 'News'],
    )
  })

  test('a series rule follows the series descriptor whatever the titles, and a repeat is known by its number', () => {
    const survey = surveyOf(
      eit(0x50, 1, [
        event(1, 0, shortEvent('Saga: the start'), series(7, 1, 12)),
        event(2, 1, shortEvent('Saga: the start'), series(8, 1, 0)),
        event(3, 2, shortEvent('The return'), series(7, 2, 12)),
        event(4, 3, shortEvent('Saga (repeat)'), series(7, 1, 12)),
      ]),
      eit(0x50, 5, [event(5, 0, shortEvent('Another broadcaster'), series(7, 3, 12))], { network: TOKYO + 1 }),
    )
    const events = survey.guide.events(key(1))
    expect(events.map(({ instalment }) => instalment).slice(0, 2)).toEqual([
      { number: 1, of: 12 },
      { number: 1, of: null },
    ])
    const rule = seriesRule({ title: events[0]!.title, seriesCrid: events[0]!.seriesCrid })
    expect(matchRule(rule, listingsOf(survey), 0).map(({ event }) => event.eventId)).toEqual([1, 3, 4])
    const episodes = events.map((one) => episodeOf(one, events))
    expect(episodes.map((one) => sameEpisode(episodes[0]!, one))).toEqual([true, false, false, true])
  })

  test("Brazil's ages are not DVB's, and the reasons beside them do not count", () => {
    const multiplex = new Multiplex({ standard: 'isdb-tb' })
    const { guide } = new Survey(multiplex)
    const rated = (rating: string, index: number) => event(index, index, descriptor(0x55, hex(`425241${rating}`)))
    multiplex.pushSection(eit(0x50, 1, ['02', '34', '76'].map(rated)))
    expect(guide.events(key(1)).map(({ minimumAge }) => minimumAge)).toEqual([10, 14, 18])
  })
})
