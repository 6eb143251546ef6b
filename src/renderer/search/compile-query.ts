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
  const wanted = terms.filter((term) => term.wanted).map(({ text }) => text)
  const mayMatch = mayContain(wanted)
  const searches = wanted.map(searchFor)
  const unwanted = terms
    .filter((term) => !term.wanted)
    .map(({ text }) => ({ search: searchFor(text), mayBeIn: mayContain([text]) }))
  const passesFilters = filterTest(query)
  const { searchText } = query

  return (day, index, textWillDo) => {
    const offset = index * SIGNATURE_WORDS
    const readsText = searchText && textWillDo
    if ((readsText && !mayMatch(day.signatures, offset)) || !passesFilters(day, index)) return null
    let match: Match = 'inTitle'
    for (const search of searches) {
      if (day.titles.has(index, search)) continue
      if (!readsText || !day.texts.has(index, search)) return null
      match = 'inText'
    }
    for (const { search, mayBeIn } of unwanted) {
      if (
        mayBeIn(day.signatures, offset) &&
        (searchText ? day.texts.has(index, search) : day.titles.has(index, search))
      )
        return null
    }
    return match
  }
}
