import type { PlannedBooking } from '@shared/booking'
import type { TimedEvent } from '@shared/event'
import { HOUR, type Instant } from '@shared/time'

export type Mark = 'booked' | 'series' | 'watching' | 'recording' | 'conflict' | 'moved' | 'shortened' | 'skipped'

export function markOf({ activity, placement, ruleId }: PlannedBooking): Mark {
  if (activity === 'recording') return 'recording'
  if (placement.outcome !== 'whole') return placement.outcome
  if (activity === 'watching') return 'watching'
  return ruleId === null ? 'booked' : 'series'
}

export interface EventBooking {
  booking: PlannedBooking
  mark: Mark
}

/** Broadcasters reuse event ids, so one counts only near the booked time. */
const SAME_EVENT_WITHIN = 6 * HOUR

/** Finds the booking behind an event of the guide: the one that was booked, or the airing that it moved to. */
export class BookingIndex {
  private readonly entries = new Map<string, (EventBooking & { start: Instant })[]>()

  constructor(bookings: readonly PlannedBooking[]) {
    for (const booking of bookings) {
      const { placement, event } = booking
      const mark = markOf(booking)
      const moved = placement.outcome === 'moved'
      if (event) this.add(booking.channelId, event.eventId, booking.start, booking, moved ? 'moved' : mark)
      if (moved && placement.eventId !== null) {
        const markThere = markOf({ ...booking, placement: { ...placement, outcome: 'whole' } })
        this.add(placement.channelId, placement.eventId, placement.programme.from, booking, markThere)
      }
    }
  }

  find(channelId: string, event: Pick<TimedEvent, 'eventId' | 'start'>): EventBooking | undefined {
    const entries = this.entries.get(`${channelId}/${event.eventId}`) ?? []
    const near = entries.filter(({ start }) => Math.abs(start - event.start) < SAME_EVENT_WITHIN)
    // A repeat that a rule skips may be the very airing that another booking moved to.
    return near.find(({ mark }) => mark !== 'skipped') ?? near[0]
  }

  private add(channelId: string, eventId: number, start: Instant, booking: PlannedBooking, mark: Mark): void {
    const key = `${channelId}/${eventId}`
    this.entries.set(key, [...(this.entries.get(key) ?? []), { booking, mark, start }])
  }
}
