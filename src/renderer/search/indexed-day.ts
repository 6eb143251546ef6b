import { GENRES, type Genre, type GuideDay, type TimedEvent } from '@shared/event'
import { foldEventText } from '@shared/keywords'
import type { ServiceKey } from '@shared/service'
import { SHORT_SIGNATURE_WORDS, sign, SIGNATURE_WORDS } from '@shared/signature'
import type { Instant } from '@shared/time'
import { PackedTexts } from './packed-texts'
import type { Hit } from './query'

export const genreBit = (genre: Genre): number => 1 << GENRES.indexOf(genre)
/** What follows a # names one part or airing of the content. */
export const contentOf = ({ programmeCrid }: TimedEvent): string | null => programmeCrid?.split('#')[0] ?? null

/**
 * One service's day, with a list for each fact of its events. As objects and strings, a satellite's guide would make the
 * heap large, and with it the garbage that V8 lets gather.
 */
export class IndexedDay {
  readonly starts: Instant[]
  /** Seconds. */
  readonly durations: number[]
  readonly genreBits: number[]
  readonly contents: (string | null)[]
  /** Folded. They are apart from the other words, so that a search of titles has little memory to read. */
  readonly titles: PackedTexts
  /** All of each event's words, folded. */
  readonly texts: PackedTexts
  /** Of the texts, and behind them of the titles. One array, since each costs memory of its own. */
  readonly signatures: Int32Array
  private readonly key: string
  private readonly service: ServiceKey
  private readonly eventIds: number[]
  private readonly titlesAsWritten: string
  /** Where each begins in that, and where the last ends. */
  private readonly titleEdges = [0]

  constructor({ key, service, events }: GuideDay) {
    // An ISDB event that only mirrors another is found as that other.
    const kept = events.filter(({ duration, sharedFrom }) => duration > 0 && !sharedFrom)
    const texts = kept.map(foldEventText)
    this.key = key
    this.service = service
    this.starts = kept.map(({ start }) => start)
    this.durations = kept.map(({ duration }) => duration)
    this.genreBits = kept.map(({ genres }) => genres.reduce((bits, genre) => bits | genreBit(genre), 0))
    this.eventIds = kept.map(({ eventId }) => eventId)
    this.contents = kept.map(contentOf)
    const titles = texts.map((text) => text.slice(0, text.indexOf('\n')))
    this.titles = new PackedTexts(titles)
    this.texts = new PackedTexts(texts)
    this.titlesAsWritten = kept.map(({ title }) => title).join('')
    for (const { title } of kept) this.titleEdges.push(this.titleEdges.at(-1)! + title.length)
    this.signatures = new Int32Array(kept.length * (SIGNATURE_WORDS + SHORT_SIGNATURE_WORDS))
    texts.forEach((text, index) => sign(text, this.signatures, index * SIGNATURE_WORDS))
    titles.forEach((title, index) => sign(title, this.signatures, this.titleSignatureAt(index), SHORT_SIGNATURE_WORDS))
  }

  titleSignatureAt(index: number): number {
    return this.starts.length * SIGNATURE_WORDS + index * SHORT_SIGNATURE_WORDS
  }

  hit(index: number): Hit {
    return {
      service: this.service,
      dayKey: this.key,
      eventId: this.eventIds[index]!,
      start: this.starts[index]!,
      duration: this.durations[index]!,
      title: this.titlesAsWritten.slice(this.titleEdges[index], this.titleEdges[index + 1]),
    }
  }
}
