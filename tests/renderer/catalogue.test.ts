import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { parse } from 'vue/compiler-sfc'
import { t } from '@renderer/i18n'
import { catalogue } from '@renderer/i18n/catalogue'

// The compiler checks that each key in the source exists. These check the rest.

const root = join(import.meta.dirname, '../../src/renderer')
const sources = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.(ts|vue)$/.test(name))
  .map((name) => ({ name, text: readFileSync(join(root, name), 'utf8') }))

function entries(tree: object, prefix = ''): [string, string][] {
  return Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : entries(value, `${prefix}${key}.`),
  )
}

it('shows each message as it is written, so none trips over the message syntax', () => {
  for (const [key, text] of entries(catalogue)) {
    const params = Object.fromEntries([...text.matchAll(/\{(\w+)\}/g)].map(([whole, name]) => [name, whole]))
    expect(t(key, { ...params, count: 5 }), key).toBe(text.split(' | ').at(-1)!.replaceAll('{count}', '5'))
  }
})

it('leaves broadcast text alone in a parameter', () => {
  const title = '<b>{count}</b> | @:ui.save'
  expect(t('bookings.booked', { title })).toBe(`“${title}” will be recorded.`)
})

it('has no message that the source never uses', () => {
  const all = sources.map(({ text }) => text).join('\n')
  const builtKeys = [...all.matchAll(/\bt\(`([^`]+)`/g)].map(
    ([, key]) => new RegExp(`^${key!.replace(/\$\{[^}]+\}/g, '[\\w-]+')}$`),
  )
  const unused = entries(catalogue).filter(
    ([key]) => !all.includes(`'${key}'`) && !builtKeys.some((built) => built.test(key)),
  )
  expect(unused).toEqual([])
})

it('has no words in a template that bypass the catalogue', () => {
  const SPOKEN = ['label', 'aria-label', 'title', 'text', 'hint', 'placeholder', 'alt']
  type Node = { content?: unknown; children?: Node[]; props?: { name: string; value?: Node }[] }
  const wordsIn = ({ content, children = [], props = [] }: Node): string[] => [
    ...(typeof content === 'string' && /\p{L}/u.test(content) ? [content] : []),
    ...props.flatMap(({ name, value }) => (value && SPOKEN.includes(name) ? wordsIn(value) : [])),
    ...children.flatMap(wordsIn),
  ]
  const wordsOf = (text: string) =>
    wordsIn(parse(text, { templateParseOptions: { comments: false } }).descriptor.template!.ast as Node)

  expect(wordsOf('<template><p title="Hint">Words {{ value }}</p></template>')).toEqual(['Hint', 'Words '])
  expect(sources.filter(({ name }) => name.endsWith('.vue')).flatMap(({ text }) => wordsOf(text))).toEqual([])
})
