import { compileKeywords } from '@main/schedule/keywords'
import { neededWords } from '@main/schedule/needed-words'
import { foldText } from '@shared/fold-text'
import fc from 'fast-check'
import { expect, test } from 'vitest'

test.each([
  [String.raw`\bDoctor Who\b`, [['doctor who']]],
  [
    String.raw`^(tatort|polizeiruf \d+): `,
    [
      ['tatort', ': '],
      ['polizeiruf ', ': '],
    ],
  ],
  ['colou?r', [['colo', 'r']]],
  ['go+al(keeper)?s{0,1}', [['go', 'al']]],
  [String.raw`m\*a[|(]\x41\p{Greek}\.h`, [['m*a', '.h']]],
  ['news|', [['news'], []]],
  [String.raw`\d{4}`, [[]]],
  ['ab(?i)*', [[]]],
  ['a{01}+', [['a{01}']]],
  ['a[!-[:alpha:]x|y]', [[]]],
])('%s needs %j', (expression, expected) => {
  expect(neededWords(expression)).toEqual(expected)
})

test('nothing that RE2 matches is ruled out', () => {
  const signs = String.raw`a b A ä σ 1 ( ) (?: (?i: (?P<n> (?s) | [ ] [^ [:alpha:] - ^ $ . * + ? { } {0} {1,} {0,2} , \ \b \d \x61 \141 \pL \Q \E \. \[ \] : 😀`
  const expressions = fc.array(fc.constantFrom(...signs.split(' '), ...'abab '), { maxLength: 8, size: 'max' })
  const text = fc.string({ unit: fc.constantFrom(...'aabbAäς1 .[]{}-,:😀'), maxLength: 6, size: 'max' })
  const texts = fc.sample(text, { seed: 2, numRuns: 150 }).map(foldText)
  let matchesWithWords = 0
  const property = fc.property(expressions, (parts) => {
    let compiled
    try {
      compiled = compileKeywords(parts.join(''), true)
    } catch {
      return
    }
    const { needed, matches } = compiled
    const found = texts.filter(matches)
    if (needed.every((words) => words.length > 0)) matchesWithWords += found.length
    expect(found.filter((one) => !needed.some((words) => words.every((word) => one.includes(word))))).toEqual([])
  })
  fc.assert(property, { seed: 1, numRuns: 6000 })
  expect(matchesWithWords).toBeGreaterThan(5000)
})
