import type { Badge, Genre, GuideEvent } from '@shared/event'
import { descriptorsOf, type Descriptor } from '../descriptors'
import type { EitEvent } from '../tables/eit'
import { firstText } from './strings'

type Scale = Record<number, [label: string, minimumAge: number | null]>

/** CEA-766: the dimensions that are graded by age, by rating region. Region 1 is the United States, and 2 Canada. */
const SCALES: Record<number, Record<number, Scale>> = {
  1: {
    0: { 2: ['TV-G', null], 3: ['TV-PG', null], 4: ['TV-14', 14], 5: ['TV-MA', 17] },
    5: { 1: ['TV-Y', null], 2: ['TV-Y7', 7] },
    7: { 2: ['G', null], 3: ['PG', null], 4: ['PG-13', 13], 5: ['R', 17], 6: ['NC-17', 18], 7: ['X', 18] },
  },
  2: {
    0: { 1: ['C', null], 2: ['C8+', 8], 3: ['G', null], 4: ['PG', null], 5: ['14+', 14], 6: ['18+', 18] },
    1: { 1: ['G', null], 2: ['8 ans+', 8], 3: ['13 ans+', 13], 4: ['16 ans+', 16], 5: ['18 ans+', 18] },
  },
}

/** A/65 table 6.20: the basic categories. */
const GENRES: Record<number, Genre> = {
  0x20: 'factual',
  0x21: 'entertainment',
  0x22: 'drama',
  0x23: 'news',
  0x24: 'arts',
  0x25: 'sport',
}

/** A/52 Annex A. Codes from 8 give only an upper bound on the channels. */
const VISUALLY_IMPAIRED = 2
const SURROUND_CHANNELS = [4, 5, 6, 7, 11, 12, 13]

/** The first region that says anything stands. Its own wording is better than ours, since it names the reasons. */
function rate(descriptors: Descriptor[]): Pick<GuideEvent, 'minimumAge' | 'rating'> {
  for (const { region, dimensions, description } of descriptorsOf(descriptors, 'contentAdvisory').flatMap(
    ({ regions }) => regions,
  )) {
    const grade = dimensions.map(({ dimension, value }) => SCALES[region]?.[dimension]?.[value]).find(Boolean)
    const rating = firstText(description) || grade?.[0]
    if (rating) return { rating, minimumAge: grade?.[1] ?? null }
  }
  return { minimumAge: null }
}

function badges(descriptors: Descriptor[]): Badge[] {
  const audio = descriptorsOf(descriptors, 'atscAc3')
  const found: Badge[] = []
  if (audio.some(({ channels }) => SURROUND_CHANNELS.includes(channels))) found.push('surround')
  if (descriptorsOf(descriptors, 'captionService').some(({ services }) => services.length > 0)) found.push('subtitles')
  if (audio.some(({ serviceType }) => serviceType === VISUALLY_IMPAIRED)) found.push('audioDescription')
  return found
}

export function refineAtscEvent(described: GuideEvent, { descriptors }: EitEvent): GuideEvent {
  const attributes = descriptorsOf(descriptors, 'atscGenre').flatMap((genre) => genre.attributes)
  const genres = [...new Set(attributes.flatMap((attribute) => GENRES[attribute] ?? []))]
  return { ...described, ...rate(descriptors), genres, badges: badges(descriptors) }
}
