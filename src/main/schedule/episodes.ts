import { createHash } from 'node:crypto'
import { isSameCrid } from '@shared/crid'
import type { GuideEvent, TimedEvent } from '@shared/event'
import { foldText } from '@shared/fold-text'
import { memoise } from '@shared/memoise'
import { MINUTE, type Instant } from '@shared/time'
import { byTitle, type Airing, type Listings } from './listings'

/** A text that this many airings on one channel share describes the series, not an episode. */
const GENERIC_FROM = 5
const SIMULCAST_WITHIN = 2 * MINUTE

/** What tells one episode from another. With neither a CRID nor a text, it is never taken for a repeat. */
export interface Episode {
  title: string
  crid: string | null
  /** A digest of its summary and description. */
  text: string | null
}

function episodeText(event: GuideEvent, listed: readonly GuideEvent[]): string | null {
  const text = foldText(`${event.summary} ${event.description}`)
  const title = foldText(event.title)
  // Today's news is not yesterday's, whatever its description says.
  if (text === '' || text === title || event.genres.includes('news')) return null
  const namesakes = byTitle(listed).get(title) ?? []
  const alike = namesakes.filter((other) => other.summary === event.summary && other.description === event.description)
  return alike.length >= GENERIC_FROM ? null : createHash('sha1').update(text).digest('base64')
}

const episodesIn = memoise((listed: readonly GuideEvent[]) =>
  memoise((event: GuideEvent): Episode => {
    // What follows the # tells the airings of one content apart (TS 102 323 §12.1).
    const crid = event.programmeCrid?.split('#')[0] ?? null
    return { title: foldText(event.title), crid, text: episodeText(event, listed) }
  }),
)

export function episodeOf(event: GuideEvent, listed: readonly GuideEvent[]): Episode {
  return episodesIn(listed)(event)
}

export function sameEpisode(a: Episode, b: Episode): boolean {
  // An ISDB title carries marks such as "first" and "repeat", and its episode number is proof enough.
  if (a.title !== b.title) return a.crid?.startsWith('arib:') === true && a.crid === b.crid
  if (a.crid !== null && b.crid !== null) return isSameCrid(a.crid, b.crid)
  return a.text !== null && a.text === b.text
}

/** Simulcasts of the programme, and its other airings that start after `now`, by time. */
export function otherAirings(
  channelId: string,
  event: TimedEvent,
  listings: Listings,
  now: Instant,
  channels = listings.channels(),
): Airing[] {
  const episode = episodeOf(event, listings.events(channelId))
  const airings: Airing[] = []
  for (const channel of channels) {
    const listed = listings.events(channel.id)
    for (const other of byTitle(listed).get(episode.title) ?? []) {
      const together = Math.abs(other.start - event.start) <= SIMULCAST_WITHIN
      if (channel.scrambled || other.scrambled || (together ? channel.id === channelId : other.start <= now)) continue
      const otherEpisode = episodeOf(other, listed)
      const simulcast = together && other.summary === event.summary && otherEpisode.crid === episode.crid
      const laterPart =
        channel.id === channelId && other.programmeCrid?.includes('#') && other.programmeCrid === event.programmeCrid
      if (simulcast || (!laterPart && sameEpisode(episode, otherEpisode))) airings.push({ channel, event: other })
    }
  }
  return airings.sort((a, b) => a.event.start - b.event.start)
}
