import type { TimedEvent } from '@shared/event'
import { foldEventText, parseKeywords } from '@shared/keywords'
import { Probe, SHORT_SIGNATURE_WORDS, SIGNATURE_WORDS } from '@shared/signature'
import { SECOND } from '@shared/time'
import { ByteSearch } from './byte-search'
import { contentOf, genreBit, type IndexedDay } from './indexed-day'
import type { Query } from './query'

type EventTest = (day: IndexedDay, index: number) => boolean
type Match = 'inTitle' | 'inText' | null

interface Term {
  wanted: boolean
  search: ByteSearch
  probe: Probe
}

/** By content id where both have one. Else by all the words: a series' episodes often share title and summary. */
function sameProgrammeTest(event: TimedEvent): EventTest {
  const [content, search] = [contentOf(event), new ByteSearch(foldEventText(event))]
  return (day, index) =>
    content !== null && day.contents[index] !== null
      ? day.contents[index] === content
      : event.title !== '' && day.texts.byteLength(index) === search.part.length && day.texts.has(index, search)
}

/** Tests indexed events against one query, the cheapest facts first. */
export class QueryMatcher {
  private readonly terms: Term[]
  private readonly titleTerms: Term[]
  private readonly titleProbe: Probe
  private readonly textProbe: Probe
  private readonly searchText: boolean
  private readonly genreBits: number
  private readonly limits: { now: number; from: number; to: number; shortest: number }
  private readonly isSame: EventTest | null

  constructor({ pattern = '', searchText = false, genre, sameAs, now, starts, shortest = 0 }: Query) {
    const keywords = parseKeywords(pattern)
    const needed = keywords.filter(({ wanted }) => wanted).map(({ text }) => text)
    this.terms = keywords.map(({ text, wanted }) => ({
      wanted,
      search: new ByteSearch(text),
      probe: new Probe([text]),
    }))
    this.titleTerms = this.terms.filter(({ wanted }) => wanted || !searchText)
    this.titleProbe = new Probe(needed, SHORT_SIGNATURE_WORDS)
    this.textProbe = new Probe(needed)
    this.searchText = searchText
    this.genreBits = genre ? genreBit(genre) : 0
    this.limits = { now, from: starts?.from ?? -Infinity, to: starts?.to ?? Infinity, shortest }
    this.isSame = sameAs ? sameProgrammeTest(sameAs) : null
  }

  /** `textWillDo` is false where only a match in the title is of use. */
  match(day: IndexedDay, index: number, textWillDo: boolean): Match {
    const inTitle = this.titleProbe.mayBeIn(day.signatures, day.titleSignatureAt(index)) && this.isInTitle(day, index)
    if (!inTitle && !(this.searchText && textWillDo && this.textProbe.mayBeIn(day.signatures, index * SIGNATURE_WORDS)))
      return null
    if (!this.passesFilters(day, index) || (this.searchText && !this.isInText(day, index, inTitle))) return null
    return inTitle ? 'inTitle' : 'inText'
  }

  private isInTitle(day: IndexedDay, index: number): boolean {
    for (const { search, wanted } of this.titleTerms) if (day.titles.has(index, search) !== wanted) return false
    return true
  }

  private isInText(day: IndexedDay, index: number, wantedAreInTitle: boolean): boolean {
    const { terms } = this
    for (let place = 0; place < terms.length; place++) {
      const term = terms[place]!
      if (term.wanted && wantedAreInTitle) continue
      const found = term.probe.mayBeIn(day.signatures, index * SIGNATURE_WORDS) && day.texts.has(index, term.search)
      if (found === term.wanted) continue
      // The word that rules most texts out works its way to the front.
      if (place > 0) [terms[place - 1], terms[place]] = [term, terms[place - 1]!]
      return false
    }
    return true
  }

  private passesFilters(day: IndexedDay, index: number): boolean {
    const { limits, genreBits, isSame } = this
    const start = day.starts[index]!
    const duration = day.durations[index]!
    if (start < limits.from || start >= limits.to || duration < limits.shortest) return false
    if (start + duration * SECOND <= limits.now) return false
    return (genreBits === 0 || (day.genreBits[index]! & genreBits) !== 0) && (!isSame || isSame(day, index))
  }
}
