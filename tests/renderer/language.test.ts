import './berlin'
import { afterEach, describe, expect, it } from 'vitest'
import { showTranslation, t } from '@renderer/i18n'
import { engineTranslation, habits } from '@renderer/i18n/habits'
import { formatBytes } from '@renderer/i18n/numbers'
import { say } from '@renderer/i18n/say'
import { formatFullDate, formatTime, formatTimeRange } from '@renderer/time/format'
import { chooseHabits, LANGUAGES } from '@shared/language'
import { message } from '@shared/messages'
import { OFFERED_LANGUAGES } from '@shared/messages/translations'
import { at } from './fixtures'

const system = (locale, ...others) => ({ locale, preferred: [locale, ...others] })
const adopt = (language, clock, locale) => (habits.value = chooseHabits({ language, clock }, system(locale), LANGUAGES))
const range = (from, to) => formatTimeRange({ from: at(from), to: at(to) }).replace(/\s/g, ' ')

afterEach(() => {
  showTranslation('en', {})
  engineTranslation.value = {}
})

it.each([
  ['system', system('de-AT'), LANGUAGES, { language: 'de', locale: 'de-AT', twelveHours: false }],
  ['system', system('fr-FR', 'ja'), LANGUAGES, { language: 'ja', locale: 'ja-JP', twelveHours: false }],
  ['system', system('de-AT'), ['en'], { language: 'en', locale: 'en-GB', twelveHours: false }],
  ['de', system('en-US'), LANGUAGES, { language: 'de', locale: 'de-DE', twelveHours: true }],
  ['ja', system('en-US'), ['en'], { language: 'en', locale: 'en-US', twelveHours: true }],
])('chooses for %s on %j', (language, system, offered, chosen) => {
  expect(chooseHabits({ language, clock: 'system' }, system, offered)).toEqual(chosen)
})

it('has both catalogues, or neither, for each language', () => {
  const ofInterface = Object.keys(import.meta.glob('../../src/renderer/i18n/*/index.ts')).map((path) =>
    path.split('/').at(-2),
  )
  expect(['en', ...ofInterface]).toEqual(OFFERED_LANGUAGES)
})

it('speaks a partial translation, and English for the rest', () => {
  adopt('de', 'twentyFour', 'en-US')
  showTranslation('de', { shell: { conflicts: 'Ein Konflikt | {count} Konflikte' } })
  engineTranslation.value = { 'desktop.quitWhileDue': 'Eine um {start} | {count} um {start}' }
  const start = { instant: at('2025-06-02T20:15+02:00'), show: 'minute' }

  expect([1, 3].map((count) => t('shell.conflicts', { count }))).toEqual(['Ein Konflikt', '3 Konflikte'])
  expect([1, 3].map((count) => say(message('desktop.quitWhileDue', { start, count })))).toEqual([
    'Eine um 20:15',
    '3 um 20:15',
  ])
  expect([t('ui.cancel'), say(message('desktop.quit'))]).toEqual(['Cancel', 'Quit NowNext'])
  expect(formatFullDate(start.instant)).toBe('Mo., 2. Juni 2025')
  expect(formatBytes(1_500_000)).toMatch(/^1,5\sMB$/)
})

describe('the clock setting', () => {
  it('overrules the region', () => {
    adopt('en', 'twentyFour', 'en-US')
    expect(range('2025-06-02T00:05+02:00', '2025-06-02T14:50+02:00')).toBe('00:05–14:50')
    adopt('ja', 'twelve', 'ja-JP')
    expect(formatTime(at('2025-06-02T12:05+02:00'))).toBe('午後0:05')
  })

  it('says AM or PM once where that is enough, and never a date', () => {
    adopt('en', 'twelve', 'en-US')
    expect(range('2025-06-02T02:05+02:00', '2025-06-02T02:50+02:00')).toBe('2:05–2:50 AM')
    expect(range('2025-06-02T11:30+02:00', '2025-06-02T12:15+02:00')).toBe('11:30 AM–12:15 PM')
    expect(range('2025-06-02T23:30+02:00', '2025-06-03T00:15+02:00')).toBe('11:30 PM–12:15 AM')
  })

  it('names the zone after the clocks change', () => {
    adopt('en', 'system', 'en-GB')
    expect(range('2025-10-26T02:00+02:00', '2025-10-26T02:30+02:00')).toBe('02:00–02:30')
    expect(range('2025-10-26T02:00+01:00', '2025-10-26T02:30+01:00')).toBe('02:00–02:30 CET')
  })
})
