import { expect, it } from 'vitest'
import { findChannels } from '@renderer/channels/find'
import { nowAndNext } from '@renderer/channels/now-next'
import { MINUTE } from '@shared/time'
import { event } from './fixtures'

it.each([
  [-1, undefined, 'A'],
  [0, 'A', 'B'],
  [35, 'B', 'C'],
  [60, undefined, 'C'],
  [120, undefined, undefined],
])('finds now and next at minute %d', (minute, now, next) => {
  const events = [
    event(0, 40, { title: 'A' }),
    event(30 * MINUTE, 30, { title: 'B' }),
    event(90 * MINUTE, 30, { title: 'C' }),
  ]
  const found = nowAndNext(events, minute * MINUTE)
  expect([found.now?.title, found.next?.title]).toEqual([now, next])
})

it.each([
  ['cherie', ['Chérie 25']],
  [' ΣΚΑΙ ', ['ΣΚΑΪ']],
  ['nhk', ['ＮＨＫ総合']],
  ['7', ['ΣΚΑΪ']],
  ['7.2', ['KABC']],
  ['null', []],
])('finds channels by "%s"', (query, names) => {
  const channels = [
    { name: 'Chérie 25', number: 17, minorNumber: null },
    { name: 'ΣΚΑΪ', number: 7, minorNumber: null },
    { name: 'KABC', number: 7, minorNumber: 2 },
    { name: 'ＮＨＫ総合', number: null, minorNumber: null },
  ]
  expect(findChannels(channels, query).map(({ name }) => name)).toEqual(names)
})
