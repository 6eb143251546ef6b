import { GENRES, type GuideEvent } from '@shared/event'
import { decodeField, decodeFields, type DecodingContext } from '../si/context'
import { descriptorsOf, type Descriptor, type DescriptorOf } from '../si/descriptors'
import type { EitEvent } from '../si/tables/eit'
import { componentBadges } from './badges'

/** TS 102 323 table 117, and the values that the UK uses for the same. */
const PROGRAMME_CRID_TYPES = [0x01, 0x31]
const SERIES_CRID_TYPES = [0x02, 0x32]

function findCrid(descriptors: Descriptor[], types: number[]): string | null {
  const crids = descriptorsOf(descriptors, 'contentIdentifier').flatMap(({ crids }) => crids)
  return crids.find(({ type, crid }) => crid && types.includes(type))?.crid?.toLowerCase() ?? null
}

/** An item with no description continues the one before. */
function joinItems(parts: DescriptorOf<'extendedEvent'>[], context: DecodingContext): GuideEvent['items'] {
  const items: { name: string; fields: Uint8Array[] }[] = []
  for (const { description, item } of parts.flatMap((part) => part.items)) {
    const last = items.at(-1)
    if (last && description.length === 0) last.fields.push(item)
    else items.push({ name: decodeField(description, context), fields: [item] })
  }
  return items.map(({ name, fields }) => ({ name, text: decodeFields(fields, context) }))
}

/** EN 300 468 §6.2.28: 0x01 to 0x0F are the age less three; the rest say nothing of age. */
function minimumAge(descriptors: Descriptor[]): number | null {
  const ratings = descriptorsOf(descriptors, 'parentalRating').flatMap(({ ratings }) => ratings)
  const found = ratings.find(({ rating }) => rating >= 0x01 && rating <= 0x0f)
  return found ? found.rating + 3 : null
}

/** What the guide shows of an EIT event, in the first language that it is sent in. */
export function describeEvent(event: EitEvent, context: DecodingContext): GuideEvent {
  const { descriptors } = event
  const [short] = descriptorsOf(descriptors, 'shortEvent')
  const extended = descriptorsOf(descriptors, 'extendedEvent')
  const language = (extended.find((part) => part.language === short?.language) ?? extended[0])?.language
  const parts = extended.filter((part) => part.language === language).sort((a, b) => a.number - b.number)
  const genres = descriptorsOf(descriptors, 'content').flatMap(({ entries }) =>
    entries.flatMap(({ level1 }) => GENRES[level1 - 1] ?? []),
  )
  const described: GuideEvent = {
    eventId: event.eventId,
    start: event.start,
    duration: event.duration,
    title: short?.name.trim() ?? '',
    summary: short?.text.trim() ?? '',
    description: decodeFields(
      parts.map((part) => part.text),
      context,
    ).trim(),
    items: joinItems(parts, context),
    genres: [...new Set(genres)],
    badges: [...new Set(descriptorsOf(descriptors, 'component').flatMap(componentBadges))],
    minimumAge: minimumAge(descriptors),
    scrambled: event.scrambled,
    pdc: descriptorsOf(descriptors, 'pdc')[0]?.label ?? null,
    programmeCrid: findCrid(descriptors, PROGRAMME_CRID_TYPES),
    seriesCrid: findCrid(descriptors, SERIES_CRID_TYPES),
  }
  return context.profile.refineEvent?.(described, event, context) ?? described
}
