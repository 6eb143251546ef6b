import type { TimedEvent } from '@shared/event'
import { foldEventText, parseKeywords } from '@shared/keywords'
import { mayContain, SIGNATURE_WORDS } from '@shared/signature'
import { SECOND } from '@shared/time'
import { searchFor } from './byte-search'
import { contentOf, genreBit, type IndexedDay } from './indexed-day'
import type { Query } from './query'

type EventTest<Result = boolean> = (day: IndexedDay, index: number) => Result
export type Match = 'inTitle' | 'inText' | null

/** By content id where both have one. Else by all the words: a series' episodes often share title and summary. */
function sameProgrammeTest(event: TimedEvent): EventTest {
  const [content, text] = [contentOf(event), foldEventText(event)]
  const [search, length] = [searchFor(text), new TextEncoder().encode(text).length]
  return (day, index) =>
    content !== null && day.contents[index] !== null
      ? day.contents[index] === content
      : event.title !== '' && day.textLength(index) === length && day.textHas(index, search)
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
    const start = day.start(index)
    const duration = day.duration(index)
    if (start < starts.from || start >= starts.to || duration < shortest || start + duration * SECOND <= now)
      return false
    return (day.genreBits(index) & genreBits) === genreBits && (!isSame || isSame(day, index))
  }
}

export function compileQuery(query: Query): EventTest<Match> {
  const terms = parseKeywords(query.pattern ?? '')
  const wanted = terms.filter((term) => term.wanted).map(({ text }) => text)
  const mayMatch = mayContain(wanted)
  const searches = wanted.map(searchFor)
  const unwanted = terms
    .filter((term) => !term.wanted)
    .map(({ text }) => ({ search: searchFor(text), mayBeIn: mayContain([text]) }))
  const passesFilters = filterTest(query)
  const { searchText } = query

  return (day, index) => {
    const offset = index * SIGNATURE_WORDS
    if (!mayMatch(day.signatures, offset) || !passesFilters(day, index)) return null
    let match: Match = 'inTitle'
    for (const search of searches) {
      if (day.titleHas(index, search)) continue
      if (!searchText || !day.textHas(index, search)) return null
      match = 'inText'
    }
    for (const { search, mayBeIn } of unwanted) {
      if (mayBeIn(day.signatures, offset) && (searchText ? day.textHas(index, search) : day.titleHas(index, search)))
        return null
    }
    return match
  }
}
