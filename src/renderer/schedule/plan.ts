import type { PlannedBooking } from '@shared/booking'
import { HOUR, type Instant, type Span } from '@shared/time'
import { startOfDay } from '../time/local-days'

export interface Lane {
  tunerId: string
  bookings: PlannedBooking[]
}

export interface PlannedDay {
  day: Instant
  /** Whole local hours that hold all the day's windows. */
  hours: Span
  lanes: Lane[]
}

const MOST_HOUR_MARKS = 6

function groupBy<Key, Item>(items: readonly Item[], keyOf: (item: Item) => Key): [Key, Item[]][] {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const group = groups.get(keyOf(item))
    if (group) group.push(item)
    else groups.set(keyOf(item), [item])
  }
  return [...groups]
}

function hoursAround(day: Instant, windows: Span[]): Span {
  const hour = (instant: Instant, round: (hours: number) => number): Instant =>
    day + round((instant - day) / HOUR) * HOUR
  return {
    from: hour(Math.min(...windows.map(({ from }) => from)), Math.floor),
    to: hour(Math.max(...windows.map(({ to }) => to)), Math.ceil),
  }
}

/** What will be recorded, by the local day on which it will air and then by tuner. */
export function planByDay(bookings: readonly PlannedBooking[], tunerOrder: readonly string[]): PlannedDay[] {
  const placed = bookings
    .filter(({ placement }) => placement.tunerId !== null)
    .sort((a, b) => a.placement.programme.from - b.placement.programme.from)
  return groupBy(placed, ({ placement }) => startOfDay(placement.programme.from)).map(([day, ofDay]) => ({
    day,
    hours: hoursAround(
      day,
      ofDay.map(({ placement }) => placement.window),
    ),
    lanes: groupBy(ofDay, ({ placement }) => placement.tunerId ?? '')
      .map(([tunerId, bookings]) => ({ tunerId, bookings }))
      .sort((a, b) => tunerOrder.indexOf(a.tunerId) - tunerOrder.indexOf(b.tunerId)),
  }))
}

export function hourMarks({ from, to }: Span): Instant[] {
  const step = Math.ceil((to - from) / HOUR / MOST_HOUR_MARKS) * HOUR
  // The last mark needs room for its label.
  return Array.from({ length: Math.floor((to - from) / step) }, (_, index) => from + index * step)
}
