import { afterEach, describe, expect, it } from 'vitest'
import { showTranslation, t } from '@renderer/i18n'
import { catalogue } from '@renderer/i18n/catalogue'
import { english } from '@shared/messages/en'
import { loadMessages, OFFERED_LANGUAGES } from '@shared/messages/translations'

const PARAMETER = /\{(\w+)\}/g

/** What only the command line or the server prints. */
const ENGLISH_ONLY = [
  /^(serve|simulator)\./,
  /^data\.(none|saved|noSuchFlow)$/,
  /^demo\.(noFfmpeg|ffmpegFailed|running)$/,
  /^export\.(unknownFormat|otherExtension|progress|progressWithTime)$/,
  /^scan\.(found|progress|saved)$/,
  /^(list\.badLine|source\.noneFound|text\.tableMissingOption)$/,
]
const translatable = Object.entries(english).filter(([key]) => !ENGLISH_ONLY.some((pattern) => pattern.test(key)))

const flatten = (tree, prefix = '') =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  )
const parametersOf = (text) => [...new Set([...text.matchAll(PARAMETER)].map(([, name]) => name))].sort()
const formsOf = (text) => text.split(' | ')

afterEach(() => showTranslation('en', {}))

it('offers German and Japanese', () => {
  expect(OFFERED_LANGUAGES).toEqual(expect.arrayContaining(['de', 'ja']))
})

describe.each(OFFERED_LANGUAGES.filter((language) => language !== 'en'))('%s', async (language) => {
  const { default: translation } = await import(`../../src/renderer/i18n/${language}/index.ts`)
  const messages = await loadMessages(language)

  describe.each([
    { part: 'the page', source: new Map(flatten(catalogue)), texts: flatten(translation) },
    { part: 'the engine', source: new Map(translatable), texts: flatten(messages) },
  ])('$part', ({ source, texts }) => {
    it('has exactly the English keys', () => {
      const keys = new Set(texts.map(([key]) => key))
      expect({
        missing: [...source.keys()].filter((key) => !keys.has(key)),
        unknown: [...keys].filter((key) => !source.has(key)),
      }).toEqual({ missing: [], unknown: [] })
    })

    it('has the parameters of the English', () => {
      for (const [key, text] of texts) expect(parametersOf(text), key).toEqual(parametersOf(source.get(key) ?? ''))
    })
  })

  it('shows each form of each text on the page as it is written', () => {
    showTranslation(language, translation)
    for (const [key, text] of flatten(translation)) {
      const forms = formsOf(text)
      const params = Object.fromEntries(parametersOf(text).map((name) => [name, `{${name}}`]))
      const counts = [0, 1, 5].slice(-forms.length)
      expect(
        counts.map((count) => t(key, { ...params, count })),
        key,
      ).toEqual(forms.map((form, index) => form.replaceAll('{count}', counts[index])))
    }
  })

  it('gives the engine no more than the two forms that it chooses between', () => {
    expect(flatten(messages).filter(([, text]) => formsOf(text).length > 2)).toEqual([])
  })
})
