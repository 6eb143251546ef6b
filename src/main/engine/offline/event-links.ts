import type { Channel } from '@shared/channel'
import { serviceKey } from '@shared/service'
import type { Instant, Span } from '@shared/time'
import type { RecorderOptions } from '../../recording/recorder'
import { refreshBookings } from '../../schedule/refresh-bookings'
import { bookingSpan, eventBooking, type StoredBooking } from '../../schedule/stored'
import { ChannelListings } from '../channel-listings'
import type { Survey } from './survey'

/** A programme, or a part of one, on one service. */
export interface Leg {
  booking: StoredBooking
  announced: Span
  channel: Channel | null
}

/** Where, within one multiplex, ISDB's links say that a programme moves or goes on. */
export class EventLinks {
  private readonly listings: ChannelListings

  /** `survey` must be listening to the multiplex that is recorded. */
  constructor(private readonly survey: Survey) {
    this.listings = new ChannelListings(survey.guide)
  }

  /** Null for a timer, which has no links. */
  book({ subject, trigger: { wanted } }: RecorderOptions): StoredBooking | null {
    const channel = { ...subject.channel, service: subject.service } as Channel
    return wanted && { ...eventBooking(channel, wanted.event, []), rivals: wanted.rivals }
  }

  /** `recording` has the ids of the bookings that have a file. */
  follow(previous: StoredBooking[], recording: ReadonlySet<string>, now: Instant): Leg[] {
    const { survey, listings } = this
    const services = (survey.multiplex.programs() ?? []).map(({ serviceId }) => survey.service(serviceId))
    listings.setChannels(
      services.map((info) => ({
        ...info,
        id: serviceKey(info.service),
        name: info.name || `${info.service.serviceId}`,
      })),
    )
    return refreshBookings(previous, { listings, rules: [], history: [], recording, now }).map((booking) => ({
      booking,
      announced: bookingSpan(booking),
      channel: listings.channel(booking.channelId),
    }))
  }
}
