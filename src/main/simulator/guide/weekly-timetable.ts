import { DAY, type Instant, type Span } from '@shared/time'
import { cycle, hash, modulo } from '../arithmetic'
import type { OnAir, Programme, Timetable } from './programme'
import type { Show } from './show'

interface Repeat {
  repeats: Show
}

/** Shows the latest edition once more. */
export function again(show: Show): Repeat {
  return { repeats: show }
}

/** A list takes turns by the day of the week. */
type Entry = Show | Repeat | Show[]

/** By the local hour at which each begins, from 6 up to 30. The entries go round until the next daypart. */
type Dayparts = Record<number, Entry[]>

export interface Plan {
  daily: Dayparts
  /** Replaces some dayparts on Saturday and Sunday. */
  weekend?: Dayparts
}

interface Slot {
  /** Minutes after local midnight. */
  minute: number
  show: Show
  /** Which of the show's first showings in the week it carries; -1 is the last of the week before. */
  edition: number
}

const DAY_BEGINS = 6
const DAY_ENDS = DAY_BEGINS + 24
const SATURDAY = 5
/** Days count from a Monday. */
const ORIGIN = { year: 2024, month: 0, day: 1 }
const IDS_PER_DAY = 100
const DAYS_UNTIL_IDS_RETURN = 600

function layOutDay(dayparts: Dayparts, weekday: number, firstShowings: Map<Show, number>): Slot[] {
  const hours = Object.keys(dayparts).map(Number)
  const slots: Slot[] = []
  for (const [part, hour] of hours.entries()) {
    const end = (hours[part + 1] ?? DAY_ENDS) * 60
    for (let minute = hour * 60, index = 0; ; index++) {
      const entry = cycle(dayparts[hour]!, index)
      const chosen = Array.isArray(entry) ? cycle(entry, weekday) : entry
      const show = 'repeats' in chosen ? chosen.repeats : chosen
      // Where little of a programme would fit, the one before it runs to the end of the daypart.
      if (index > 0 && end - minute < show.minutes * 0.6) break
      if (show === chosen) firstShowings.set(show, (firstShowings.get(show) ?? 0) + 1)
      slots.push({ minute, show, edition: (firstShowings.get(show) ?? 0) - 1 })
      minute += show.minutes
    }
  }
  return slots
}

function localInstant(day: number, minute: number): Instant {
  return new Date(ORIGIN.year, ORIGIN.month, ORIGIN.day + day, 0, minute).getTime()
}

/** A channel that keeps to the same plan every week, in the computer's time zone, and is always on time. */
export function weeklyTimetable(name: string, plan: Plan): Timetable {
  const perWeek = new Map<Show, number>()
  const week = Array.from({ length: 7 }, (_, weekday) =>
    layOutDay({ ...plan.daily, ...(weekday >= SATURDAY && plan.weekend) }, weekday, perWeek),
  )
  // Channels that share a show are at different points in it.
  const headStart = hash(name) % 1000

  /** Builds only the programmes whose times pass the test, on the days around the span. */
  function around({ from, to }: Span, wanted: (announced: Span) => boolean): Programme[] {
    const dayOf = (instant: Instant): number => Math.floor((instant - localInstant(0, 0)) / DAY)
    const programmes: Programme[] = []
    for (let day = dayOf(from) - 1; day <= dayOf(to) + 1; day++) {
      const slots = cycle(week, day)
      let start = localInstant(day, DAY_BEGINS * 60)
      for (const [index, { show, edition }] of slots.entries()) {
        const announced = { from: start, to: localInstant(day, slots[index + 1]?.minute ?? DAY_ENDS * 60) }
        // The hour that summer time skips has no programmes.
        if (announced.to <= start) continue
        start = announced.to
        if (!wanted(announced)) continue
        const content = show.edition(headStart + Math.floor(day / 7) * (perWeek.get(show) ?? 1) + edition)
        const eventId = modulo(day, DAYS_UNTIL_IDS_RETURN) * IDS_PER_DAY + index + 1
        programmes.push({ ...content, eventId, announced })
      }
    }
    return programmes
  }

  const at = (now: Instant): Programme => around({ from: now, to: now }, ({ from, to }) => from <= now && now < to)[0]!
  let latest: OnAir | undefined

  return {
    schedule: (span) => around(span, ({ from }) => from >= span.from && from < span.to),
    onAir(now) {
      if (!latest || now < latest.present.announced.from || now >= latest.present.announced.to) {
        const present = at(now)
        latest = { present, following: at(present.announced.to), followingStatus: 'notRunning' }
      }
      return latest
    },
  }
}
