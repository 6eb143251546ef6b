import { foldText } from '@shared/fold-text'
import { parseKeywords } from '@shared/keywords'
import { UserError } from '@shared/messages'
import { RE2JS } from 're2js'
import { neededWords, type NeededWords } from './needed-words'

/** Counted repeats multiply a short pattern's size, and matching costs that much per character. */
const LARGEST_PROGRAM = 2000

export interface TextTest {
  /** Folded. */
  needed: NeededWords
  /** Takes text that `foldText` has folded. */
  matches: (folded: string) => boolean
}

function compileWords(pattern: string): TextTest {
  const terms = parseKeywords(pattern)
  return {
    needed: [terms.filter(({ wanted }) => wanted).map(({ text }) => text)],
    matches: (folded) => terms.every(({ wanted, text }) => folded.includes(text) === wanted),
  }
}

/** RE2 runs in time linear in the text, so no expression can hang the app. */
function compileExpression(pattern: string): TextTest {
  // Only letters beyond ASCII are folded, as case matters in escapes such as \S.
  const unaccented = pattern.replace(/\P{ASCII}/gu, (letter) => RE2JS.quote(foldText(letter) || ' ')).normalize('NFC')
  let expression: RE2JS
  try {
    expression = RE2JS.compile(unaccented, RE2JS.CASE_INSENSITIVE | RE2JS.MULTILINE)
  } catch (error) {
    const said = error instanceof Error ? error.message : String(error)
    // The library quotes the pattern with its own flags in front.
    throw new UserError('rule.badExpression', { cause: said.replace(/^error parsing regexp: |\(\?[mi]\)/g, '') })
  }
  if (expression.programSize() > LARGEST_PROGRAM) throw new UserError('rule.hugeExpression')
  return { needed: neededWords(unaccented), matches: (folded) => expression.test(folded) }
}

export function compileKeywords(pattern: string, regularExpression: boolean): TextTest {
  return regularExpression ? compileExpression(pattern) : compileWords(pattern)
}
