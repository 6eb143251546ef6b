import type { TimedEvent } from '@shared/event'
import { foldEventText, parseKeywords } from '@shared/keywords'
import { mayContain, SHORT_SIGNATURE_WORDS, SIGNATURE_WORDS } from '@shared/signature'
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
  const needed = terms.filter(({ wanted }) => wanted).map(({ text }) => text)
  const [textMayMatch, titleMayMatch] = [mayContain(needed), mayContain(needed, SHORT_SIGNATURE_WORDS)]
  const checks = terms.map(({ text, wanted }) => ({ wanted, search: searchFor(text), mayBeIn: mayContain([text]) }))
  const inTitle = checks.filter(({ wanted }) => wanted || !query.searchText)
  const passesFilters = filterTest(query)
  const { searchText } = query

  return (day, index, textWillDo) => {
    const offset = index * SIGNATURE_WORDS
    let titleWillDo = titleMayMatch(day.signatures, day.titleSignatureAt(index))
    for (let place = 0; titleWillDo && place < inTitle.length; place++) {
      titleWillDo = day.titles.has(index, inTitle[place]!.search) === inTitle[place]!.wanted
    }
    if (!titleWillDo && !(searchText && textWillDo && textMayMatch(day.signatures, offset))) return null
    if (!passesFilters(day, index)) return null
    const match = titleWillDo ? 'inTitle' : 'inText'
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
