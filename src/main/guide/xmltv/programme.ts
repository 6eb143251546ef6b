import { composeText } from '@shared/compose-text'
import { FIRST_IMPORTED_EVENT_ID, type Badge, type Genre, type GuideEvent } from '@shared/event'
import { DAY, MINUTE, SECOND, type Instant } from '@shared/time'
import { inPreferredLanguage } from '../../si/text/languages'
import type { XmlElement } from './elements'
import { parseXmltvTime } from './times'

/** XMLTV has no list of categories. These are the English and German words that grabbers use. */
const GENRE_WORDS: Record<Genre, RegExp> = {
  children: /child|kids|cartoon|kinder/,
  news: /news|weather|current affairs|nachrichten/,
  sport: /sport|football|soccer|tennis|rugby/,
  music: /music|ballet|opera\b(?<!soap opera)|musik/,
  factual: /documentar|factual|educat|science|nature|history|doku/,
  drama: /drama|film|movie|comedy|sitcom|soap|crime|thriller|krimi/,
  entertainment: /entertain|show|quiz|reality|unterhaltung/,
  arts: /\barts?\b|cultur|religio|kultur/,
  society: /society|social|politic|business|politik/,
  leisure: /leisure|hobb|cook|food|travel|garden|health|lifestyle|freizeit/,
}
const LENGTH_UNITS: Record<string, number> = { seconds: 1, minutes: 60, hours: 3600 }
/** Seconds. A length or a count beyond these is a mistake, and may be too large for a date or for JSON. */
const LONGEST_LENGTH = (366 * DAY) / SECOND
const LARGEST_COUNT = 2 ** 32
/** Event ids repeat after two years of minutes. */
const ID_RANGE = 2 ** 20

/** A programme whose length may be known only from the next one's start. */
export type Programme = GuideEvent & { start: Instant }

/** A copy, because a slice would keep its whole chunk of the file in memory. */
export function textOf(element: XmlElement | undefined): string {
  return Buffer.from(composeText((element?.text ?? '').replace(/\r\n?/g, '\n').trim())).toString()
}

export function childrenNamed({ children }: XmlElement, name: string): XmlElement[] {
  return children.filter((child) => child.name === name)
}

function nested(element: XmlElement, outer: string, inner: string): string {
  return textOf(childrenNamed(element, outer).flatMap((child) => childrenNamed(child, inner))[0])
}

function readEpisode(element: XmlElement): Pick<GuideEvent, 'season' | 'instalment'> {
  for (const number of childrenNamed(element, 'episode-num')) {
    const counted = number.attributes.system?.toLowerCase() === 'xmltv_ns'
    const pattern = counted ? /^(\d*)(?:\/\d+)?\.(\d*)(?:\/(\d+))?/ : /^S(\d+)E(\d+)/i
    const [, season, episode, of] = pattern.exec(number.text.replace(/\s/g, '')) ?? []
    const first = counted ? 1 : 0
    if ((!season && !episode) || [season, episode, of].some((digits) => Number(digits) > LARGEST_COUNT)) continue
    return {
      ...(season && { season: Number(season) + first }),
      ...(episode && { instalment: { number: Number(episode) + first, of: of ? Number(of) : null } }),
    }
  }
  return {}
}

function readCredits(element: XmlElement): GuideEvent['items'] {
  const byRole = new Map<string, string[]>()
  for (const person of childrenNamed(element, 'credits').flatMap(({ children }) => children)) {
    const role = person.name === 'actor' ? 'Cast' : person.name.replace(/^./, (letter) => letter.toUpperCase())
    if (!byRole.has(role)) byRole.set(role, [])
    byRole.get(role)!.push(textOf(person))
  }
  return [...byRole].map(([name, people]) => ({ name, text: people.join(', ') }))
}

function readBadges(element: XmlElement): Badge[] {
  const quality = nested(element, 'video', 'quality')
  const kinds = childrenNamed(element, 'subtitles').map(({ attributes }) => attributes.type?.toLowerCase())
  const badges: [Badge, boolean][] = [
    ['hd', /^hd/i.test(quality)],
    ['uhd', /^(uhd|4k)/i.test(quality)],
    ['surround', /surround|dolby/i.test(nested(element, 'audio', 'stereo'))],
    ['subtitles', kinds.some((kind) => kind !== 'deaf-signed')],
    ['signing', kinds.includes('deaf-signed')],
  ]
  return badges.flatMap(([badge, has]) => (has ? [badge] : []))
}

function readDuration(element: XmlElement, start: Instant): number | null {
  const stop = parseXmltvTime(element.attributes.stop ?? '')
  if (stop !== null && stop > start) return (stop - start) / SECOND
  const [length] = childrenNamed(element, 'length')
  const seconds = Number(length?.text) * (LENGTH_UNITS[length?.attributes.units?.toLowerCase() ?? ''] ?? NaN)
  return seconds >= 1 && seconds <= LONGEST_LENGTH ? Math.round(seconds) : null
}

export function readProgramme(element: XmlElement, start: Instant, languages: readonly string[]): Programme {
  const inLanguage = (name: string): string => {
    const versions = childrenNamed(element, name).map((version) => ({
      ...version,
      language: version.attributes.lang ?? '',
    }))
    return textOf(inPreferredLanguage(versions, languages))
  }
  const categories = childrenNamed(element, 'category').map(({ text }) => text.toLowerCase())
  const genres = categories.flatMap(
    (text) => (Object.keys(GENRE_WORDS) as Genre[]).find((genre) => GENRE_WORDS[genre].test(text)) ?? [],
  )
  const rating = nested(element, 'rating', 'value')
  const age = /^\D{0,4}(\d{1,2})\+?$/.exec(rating)?.[1]
  return {
    eventId: FIRST_IMPORTED_EVENT_ID + (Math.abs(Math.floor(start / MINUTE)) % ID_RANGE),
    start,
    duration: readDuration(element, start),
    title: inLanguage('title').replace(/\s+/g, ' '),
    summary: inLanguage('sub-title'),
    description: inLanguage('desc'),
    items: readCredits(element),
    genres: [...new Set(genres)],
    badges: readBadges(element),
    minimumAge: Number(age) || null,
    scrambled: false,
    pdc: null,
    programmeCrid: null,
    seriesCrid: null,
    ...(rating && !age && { rating }),
    ...readEpisode(element),
  }
}
