import { GENRES, type Genre, type GuideDay, type TimedEvent } from '@shared/event'
import { foldText } from '@shared/fold-text'
import { foldEventText, matchesKeywords, parseKeywords } from '@shared/keywords'
import type { ServiceKey } from '@shared/service'
import { SECOND } from '@shared/time'
import type { Hit, Query } from './query'
import { mayContain, sign, SIGNATURE_WORDS } from './signature'

export interface Entry extends Omit<Hit, 'service' | 'dayKey'> {
  /** A bit for each of `GENRES`. */
  genres: number
  content: string | null
  foldedTitle: string
  foldedText: string
}

export interface IndexedDay {
  key: string
  service: ServiceKey
  entries: Entry[]
  /** Of each entry's whole text, one after another. */
  signatures: Int32Array
}

export type Match = 'inTitle' | 'inText' | null

const genreBit = (genre: Genre): number => 1 << GENRES.indexOf(genre)
/** What follows a # names one part or airing of the content. */
const contentOf = ({ programmeCrid }: TimedEvent): string | null => programmeCrid?.split('#')[0] ?? null

/** V8 stores a parsed string flat, at a byte a character where it can. A joined one often takes twice that. */
const compact = (text: string): string => JSON.parse(JSON.stringify(text)) as string

function entryOf(event: TimedEvent): Entry {
  const { eventId, start, duration, title } = event
  const foldedText = compact(foldEventText(event))
  return {
    eventId,
    start,
    duration,
    title,
    genres: event.genres.reduce((bits, genre) => bits | genreBit(genre), 0),
    content: contentOf(event),
    foldedTitle: foldedText.slice(0, foldedText.indexOf('\n')),
    foldedText,
  }
}

export function indexDay({ key, service, events }: GuideDay): IndexedDay {
  // An ISDB event that only mirrors another is found as that other.
  const entries = events.filter(({ duration, sharedFrom }) => duration > 0 && !sharedFrom).map(entryOf)
  const signatures = new Int32Array(entries.length * SIGNATURE_WORDS)
  entries.forEach(({ foldedText }, index) => sign(foldedText, signatures, index * SIGNATURE_WORDS))
  return { key, service, entries, signatures }
}

/** By content id where both have one. Else by all the words: a series' episodes often share title and summary. */
function sameProgrammeTest(event: TimedEvent): (entry: Entry) => boolean {
  const [content, title, text] = [contentOf(event), foldText(event.title), foldEventText(event)]
  return (entry) =>
    content !== null && entry.content !== null
      ? entry.content === content
      : title !== '' && entry.foldedTitle === title && entry.foldedText === text
}

/** Tests the entry at one index of a day. */
export function compileQuery(query: Query): (day: IndexedDay, index: number) => Match {
  const { now, shortest = 0, starts = { from: -Infinity, to: Infinity } } = query
  const terms = parseKeywords(query.pattern ?? '')
  const wanted = terms.filter((term) => term.wanted)
  const mayMatch = mayContain(wanted.map(({ text }) => text))
  const unwanted = terms.filter((term) => !term.wanted).map(({ text }) => ({ text, mayBeIn: mayContain([text]) }))
  const genre = query.genre ? genreBit(query.genre) : 0
  const isSame = query.sameAs && sameProgrammeTest(query.sameAs)

  return ({ entries, signatures }, index) => {
    const offset = index * SIGNATURE_WORDS
    if (!mayMatch(signatures, offset)) return null
    const entry = entries[index]!
    const { start, duration } = entry
    if (start < starts.from || start >= starts.to || duration < shortest || start + duration * SECOND <= now)
      return null
    if ((entry.genres & genre) !== genre || (isSame && !isSame(entry))) return null
    if (!query.searchText) return matchesKeywords(terms, entry.foldedTitle) ? 'inTitle' : null
    const inTitle = matchesKeywords(wanted, entry.foldedTitle)
    if (!inTitle && !matchesKeywords(wanted, entry.foldedText)) return null
    for (const { text, mayBeIn } of unwanted) {
      if (mayBeIn(signatures, offset) && entry.foldedText.includes(text)) return null
    }
    return inTitle ? 'inTitle' : 'inText'
  }
}
