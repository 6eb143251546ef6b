import { isDeepStrictEqual } from 'node:util'
import type { Channel } from '@shared/channel'
import type { GuideEvent } from '@shared/event'
import type { Rule } from '@shared/rule'
import { SECOND, type Instant } from '@shared/time'
import { findProgramme } from './identity'
import type { Listings } from './listings'
import { followLinks } from './relays'
import { ruleMatcher, timerStarts } from './rule-matching'
import {
  airingFields,
  bookingSpan,
  eventBooking,
  isSameAiring,
  timerBooking,
  type PastAiring,
  type StoredBooking,
} from './stored'

/** A rule that matches most of the guide books its next so many airings, and more as those pass. */
export const MOST_BOOKINGS_PER_RULE = 300

export interface Situation {
  listings: Listings
  rules: readonly Rule[]
  history: readonly PastAiring[]
  /** The ids of the bookings that are being recorded. */
  recording: ReadonlySet<string>
  now: Instant
}

/** Brings a booking up to date with the guide. One whose programme is gone keeps its time, and is flagged. */
function followIn(booking: StoredBooking, channel: Channel, listed: readonly GuideEvent[]): StoredBooking {
  const { event, rivals } = booking
  // A channel with no guide at all says nothing about the programme.
  if (!event || listed.length === 0) return booking
  const found = findProgramme({ event, rivals }, listed)
  if (found === event && !booking.vanished && !event.programmeCrid?.includes('#')) return booking
  return found ? { ...booking, ...airingFields(channel, found, listed) } : { ...booking, vanished: true }
}

/** What each booking was last found to agree with. */
const upToDate = new WeakMap<StoredBooking, { channel: Channel; listed: readonly GuideEvent[] }>()

function follow(booking: StoredBooking, listings: Listings): StoredBooking {
  const channel = listings.channel(booking.channelId)
  const listed = listings.events(booking.channelId)
  const known = upToDate.get(booking)
  if (!channel || (known?.channel === channel && known.listed === listed)) return booking
  const followed = followIn(booking, channel, listed)
  if (!isDeepStrictEqual(followed, booking)) return followed
  upToDate.set(booking, { channel, listed })
  return booking
}

/** The airings that a rule wants, each able to make its booking. */
function wishesOf(rule: Rule, { listings, now }: Situation, match: ReturnType<typeof ruleMatcher>): Wish[] {
  if (rule.kind !== 'timer') {
    return match(rule)
      .slice(0, MOST_BOOKINGS_PER_RULE)
      .map(({ channel, event }) => ({
        channelId: channel.id,
        title: event.title || channel.name,
        start: event.start,
        duration: event.duration,
        book: () => eventBooking(channel, event, listings.events(channel.id)),
      }))
  }
  const channel = listings.channel(rule.channelId)
  if (!channel) return []
  return timerStarts(rule, now).map((start) => ({
    channelId: channel.id,
    title: rule.name,
    start,
    duration: rule.duration,
    book: () => timerBooking(channel, rule.name, start, rule.duration),
  }))
}

interface Wish extends Pick<StoredBooking, 'channelId' | 'title' | 'start' | 'duration'> {
  book(): StoredBooking
}

function fulfils(booking: StoredBooking, wish: Wish): boolean {
  const exact = booking.start === wish.start && booking.duration === wish.duration
  return isSameAiring(booking, wish) && (booking.event !== null || exact)
}

function slotKey({ channelId, title }: Pick<Wish, 'channelId' | 'title'>): string {
  return `${channelId}\n${title}`
}

/** Follows every booking in the guide, books what the rules match, and drops what they no longer do. */
export function refreshBookings(previous: readonly StoredBooking[], situation: Situation): StoredBooking[] {
  const { listings, rules, history, recording, now } = situation
  const bookings = previous.map((booking) => follow(booking, listings))
  const bySlot = new Map<string, StoredBooking[]>()
  const index = (booking: StoredBooking): unknown =>
    bySlot.set(slotKey(booking), [...(bySlot.get(slotKey(booking)) ?? []), booking])
  bookings.forEach(index)
  const recent = history.filter((past) => bookingSpan(past).to > now - past.duration * SECOND)
  const enabled = rules.filter((rule) => rule.enabled)
  const match = ruleMatcher(listings, now)
  const wished = new Set<StoredBooking>()
  /** Another rule that wants the booking's airing. */
  const heirs = new Map<StoredBooking, string>()

  for (const rule of enabled) {
    for (const wish of wishesOf(rule, situation, match)) {
      let booking = bySlot.get(slotKey(wish))?.find((candidate) => fulfils(candidate, wish))
      if (!booking) {
        if (recent.some((past) => isSameAiring(past, wish))) continue
        const made = wish.book()
        const retriesLeft = wish.start > now ? made.retriesLeft : 0
        booking = {
          ...made,
          ruleId: rule.id,
          priority: rule.priority,
          margins: rule.margins ?? made.margins,
          retriesLeft,
        }
        bookings.push(booking)
        index(booking)
      }
      if (booking.ruleId === rule.id) wished.add(booking)
      else if (!heirs.has(booking)) heirs.set(booking, rule.id)
    }
  }

  const stays = (booking: StoredBooking): boolean => {
    if (booking.ruleId === null || wished.has(booking) || recording.has(booking.id)) return true
    if (!enabled.some(({ id }) => id === booking.ruleId)) return false
    // A rule's silence about these is no verdict: the guide lacks them, or they are past and must be accounted for.
    const unlisted = booking.event
      ? listings.events(booking.channelId).length === 0
      : !listings.channel(booking.channelId)
    return booking.vanished || unlisted || booking.override === 'keep' || bookingSpan(booking).to <= now
  }
  // A programme that a rule has booked is not let go because the broadcaster has changed its title, text or time.
  const holdIfChanged = (booking: StoredBooking, index: number): StoredBooking =>
    stays(booking) || booking.override || isDeepStrictEqual(booking.event, previous[index]?.event)
      ? booking
      : { ...booking, override: 'keep' }
  const keepOrHandOn = (booking: StoredBooking, index: number): StoredBooking[] => {
    const held = holdIfChanged(booking, index)
    const ruleId = heirs.get(booking)
    return stays(held) ? [held] : ruleId === undefined ? [] : [{ ...booking, ruleId }]
  }
  return followLinks(bookings.flatMap(keepOrHandOn), situation).sort((a, b) => a.start - b.start)
}
