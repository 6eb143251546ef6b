import type { PlannedBooking, Placement } from '@shared/booking'
import { eventSpan, type TimedEvent } from '@shared/event'
import { MINUTE } from '@shared/time'

export const at = (iso: string) => Date.parse(iso)

export function event(start: number, minutes: number, more: Partial<TimedEvent> = {}): TimedEvent {
  return {
    eventId: Math.floor(start / MINUTE) % 0x10000,
    start,
    duration: minutes * 60,
    title: 'Programme',
    summary: '',
    description: '',
    items: [],
    genres: [],
    badges: [],
    minimumAge: null,
    scrambled: false,
    pdc: null,
    programmeCrid: null,
    seriesCrid: null,
    ...more,
  }
}

export function booking(
  booked: TimedEvent,
  placement: Partial<Placement> = {},
  more: Partial<PlannedBooking> = {},
): PlannedBooking {
  const programme = placement.programme ?? eventSpan(booked)
  return {
    id: `booking-${booked.eventId}`,
    channelId: 'one',
    channelName: 'One',
    title: booked.title,
    start: booked.start,
    duration: booked.duration,
    event: booked,
    margins: null,
    priority: 'normal',
    ruleId: null,
    vanished: false,
    activity: 'waiting',
    recordingId: null,
    placement: {
      outcome: 'whole',
      reason: null,
      tunerId: 'a',
      channelId: 'one',
      eventId: booked.eventId,
      programme,
      window: { from: programme.from - 2 * MINUTE, to: programme.to + 10 * MINUTE },
      ...placement,
    },
    ...more,
  }
}
