import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { catalogue } from '@renderer/i18n/catalogue'
import { formatMessage } from '@shared/messages'
import ts from 'typescript'
import { expect, test } from 'vitest'

const LONGEST_CALL = 1000

/** The names that the call at the start of the text passes, or null if its source does not show them. */
function namesPassed(text: string): string[] | null {
  const visit = (node: ts.Node): ts.CallExpression | undefined =>
    ts.isCallExpression(node) && ts.isIdentifier(node.expression) ? node : ts.forEachChild(node, visit)
  const params = visit(ts.createSourceFile('', text, ts.ScriptTarget.Latest))!.arguments[1]
  if (!params) return []
  if (!ts.isObjectLiteralExpression(params) || params.properties.some(ts.isSpreadAssignment)) return null
  return params.properties.map(({ name }) => name.text)
}

test('every text that is named outright is given all of its parameters', () => {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) => /\.(ts|vue)$/.test(file))
  const lacking: string[] = []
  let calls = 0
  for (const file of files) {
    const source = readFileSync(join('src', file), 'utf8')
    for (const { 1: callee, 2: key, index } of source.matchAll(/\b(t|message|UserError)\(\s*'([\w.]+)'\s*[,)]/g)) {
      const text =
        callee === 't' ? key.split('.').reduce((tree, name) => tree[name], catalogue) : formatMessage({ key })
      const names = namesPassed(source.slice(index, index + LONGEST_CALL))
      calls++
      for (const [, name] of text.matchAll(/\{(\w+)\}/g))
        if (names?.includes(name) === false) lacking.push(`${file}: ${key} lacks ${name}`)
    }
  }
  expect(calls).toBeGreaterThan(1000)
  expect(lacking).toEqual([])
})
