import type { Channel } from '@shared/channel'
import { eventSpan, isTimed, type GuideEvent, type TimedEvent } from '@shared/event'
import { isLinkedService, type EventLink } from '@shared/event-links'
import { memoise } from '@shared/memoise'
import { DAY, MINUTE, type Instant } from '@shared/time'
import type { Airing, Listings } from './listings'
import { ASSUMED_LENGTH, provisionalEvent } from './provisional-event'
import { airingFields, bookingSpan, eventBooking, type StoredBooking } from './stored'

interface Circumstances {
  listings: Listings
  /** The ids of the bookings that are being recorded. */
  recording: ReadonlySet<string>
  now: Instant
}

function listedAs(eventId: number, near: Instant, listed: readonly GuideEvent[]): GuideEvent | undefined {
  return listed.find((event) => event.eventId === eventId && Math.abs((event.start ?? near) - near) < DAY / 2)
}

/** The guide's latest word on a booking's event, even if its times have become unknown. */
function latestEvent({ event, channelId }: StoredBooking, listings: Listings): GuideEvent | undefined {
  return event ? listedAs(event.eventId, event.start, listings.events(channelId)) : undefined
}

function linkedChannel(link: EventLink, listings: Listings): Channel | undefined {
  return listings.channels().find(({ service }) => isLinkedService(link, service))
}

/** When the programme leaves its service. An end that is unknown or overdue is expected within minutes. */
function handOverTime(source: StoredBooking, { listings, now }: Circumstances): Instant {
  const event = latestEvent(source, listings)
  const end = event && isTimed(event) ? eventSpan(event).to : -Infinity
  return end > now - MINUTE ? end : Math.ceil(now / ASSUMED_LENGTH) * ASSUMED_LENGTH
}

/** The linked event as its own guide has it; failing that, a stand-in that looks like the programme so far. */
function linkedEvent(
  link: EventLink,
  channel: Channel,
  source: TimedEvent,
  start: Instant,
  listings: Listings,
): TimedEvent {
  const listed = listedAs(link.eventId, start, listings.events(channel.id))
  const unlinked = { ...source, relayTo: undefined, movedFrom: undefined, sharedFrom: undefined }
  return provisionalEvent(listed ?? { ...unlinked, eventId: link.eventId, start: null, duration: null }, start)
}

/** The events of a channel that have moved there. */
const arrivalsIn = memoise((events: readonly GuideEvent[]) =>
  events.filter(({ movedFrom }) => movedFrom).filter(isTimed),
)

/** The event that takes the place of a booked one names it. A move that is taken back leaves only the old link. */
function findMove(
  booking: StoredBooking,
  event: TimedEvent,
  withArrivals: Channel[],
  { listings, now }: Circumstances,
): Airing | undefined {
  const service = listings.channel(booking.channelId)?.service
  const namesIt = ({ movedFrom }: TimedEvent): boolean =>
    service !== undefined && movedFrom?.eventId === event.eventId && isLinkedService(movedFrom, service)
  const back = booking.vanished ? event.movedFrom : undefined
  for (const channel of back ? listings.channels() : withArrivals) {
    const listed = listings.events(channel.id)
    const origin =
      back && isLinkedService(back, channel.service) ? listedAs(back.eventId, event.start, listed) : undefined
    const found = arrivalsIn(listed).find(namesIt) ?? origin
    if (found && isTimed(found) && eventSpan(found).to > now) return { channel, event: found }
  }
  return undefined
}

/** One pass over the bookings. It replaces those that it changes, and never changes one in place. */
class LinkFollower {
  private readonly bookings: Map<string, StoredBooking>
  private readonly withArrivals: Channel[]

  constructor(
    bookings: readonly StoredBooking[],
    private readonly circumstances: Circumstances,
  ) {
    this.bookings = new Map(bookings.map((booking) => [booking.id, booking]))
    const { listings } = circumstances
    this.withArrivals = listings.channels().filter(({ id }) => arrivalsIn(listings.events(id)).length > 0)
  }

  run(): StoredBooking[] {
    for (const id of [...this.bookings.keys()]) {
      const booking = this.bookings.get(id)
      if (booking?.event && booking.override !== 'skip') this.follow(booking, booking.event)
    }
    return [...this.bookings.values()]
  }

  private follow(booking: StoredBooking, event: TimedEvent): void {
    const { listings, recording } = this.circumstances
    if (event.provisional) this.retime(booking, event)
    const move = findMove(booking, event, this.withArrivals, this.circumstances)
    if (!recording.has(booking.id)) {
      if (move) this.move(booking, move)
      return
    }
    const latest = latestEvent(booking, listings)
    const link = move ? { ...move.channel.service, eventId: move.event.eventId } : latest?.relayTo
    if (link) this.handOver(booking, event, link, move?.event)
    else if (latest && booking.onward) this.withdraw(booking)
  }

  private change(id: string, change: Partial<StoredBooking>): void {
    this.bookings.set(id, { ...this.bookings.get(id)!, ...change })
  }

  private isBooked(channel: Channel, { eventId }: TimedEvent): boolean {
    return [...this.bookings.values()].some((one) => one.channelId === channel.id && one.event?.eventId === eventId)
  }

  /** A stand-in takes what its guide has come to know, and otherwise starts when the part before it ends. */
  private retime(booking: StoredBooking, event: TimedEvent): void {
    const { listings } = this.circumstances
    const source = this.bookings.get(booking.cameFrom?.bookingId ?? '')
    const expected = source ? handOverTime(source, this.circumstances) : event.start
    const listed = latestEvent(booking, listings)
    const timed = provisionalEvent(listed ?? { ...event, start: null }, expected)
    const isSame = timed.start === event.start && timed.duration === event.duration
    const { start, duration } = timed
    this.change(booking.id, isSame ? { vanished: false } : { event: timed, start, duration, vanished: false })
  }

  private move(booking: StoredBooking, { channel, event }: Airing): void {
    if (this.isBooked(channel, event)) return void this.bookings.delete(booking.id)
    this.change(booking.id, {
      ...airingFields(channel, event, this.circumstances.listings.events(channel.id)),
      rivals: [],
      override: 'keep',
      cameFrom: { how: 'move', channelName: booking.channelName, bookingId: booking.id },
    })
  }

  /** Books the rest of the programme, once for each link, so that a user can cancel it. */
  private handOver(booking: StoredBooking, event: TimedEvent, link: EventLink, moved: TimedEvent | undefined): void {
    const { listings, now } = this.circumstances
    const { originalNetworkId, serviceId, eventId } = link
    const channel = linkedChannel(link, listings)
    const channelName = channel?.name ?? null
    const known = booking.onward
    const sameLink = known?.link.eventId === eventId && isLinkedService(known.link, link)
    if (sameLink && (known.channelName !== null || !channel)) return
    this.withdraw(booking)
    this.change(booking.id, { onward: { link: { originalNetworkId, serviceId, eventId }, channelName } })
    if (!channel) return

    const next = moved ?? linkedEvent(link, channel, event, handOverTime(booking, this.circumstances), listings)
    if (this.isBooked(channel, next) || (!next.provisional && eventSpan(next).to <= now)) return
    const followOn: StoredBooking = {
      ...eventBooking(channel, next, listings.events(channel.id)),
      margins: booking.margins,
      priority: booking.priority,
      retriesLeft: 0,
      cameFrom: { how: moved ? 'move' : 'relay', channelName: booking.channelName, bookingId: booking.id },
    }
    this.bookings.set(followOn.id, followOn)
  }

  /** A relay that is called off in good time, as when a match ends after all, takes its booking with it. */
  private withdraw(source: StoredBooking): void {
    const { recording, now } = this.circumstances
    if (now >= bookingSpan(source).to) return
    for (const { id, cameFrom, start } of this.bookings.values()) {
      if (id === source.id || cameFrom?.bookingId !== source.id || recording.has(id) || now >= start) continue
      this.bookings.delete(id)
      this.change(source.id, { onward: undefined })
    }
  }
}

/**
 * Follows ISDB's event groups (ARIB STD-B10 part 2 §6.2.34). A booking moves with its event. One that is being recorded
 * gets a follow-on booking on the service that the programme goes on in, whose margin covers the hand-over.
 */
export function followLinks(bookings: readonly StoredBooking[], circumstances: Circumstances): StoredBooking[] {
  return new LinkFollower(bookings, circumstances).run()
}
