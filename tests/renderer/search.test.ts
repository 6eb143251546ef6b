import { MOST_HITS } from '@renderer/search/best-hits'
import { ByteSearch } from '@renderer/search/byte-search'
import './berlin'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { compileKeywords } from '@main/schedule/keywords'
import { matchRule } from '@main/schedule/rule-matching'
import { newRule } from '@renderer/rules/drafts'
import { GuideIndex, MOST_COUNTED } from '@renderer/search/guide-index'
import { tonight } from '@renderer/whats-on/evening'
import { foldText } from '@shared/fold-text'
import { HOUR, MINUTE } from '@shared/time'
import { at, event } from './fixtures'

const now = at('2025-06-02T18:00Z')
const hourly = (...contents) => contents.map((more, hour) => event(now + hour * HOUR, 60, more))

function indexOf(eventsByService) {
  const index = new GuideIndex()
  for (const [service, events] of Object.entries(eventsByService)) {
    index.put({ key: `${service}/0`, service, day: 0, revision: 'first', events })
  }
  const find = (query) => index.find({ services: Object.keys(eventsByService), now, ...query })
  return { index, find, titles: (query) => find(query).hits.map(({ title }) => title) }
}

describe('a search', () => {
  it.each([
    ['munchen', 'MÜNCHEN Mord'],
    ['STRASSE', 'Lindenstraße'],
    ['lodz', 'Łódź'],
    ['soeur', 'Sœur Thérèse'],
    ["l'ete", 'L’Été'],
    ['ΕΙΔΗΣ', 'Ειδήσεις'],
    ['nhk7', 'ＮＨＫ７'],
    ['にゅーす', 'ニュース７'],
    ['ｶﾞﾝﾀﾞﾑ', '機動戦士ガンダム'],
    ['天気　－全国', '首都圏の天気'],
    ['„der alte“', 'Der  Alte'],
    ['字', 'ドラマ🈑'],
  ])('for %s finds %s', (pattern, title) => {
    const others = [{ title: '全国の天気' }, { title: 'Alte der' }]
    expect(indexOf({ a: hourly({ title }, ...others) }).titles({ pattern })).toEqual([title])
  })

  it('keeps voiced and plain kana apart, as does a regular expression', () => {
    const { titles } = indexOf({ a: hourly({ title: 'バス' }, { title: 'ハス' }, { title: 'パス' }) })
    expect(titles({ pattern: 'は' })).toEqual(['ハス'])
    expect(['バス', 'ハス'].map(foldText).map(compileKeywords('^ﾊﾞｽ$', true).matches)).toEqual([true, false])
  })

  it('lists titles before descriptions, and leaves out what has ended', () => {
    const { titles } = indexOf({
      a: [
        event(now - HOUR, 60, { title: 'Old lions' }),
        ...hourly({ title: 'Zoo', description: 'Lions' }, { title: 'Lion' }),
      ],
      b: hourly({ title: 'Film', items: [{ name: 'Cast', text: 'Lionel' }] }),
    })
    expect(titles({ pattern: 'lion', searchText: true })).toEqual(['Lion', 'Zoo', 'Film'])
    expect(titles({ pattern: 'lion', searchText: true, services: ['b'] })).toEqual(['Film'])
    expect(titles({ pattern: 'lion' })).toEqual(['Lion'])
  })

  it('follows a day that is replaced or removed', () => {
    const { index, titles } = indexOf({ a: hourly({ title: 'Before' }) })
    index.put({ key: 'a/0', service: 'a', day: 0, revision: 'second', events: hourly({ title: 'After' }) })
    expect(titles({})).toEqual(['After'])
    index.remove('a/0')
    expect(titles({})).toEqual([])
  })

  it('counts thousands of matches, and lists the earliest', () => {
    const minutes = Array.from({ length: MOST_COUNTED }, (_, minute) => event(now + minute * MINUTE, 1))
    const { hits, total } = indexOf({ a: minutes.toReversed() }).find({ pattern: 'gram' })
    expect(total).toBe(minutes.length)
    expect(hits.map(({ start }) => start)).toEqual(minutes.slice(0, MOST_HITS).map(({ start }) => start))
  })

  it('lists the same when there are too many to count', () => {
    const filler = Array.from({ length: MOST_COUNTED + 1 }, (_, minute) =>
      event(now + HOUR + minute * MINUTE, 1, { title: 'Zoo', summary: 'Lions' }),
    )
    const early = event(now, 1, { title: 'Early', summary: 'A lion' })
    const late = event(now + 1000 * HOUR, 1, { title: 'Lion' })
    const { hits, ...count } = indexOf({ a: filler, b: [early, late] }).find({ pattern: 'lion', searchText: true })
    expect(count).toEqual({ total: MOST_COUNTED, uncounted: true })
    expect(hits.map(({ start }) => start)).toEqual(
      [late, early, ...filler].slice(0, MOST_HITS).map(({ start }) => start),
    )
  })

  it('finds exactly what the rule made from it books', () => {
    const text = (unit) => fc.string({ unit: fc.constantFrom(...unit), maxLength: 8 })
    const words = text('aÄb カが')
    const genres = fc.subarray(['news', 'sport'])
    const events = fc.array(fc.record({ title: words, summary: words, description: words, genres }), { size: 'medium' })
    const genre = fc.constantFrom(null, 'news')
    fc.assert(
      fc.property(events, text('aäb かガ-"'), fc.boolean(), genre, (contents, pattern, searchText, genre) => {
        const listed = hourly(...contents)
        const rule = { ...newRule('keyword'), pattern, searchText, genres: genre ? [genre] : [] }
        const booked = matchRule(rule, { channels: () => [{ id: 'a' }], events: () => listed }, now)
        const { hits } = indexOf({ a: listed }).find({ pattern, searchText, genre })
        expect(hits.map(({ start }) => start).sort()).toEqual(booked.map(({ event }) => event.start))
      }),
      { seed: 6, numRuns: 400 },
    )
  })
})

it('finds bytes exactly where a string has them, and never beyond their bounds', () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'aabあ'), maxLength, size: 'max' })
  const size = (part) => Buffer.byteLength(part)
  fc.assert(
    fc.property(text(90), fc.nat(90), fc.nat(90), fc.nat(90), fc.nat(50), (whole, from, to, at, length) => {
      const part = whole.slice(at, at + 1 + length) || 'ab'
      const found = new ByteSearch(part).isIn(Buffer.from(whole), size(whole.slice(0, from)), size(whole.slice(0, to)))
      expect(found).toBe(whole.slice(from, to).includes(part))
    }),
    { seed: 8, numRuns: 5000 },
  )
})

it('tells other airings from other episodes', () => {
  const airings = hourly(
    { title: 'Quiz', description: 'Round one', programmeCrid: 'crid://a/1#x' },
    { title: 'Quiz', description: 'Round two' },
    { title: 'QUIZ', description: 'Round one' },
    { title: 'New: Quiz', programmeCrid: 'crid://a/1' },
    { title: 'Quiz', description: 'Round one', programmeCrid: 'crid://a/2' },
  )
  const { hits } = indexOf({ a: airings }).find({ sameAs: airings[0] })
  expect(hits.map(({ start }) => (start - now) / HOUR)).toEqual([0, 2, 3])
})

it('counts the small hours to the evening before', () => {
  const evening = { from: at('2025-06-02T20:00+02:00'), to: at('2025-06-03T02:00+02:00') }
  expect(tonight(at('2025-06-02T02:00+02:00'), 20)).toEqual(evening)
  expect(tonight(at('2025-06-03T01:59+02:00'), 20)).toEqual(evening)
})
