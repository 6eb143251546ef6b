import type { TimedEvent } from '@shared/event'
import { foldEventText, parseKeywords } from '@shared/keywords'
import { mayContain, SIGNATURE_WORDS } from '@shared/signature'
import { SECOND } from '@shared/time'
import { searchFor } from './byte-search'
import { contentOf, genreBit, type IndexedDay } from './indexed-day'
import type { Query } from './query'

type EventTest = (day: IndexedDay, index: number) => boolean
/** `textWillDo` is false where only a match in the title is of use. */
type Matcher = (day: IndexedDay, index: number, textWillDo: boolean) => Match
type Match = 'inTitle' | 'inText' | null

/** By content id where both have one. Else by all the words: a series' episodes often share title and summary. */
function sameProgrammeTest(event: TimedEvent): EventTest {
  const [content, text] = [contentOf(event), foldEventText(event)]
  const [search, length] = [searchFor(text), new TextEncoder().encode(text).length]
  return (day, index) =>
    content !== null && day.contents[index] !== null
      ? day.contents[index] === content
      : event.title !== '' && day.texts.byteLength(index) === length && day.texts.has(index, search)
}

function filterTest({
  now,
  genre,
  sameAs,
  shortest = 0,
  starts = { from: -Infinity, to: Infinity },
}: Query): EventTest {
  const genreBits = genre ? genreBit(genre) : 0
  const isSame = sameAs && sameProgrammeTest(sameAs)
  return (day, index) => {
    const start = day.starts[index]!
    const duration = day.durations[index]!
    if (start < starts.from || start >= starts.to || duration < shortest || start + duration * SECOND <= now)
      return false
    return (day.genreBits[index]! & genreBits) === genreBits && (!isSame || isSame(day, index))
  }
}

export function compileQuery(query: Query): Matcher {
  const terms = parseKeywords(query.pattern ?? '')
  const mayMatch = mayContain(terms.filter(({ wanted }) => wanted).map(({ text }) => text))
  const checks = terms.map(({ text, wanted }) => ({ wanted, search: searchFor(text), mayBeIn: mayContain([text]) }))
  const passesFilters = filterTest(query)
  const { searchText } = query

  return (day, index, textWillDo) => {
    const offset = index * SIGNATURE_WORDS
    const readsText = searchText && textWillDo
    if ((readsText && !mayMatch(day.signatures, offset)) || !passesFilters(day, index)) return null
    let match: Match = 'inTitle'
    // Titles are short, so they come first.
    for (const { wanted, search } of checks) {
      if (day.titles.has(index, search) === wanted) continue
      if (!wanted || !readsText) return null
      match = 'inText'
    }
    if (!searchText) return match
    for (let place = 0; place < checks.length; place++) {
      const check = checks[place]!
      if (check.wanted && match === 'inTitle') continue
      if ((check.mayBeIn(day.signatures, offset) && day.texts.has(index, check.search)) === check.wanted) continue
      // The word that rules most texts out works its way to the front.
      if (place > 0) [checks[place - 1], checks[place]] = [check, checks[place - 1]!]
      return null
    }
    return match
  }
}
