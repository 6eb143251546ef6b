import { GENRES, type GuideEvent } from '@shared/event'
import { decodeField, decodeFields, type DecodingContext } from '../si/context'
import type { Descriptor, DescriptorOf } from '../si/descriptors'
import type { EitEvent } from '../si/tables/eit'
import { inPreferredLanguage } from '../si/text/languages'
import { componentBadges } from './badges'
import { findEpisodeNumbers } from './episode-numbers'

/** TS 102 323 table 117, and the values that the UK uses for the same. */
const PROGRAMME_CRID_TYPES = [0x01, 0x31]
const SERIES_CRID_TYPES = [0x02, 0x32]

type ExtendedEvent = DescriptorOf<'extendedEvent'>
type Rating = DescriptorOf<'parentalRating'>['ratings'][number]

/** An item with no description continues the one before. */
function joinItems(parts: ExtendedEvent[], context: DecodingContext, language: string): GuideEvent['items'] {
  const items: { name: string; fields: Uint8Array[] }[] = []
  for (const part of parts) {
    for (const { description, item } of part.items) {
      const last = items.at(-1)
      if (last && description.length === 0) last.fields.push(item)
      else items.push({ name: decodeField(description, context, language), fields: [item] })
    }
  }
  return items.map(({ name, fields }) => ({ name, text: decodeFields(fields, context, language) }))
}

/** EN 300 468 §6.2.28: 0x01 to 0x0F are the age less three; the rest say nothing of age. */
function minimumAge(ratings: Rating[], country: string | undefined): number | null {
  const ages = ratings.filter(({ rating }) => rating >= 0x01 && rating <= 0x0f)
  const found = ages.find((entry) => entry.country.toUpperCase() === country) ?? ages[0]
  return found ? found.rating + 3 : null
}

/** A guide's events have few different lists of genres and badges, and most have no items, so they share them. */
const NONE: never[] = []
const longerLists = new Map<readonly string[], Map<string, string[]>>()
/** Broadcast bytes could make lists without end. */
const MOST_SHARED_LISTS = 2000

function including<Name extends string>(list: Name[], name: Name | undefined): Name[] {
  if (name === undefined || list.includes(name)) return list
  if (longerLists.size > MOST_SHARED_LISTS) longerLists.clear()
  const byName = longerLists.get(list) ?? longerLists.set(list, new Map()).get(list)!
  return (byName.get(name) ?? byName.set(name, [...list, name]).get(name)) as Name[]
}

/** Takes in a descriptor that does not depend on the user's language or country. */
function addFacts(event: GuideEvent, descriptor: Descriptor): void {
  switch (descriptor.kind) {
    case 'component':
      for (const badge of componentBadges(descriptor)) event.badges = including(event.badges, badge)
      break
    case 'content':
      for (const { level1 } of descriptor.entries)
        event.genres = including(event.genres, level1 > 0 ? GENRES[level1 - 1] : undefined)
      break
    case 'contentIdentifier':
      for (const { type, crid } of descriptor.crids) {
        if (crid && PROGRAMME_CRID_TYPES.includes(type)) event.programmeCrid ??= crid.toLowerCase()
        if (crid && SERIES_CRID_TYPES.includes(type)) event.seriesCrid ??= crid.toLowerCase()
      }
      break
    case 'preferredNameIdentifier':
      event.channelNameId = descriptor.nameId
      break
    case 'pdc':
      event.pdc ??= descriptor.label
      break
    case 'timeShiftedEvent':
      event.shiftedFrom = { serviceId: descriptor.referenceServiceId, eventId: descriptor.referenceEventId }
      break
    case 'guidance':
      if (descriptor.text) event.guidance ??= descriptor.text.trim()
  }
}

function addTexts(
  event: GuideEvent,
  shorts: DescriptorOf<'shortEvent'>[],
  extended: ExtendedEvent[],
  context: DecodingContext,
): void {
  const { languages = [] } = context.text
  const short = inPreferredLanguage(shorts, languages)
  event.title = short?.name.trim() ?? ''
  event.summary = short?.text.trim() ?? ''
  if (extended.length === 0) return
  const { language } = inPreferredLanguage(extended, short ? [...languages, short.language] : languages)!
  const parts = extended.filter((part) => part.language === language)
  if (parts.length > 1) parts.sort((a, b) => a.number - b.number)
  const fields = parts.map((part) => part.text)
  event.description = decodeFields(fields, context, language).trim()
  if (parts.some(({ items }) => items.length > 0)) event.items = joinItems(parts, context, language)
}

/** What the guide shows of an EIT event, in the user's language and with the age rating of the user's country. */
export function describeEvent(event: EitEvent, context: DecodingContext): GuideEvent {
  const described: GuideEvent = {
    eventId: event.eventId,
    start: event.start,
    duration: event.duration,
    title: '',
    summary: '',
    description: '',
    items: NONE,
    genres: NONE,
    badges: NONE,
    minimumAge: null,
    scrambled: event.scrambled,
    pdc: null,
    programmeCrid: null,
    seriesCrid: null,
  }
  const shorts: DescriptorOf<'shortEvent'>[] = []
  const extended: ExtendedEvent[] = []
  const ratings: Rating[] = []
  for (const descriptor of event.descriptors) {
    if (descriptor.kind === 'shortEvent') shorts.push(descriptor)
    else if (descriptor.kind === 'extendedEvent') extended.push(descriptor)
    else if (descriptor.kind === 'parentalRating') ratings.push(...descriptor.ratings)
    else addFacts(described, descriptor)
  }
  addTexts(described, shorts, extended, context)
  described.minimumAge = minimumAge(ratings, context.text.country)
  Object.assign(described, findEpisodeNumbers(described))
  return context.profile.refineEvent?.(described, event, context) ?? described
}
