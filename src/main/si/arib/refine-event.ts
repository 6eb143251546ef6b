import type { Badge, Genre, GuideEvent } from '@shared/event'
import type { EventLink } from '@shared/event-links'
import type { ServiceIds } from '@shared/service'
import type { DecodingContext } from '../context'
import { descriptorsOf, type Descriptor } from '../descriptors'
import type { EitEvent } from '../tables/eit'
import { copyControlOf } from './copy-control'
import { GroupType } from './descriptors/event'

/** By content_nibble_level_1, or by both nibbles where the second says more. */
interface GenreScheme {
  broad: (Genre | null)[]
  narrow: Record<number, Genre>
}

/** STD-B10 part 2 Annex H */
const JAPANESE_GENRES: GenreScheme = {
  broad: [
    'news',
    'sport',
    'leisure',
    'drama',
    'music',
    'entertainment',
    'drama',
    'children',
    'factual',
    'arts',
    'leisure',
    'society',
  ],
  narrow: {
    0x20: 'entertainment',
    0x49: 'children',
    0xa7: 'factual',
    0xa8: 'children',
    0xa9: 'factual',
    0xaa: 'factual',
    0xab: 'factual',
    0xac: 'factual',
  },
}

/** ABNT NBR 15603-2 Annex C */
const BRAZILIAN_GENRES: GenreScheme = {
  broad: [
    'news',
    'sport',
    'factual',
    'drama',
    'drama',
    'drama',
    'entertainment',
    'entertainment',
    'leisure',
    'entertainment',
    'children',
    null,
    'drama',
    'leisure',
    'society',
  ],
  narrow: { 0x02: 'factual', 0x03: 'factual', 0x62: 'music' },
}

/** In Brazil the rating's low four bits give the age; 1 is "for all". The high ones give the reasons. */
const BRAZILIAN_AGES: Record<number, number> = { 2: 10, 3: 12, 4: 14, 5: 16, 6: 18 }
const BRAZILIAN_FOR_ALL = 1

/** Table 6-5, by the high four bits of component_type. */
const PICTURES: Record<number, Badge> = { 0x8: 'uhd', 0x9: 'uhd', 0xb: 'hd', 0xc: 'hd', 0xe: 'hd' }
const VIDEO_CONTENTS = [0x1, 0x5, 0x9]
/** Table 6-43 */
const STEREO_MODE = 0b00011
const FOR_THE_BLIND = 0b01
const CAPTIONS_COMPONENT = 0x0008
/** Japanese broadcasters mark these in the title, and often nowhere else. */
const TITLE_MARKS: [string, Badge][] = [
  ['🈑', 'subtitles'],
  ['🈖', 'audioDescription'],
  ['🈐', 'signing'],
]

function genres(descriptors: Descriptor[], { broad, narrow }: GenreScheme): Genre[] {
  const entries = descriptorsOf(descriptors, 'content').flatMap((content) => content.entries)
  return [...new Set(entries.flatMap(({ level1, level2 }) => narrow[level1 * 16 + level2] ?? broad[level1] ?? []))]
}

function badges(descriptors: Descriptor[], title: string): Badge[] {
  const found = new Set<Badge>()
  for (const { streamContent, componentType } of descriptorsOf(descriptors, 'component')) {
    const picture = PICTURES[componentType >> 4]
    if (picture && VIDEO_CONTENTS.includes(streamContent)) found.add(picture)
  }
  for (const { componentType } of descriptorsOf(descriptors, 'audioComponent')) {
    if ((componentType & 0x1f) > STEREO_MODE) found.add('surround')
    if (((componentType >> 5) & 3) === FOR_THE_BLIND) found.add('audioDescription')
  }
  const data = descriptorsOf(descriptors, 'dataContent')
  if (data.some(({ dataComponentId }) => dataComponentId === CAPTIONS_COMPONENT)) found.add('subtitles')
  for (const [mark, badge] of TITLE_MARKS) if (title.includes(mark)) found.add(badge)
  return [...found]
}

function brazilianRating(descriptors: Descriptor[]): Partial<GuideEvent> {
  const ratings = descriptorsOf(descriptors, 'parentalRating').flatMap((parental) => parental.ratings)
  const grade = (ratings.find(({ country }) => country.toUpperCase() === 'BRA')?.rating ?? 0) & 0x0f
  if (grade === BRAZILIAN_FOR_ALL) return { minimumAge: null, rating: 'L' }
  return grade in BRAZILIAN_AGES ? { minimumAge: BRAZILIAN_AGES[grade] } : {}
}

/** A series id is unique only to its broadcaster, for which the multiplex stands. */
function series(descriptors: Descriptor[], { originalNetworkId, transportStreamId }: ServiceIds): Partial<GuideEvent> {
  const [found] = descriptorsOf(descriptors, 'series')
  if (!found) return {}
  const seriesCrid = `arib://${originalNetworkId}.${transportStreamId}/series/${found.seriesId}`
  const { episodeNumber: episode, lastEpisodeNumber } = found
  if (episode === 0) return { seriesCrid }
  return {
    seriesCrid,
    programmeCrid: `${seriesCrid}/${episode}`,
    instalment: { number: episode, of: lastEpisodeNumber || null },
  }
}

function links(descriptors: Descriptor[], eventId: number, own: ServiceIds): Partial<GuideEvent> {
  const groups = descriptorsOf(descriptors, 'eventGroup')
  const members = (...types: number[]): EventLink[] =>
    groups
      .filter(({ groupType }) => types.includes(groupType))
      .flatMap(({ events, otherNetworkEvents }) => [...events, ...otherNetworkEvents])
      .map((member) => ({
        originalNetworkId: 'originalNetworkId' in member ? Number(member.originalNetworkId) : own.originalNetworkId,
        serviceId: member.serviceId,
        eventId: member.eventId,
      }))
  const isOther = (link: EventLink): boolean =>
    link.originalNetworkId !== own.originalNetworkId || link.serviceId !== own.serviceId || link.eventId !== eventId
  // The event that is shared lists itself first, and each copy names that one.
  const sharedFrom = members(GroupType.shared).slice(0, 1).find(isOther)
  const relayTo = members(GroupType.relay, GroupType.relayToNetwork).find(isOther)
  const movedFrom = members(GroupType.movement, GroupType.movementFromNetwork).find(isOther)
  return { ...(sharedFrom && { sharedFrom }), ...(relayTo && { relayTo }), ...(movedFrom && { movedFrom }) }
}

export function refineIsdbEvent(described: GuideEvent, event: EitEvent, context: DecodingContext): GuideEvent {
  const { descriptors } = event
  const { service } = context
  const latin = context.standard === 'isdb-tb'
  const copyControl = copyControlOf(descriptors)
  return {
    ...described,
    genres: genres(descriptors, latin ? BRAZILIAN_GENRES : JAPANESE_GENRES),
    badges: badges(descriptors, described.title),
    ...brazilianRating(descriptors),
    ...(copyControl && { copyControl }),
    ...(service && { ...series(descriptors, service), ...links(descriptors, event.eventId, service) }),
  }
}
