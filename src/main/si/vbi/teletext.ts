import { TELETEXT_COLUMNS, TELETEXT_ROWS } from '@shared/teletext'
import { DataUnitId, forEachDataUnit } from './data-units'
import { decodeHamming84 } from './hamming'
import { decodeCharacter, decodeTriplet } from './teletext-bits'
import { groupForLanguage } from './teletext-characters'

/** The framing code and the two address bytes. */
const PREFIX_SIZE = 3
const HEADER_TEXT_COLUMN = 8
const SPACE = 0x20
const Packet = { header: 0, enhancement: 26, links: 27, pageFormat: 28, magazineFormat: 29 } as const
const COLOURED_LINKS = 4
/** Several times what a large service has. The oldest go first. */
const MOST_PAGES = 10_000

export interface TeletextPage {
  /** Hexadecimal, from 0x100 to 0x8ff. */
  number: number
  subpage: number
  /** When its header last came. */
  time: number
  /** A subtitle or a newsflash. */
  overPicture: boolean
  characterGroup: number
  nationalOption: number
  /** Seven-bit codes, row after row. */
  codes: Uint8Array
  /** The triplets of packets 26, by their designation code. */
  enhancements: (number | null)[][]
  /** Where the red, green, yellow and blue keys lead. */
  links: (number | null)[]
}

function decodeNibbles(bytes: Uint8Array): number[] | null {
  const nibbles = [...bytes].map(decodeHamming84)
  return nibbles.includes(null) ? null : (nibbles as number[])
}

/** Null for a page that holds data or only fills time. */
function pageNumber(magazine: number, tens: number, units: number): number | null {
  return tens > 9 || units > 9 ? null : ((magazine || 8) << 8) | (tens << 4) | units
}

/** Gathers the pages of a teletext stream (EN 300 472, EN 300 706), up to presentation level 1.5. */
export class TeletextDecoder {
  /** By number and subpage; the one that came last is last. */
  private readonly stored = new Map<number, TeletextPage>()
  /** The page that each magazine's rows belong to. */
  private readonly open = new Map<number, TeletextPage>()
  private readonly magazineGroups = new Map<number, number>()
  private readonly defaultGroup: number

  /** The language, as `languageOf` gives it, chooses the alphabet where the broadcast names none. */
  constructor(language = '') {
    this.defaultGroup = groupForLanguage(language)
  }

  pages(): TeletextPage[] {
    return [...this.stored.values()]
  }

  /** Returns the pages that the PES packet added to. They go on changing with later packets. */
  push(pes: Uint8Array, time: number): TeletextPage[] {
    const changed = new Set<TeletextPage>()
    forEachDataUnit(pes, (id, data) => {
      const isTeletext = id === DataUnitId.teletext || id === DataUnitId.teletextSubtitles
      if (!isTeletext || data.length < PREFIX_SIZE + TELETEXT_COLUMNS) return
      const [low, high] = [decodeHamming84(data[1]), decodeHamming84(data[2])]
      if (low === null || high === null) return
      const page = this.takePacket(low & 7, (low >> 3) | (high << 1), data.subarray(PREFIX_SIZE), time)
      if (page) changed.add(page)
    })
    return [...changed]
  }

  private takePacket(magazine: number, packet: number, body: Uint8Array, time: number): TeletextPage | undefined {
    if (packet === Packet.header) this.openPage(magazine, body, time)
    if (packet === Packet.magazineFormat) {
      const group = readCharacterGroup(body)
      if (group !== null) this.magazineGroups.set(magazine, group)
    }
    const page = this.open.get(magazine)
    if (!page || packet > Packet.pageFormat) return undefined
    if (packet < TELETEXT_ROWS) writeRow(page, packet, body)
    else if (packet === Packet.enhancement) readEnhancements(page, body)
    else if (packet === Packet.links) readLinks(page, magazine, body)
    else if (packet === Packet.pageFormat) page.characterGroup = readCharacterGroup(body) ?? page.characterGroup
    return page
  }

  /** §9.3.1 */
  private openPage(magazine: number, body: Uint8Array, time: number): void {
    this.open.delete(magazine)
    const nibbles = decodeNibbles(body.subarray(0, HEADER_TEXT_COLUMN))
    if (!nibbles) return
    const [units = 0, tens = 0, s1 = 0, s2 = 0, , s4 = 0, , options = 0] = nibbles
    const number = pageNumber(magazine, tens, units)
    if (number === null) return
    const overPicture = (s4 & 0b1100) !== 0
    const subpage = overPicture ? 0 : (s2 & 7) * 10 + s1
    const key = number * 0x100 + subpage
    const kept = s2 & 8 ? undefined : this.stored.get(key)
    const page: TeletextPage = {
      codes: new Uint8Array(TELETEXT_ROWS * TELETEXT_COLUMNS).fill(SPACE),
      enhancements: [],
      links: [],
      characterGroup: this.magazineGroups.get(magazine) ?? this.defaultGroup,
      ...kept,
      number,
      subpage,
      time,
      overPicture,
      // C12 is sent first, and counts as the highest.
      nationalOption: ((options & 2) << 1) | ((options & 4) >> 1) | (options >> 3),
    }
    this.stored.delete(key)
    this.stored.set(key, page)
    if (this.stored.size > MOST_PAGES) this.stored.delete(this.stored.keys().next().value!)
    this.open.set(magazine, page)
  }
}

/** A damaged character leaves what an earlier cycle brought. */
function writeRow({ codes }: TeletextPage, row: number, body: Uint8Array): void {
  for (let column = row === 0 ? HEADER_TEXT_COLUMN : 0; column < TELETEXT_COLUMNS; column++) {
    const code = decodeCharacter(body[column]!)
    if (code !== null) codes[row * TELETEXT_COLUMNS + column] = code
  }
}

/** §9.4.1 */
function readEnhancements(page: TeletextPage, body: Uint8Array): void {
  const designation = decodeHamming84(body[0])
  if (designation === null) return
  page.enhancements[designation] = Array.from({ length: 13 }, (_, index) => decodeTriplet(body, 1 + index * 3))
}

/** §9.6.1. A link's magazine is given relative to the page's own. */
function readLinks(page: TeletextPage, magazine: number, body: Uint8Array): void {
  if (decodeHamming84(body[0]) !== 0) return
  page.links = Array.from({ length: COLOURED_LINKS }, (_, index) => {
    const nibbles = decodeNibbles(body.subarray(1 + index * 6, 7 + index * 6))
    if (!nibbles) return null
    const [units = 0, tens = 0, , s2 = 0, , s4 = 0] = nibbles
    return pageNumber(magazine ^ ((s2 >> 3) | ((s4 >> 2) << 1)), tens, units)
  })
}

/** §9.4.2 and §9.5.1: the upper four bits of the default character set's designation. */
function readCharacterGroup(body: Uint8Array): number | null {
  const triplet = decodeHamming84(body[0]) === 0 ? decodeTriplet(body, 1) : null
  const isTextPage = triplet !== null && (triplet & 0x0f) === 0
  return isTextPage ? (triplet >> 10) & 0x0f : null
}
