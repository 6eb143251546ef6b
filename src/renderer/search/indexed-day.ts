import { GENRES, type Genre, type GuideDay, type TimedEvent } from '@shared/event'
import { foldEventText } from '@shared/keywords'
import type { ServiceKey } from '@shared/service'
import { sign, SIGNATURE_WORDS } from '@shared/signature'
import type { Instant } from '@shared/time'
import type { ByteSearch } from './byte-search'
import type { Hit } from './query'

/** The places in an event's row. The last four are offsets into the day's bytes. */
const [START, DURATION, EVENT_ID, GENRE_BITS, TITLE_AT, FOLDED_AT, FOLDED_TITLE_END, FOLDED_END] = [
  0, 1, 2, 3, 4, 5, 6, 7,
]
const ROW_LENGTH = 8
const NEW_LINE = 0x0a
const MOST_BYTES_PER_UNIT = 3

const encoder = new TextEncoder()
const decoder = new TextDecoder('utf-8', { ignoreBOM: true })

export const genreBit = (genre: Genre): number => 1 << GENRES.indexOf(genre)
/** What follows a # names one part or airing of the content. */
export const contentOf = ({ programmeCrid }: TimedEvent): string | null => programmeCrid?.split('#')[0] ?? null

/**
 * One service's day, packed into typed arrays. As objects and strings, a satellite's guide would make the heap large,
 * and with it the garbage that V8 lets gather.
 */
export class IndexedDay {
  readonly key: string
  readonly service: ServiceKey
  readonly size: number
  /** Of each event's folded text, one after another. */
  readonly signatures: Int32Array
  readonly contents: (string | null)[]
  private readonly rows: Float64Array
  /** Each event's title and then its folded text, in UTF-8. */
  private readonly bytes: Uint8Array

  constructor({ key, service, events }: GuideDay) {
    // An ISDB event that only mirrors another is found as that other.
    const kept = events.filter(({ duration, sharedFrom }) => duration > 0 && !sharedFrom)
    const texts = kept.map(foldEventText)
    const units = kept.reduce((sum, { title }, index) => sum + title.length + texts[index]!.length, 0)
    const bytes = new Uint8Array(units * MOST_BYTES_PER_UNIT)
    let end = 0
    const append = (text: string): number => (end += encoder.encodeInto(text, bytes.subarray(end)).written)

    this.key = key
    this.service = service
    this.size = kept.length
    this.contents = kept.map(contentOf)
    this.signatures = new Int32Array(kept.length * SIGNATURE_WORDS)
    this.rows = new Float64Array(kept.length * ROW_LENGTH)
    kept.forEach(({ start, duration, eventId, genres, title }, index) => {
      const [titleAt, foldedAt, foldedEnd] = [end, append(title), append(texts[index]!)]
      const genreBits = genres.reduce((bits, genre) => bits | genreBit(genre), 0)
      const row = [start, duration, eventId, genreBits, titleAt, foldedAt, bytes.indexOf(NEW_LINE, foldedAt), foldedEnd]
      this.rows.set(row, index * ROW_LENGTH)
      sign(texts[index]!, this.signatures, index * SIGNATURE_WORDS)
    })
    this.bytes = bytes.slice(0, end)
  }

  start(index: number): Instant {
    return this.field(index, START)
  }

  /** Seconds. */
  duration(index: number): number {
    return this.field(index, DURATION)
  }

  genreBits(index: number): number {
    return this.field(index, GENRE_BITS)
  }

  titleHas(index: number, search: ByteSearch): boolean {
    return search(this.bytes, this.field(index, FOLDED_AT), this.field(index, FOLDED_TITLE_END))
  }

  textHas(index: number, search: ByteSearch): boolean {
    return search(this.bytes, this.field(index, FOLDED_AT), this.field(index, FOLDED_END))
  }

  /** In bytes. */
  textLength(index: number): number {
    return this.field(index, FOLDED_END) - this.field(index, FOLDED_AT)
  }

  hit(index: number): Hit {
    return {
      service: this.service,
      dayKey: this.key,
      eventId: this.field(index, EVENT_ID),
      start: this.start(index),
      duration: this.duration(index),
      title: decoder.decode(this.bytes.subarray(this.field(index, TITLE_AT), this.field(index, FOLDED_AT))),
    }
  }

  private field(index: number, place: number): number {
    return this.rows[index * ROW_LENGTH + place]!
  }
}
