import { eventSpan, isTimed } from '@shared/event'
import type { Instant } from '@shared/time'
import type { Listings } from '../../schedule/listings'

/** The guide's rating for what is on. It stands in until present/following comes, and where none is sent. */
export function listedAge(listings: Listings, channelId: string, time: Instant): number | null {
  const events = listings.events(channelId).filter(isTimed)
  return events.findLast((event) => event.start <= time && time < eventSpan(event).to)?.minimumAge ?? null
}
