/** Every match holds all the words of one of these lists. An empty list says nothing. */
export type NeededWords = string[][]

const NOTHING: NeededWords = [[]]
/** Each list costs a look at every event's signature. */
const MOST_LISTS = 32

const ESCAPE = String.raw`\\(?:[pPx]\{[^}]*\}|[pP].|x..|\d{1,3}|.)`
const CLASS = String.raw`\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]`
const OPENING = String.raw`\((?:\?(?:[\w-]*:|P?<\w+>))?`
const COUNT = String.raw`(?:0|[1-9]\d*)`
const REPEAT = String.raw`(?:[*+?]|\{${COUNT}(?:,${COUNT}?)?\})\??`
const TOKEN = new RegExp(`${REPEAT}|${ESCAPE}|${CLASS}|${OPENING}|.`, 'gsu')
const IS_REPEAT = new RegExp(`^${REPEAT}$`)
/** Quoting, flags with no group of their own, and a range that ends in `[` change what the signs after them mean. */
const UNREADABLE = /\\Q|\(\?[\w-]*\)|-\[:/

function literalOf(token: string): string | null {
  if (/^\\[ -/:-@[-`{-~]$/.test(token)) return token[1]!
  return /^[\\[.^$]/.test(token) ? null : token.toLowerCase()
}

function both(first: NeededWords, second: NeededWords): NeededWords {
  if (first.length * second.length > MOST_LISTS) return first
  return first.flatMap((words) => second.map((more) => [...words, ...more]))
}

/** Takes tokens up to the next `|` or `)`. */
function readSequence(tokens: string[]): NeededWords {
  let needed = NOTHING
  let word = ''
  const endWord = (): void => {
    if (word !== '') needed = both(needed, [[word]])
    word = ''
  }
  while (tokens.length > 0 && tokens[0] !== '|' && tokens[0] !== ')') {
    const token = tokens.shift()!
    const group = token.startsWith('(') ? readAlternatives(tokens) : null
    const literal = group ? null : literalOf(token)
    const repeat = IS_REPEAT.test(tokens[0] ?? '') ? tokens.shift()! : null
    const isNeeded = repeat === null || repeat.startsWith('+')
    if (literal !== null && isNeeded) word += literal
    if (literal === null || repeat !== null) endWord()
    if (group && isNeeded) needed = both(needed, group)
  }
  endWord()
  return needed
}

/** Takes tokens up to and with the closing `)`. */
function readAlternatives(tokens: string[]): NeededWords {
  const needed: NeededWords = []
  do needed.push(...readSequence(tokens))
  while (tokens.shift() === '|')
  return needed.length > MOST_LISTS ? NOTHING : needed
}

/** The plain text that a valid RE2 expression needs, in lower case, so that an index can rule out most of the guide. */
export function neededWords(expression: string): NeededWords {
  return UNREADABLE.test(expression) ? NOTHING : readAlternatives(expression.match(TOKEN) ?? [])
}
