import { PRIORITIES, type Margins, type Placement } from '@shared/booking'
import type { Channel } from '@shared/channel'
import { foldText } from '@shared/fold-text'
import { message, type Message } from '@shared/messages'
import { lengthOfTime } from '@shared/messages/length'
import { SECOND, type Span } from '@shared/time'
import type { MultiplexTarget } from '../sources/reception'
import { otherAirings } from './episodes'
import { programmeSpan } from './identity'
import { channelsShowing } from './listings'
import { plan, type Assignment, type Option, type PlannerTuner } from './planner'
import type { Situation } from './refresh-bookings'
import { findSkipped } from './repeats'
import { bookingSpan, type StoredBooking } from './stored'

/** Each one multiplies the planner's search. */
const MOST_OTHER_AIRINGS = 6
const MOST_NAMED_BLOCKERS = 4

export interface Resources {
  tuners: PlannerTuner[]
  multiplexOf(channelId: string): MultiplexTarget | null
  /** The tuner that a booking is being recorded with. */
  tunerInUse(bookingId: string): string | null
  margins: Margins
}

interface Candidate extends Pick<Placement, 'channelId' | 'eventId' | 'programme' | 'window'> {
  channelName: string
}

function padded({ from, to }: Span, { before, after }: Margins): Span {
  return { from: from - before * SECOND, to: to + after * SECOND }
}

function ownAiring(booking: StoredBooking, resources: Resources): Candidate {
  const { channelId, channelName } = booking
  const programme = bookingSpan(booking)
  const window = padded(programme, booking.margins ?? resources.margins)
  return { channelId, channelName, eventId: booking.event?.eventId ?? null, programme, window }
}

function alternatives(
  booking: StoredBooking,
  { listings, recording, now }: Situation,
  resources: Resources,
  showing: Map<string, Channel[]>,
): Candidate[] {
  if (!booking.event || recording.has(booking.id)) return []
  return otherAirings(booking.channelId, booking.event, listings, now, showing.get(foldText(booking.event.title)))
    .slice(0, MOST_OTHER_AIRINGS)
    .map(({ channel, event }) => {
      const programme = programmeSpan(event, listings.events(channel.id))
      const window = padded(programme, booking.margins ?? resources.margins)
      return { channelId: channel.id, channelName: channel.name, eventId: event.eventId, programme, window }
    })
}

function toOption(candidate: Candidate, bookingId: string, { now }: Situation, resources: Resources): Option {
  const target = resources.multiplexOf(candidate.channelId)
  const inUse = resources.tuners.find(({ id }) => id === resources.tunerInUse(bookingId))
  const ahead = ({ from, to }: Span): Span => ({ from: Math.max(from, now), to: Math.max(to, now) })
  return {
    multiplexId: target?.id ?? '',
    // Moving a running recording to another tuner would tear a gap in it.
    tunerId: inUse?.id,
    sourceIds: inUse ? [inUse.sourceId] : (target?.routes.map(({ sourceId }) => sourceId) ?? []),
    programme: ahead(candidate.programme),
    window: ahead(candidate.window),
  }
}

interface Row {
  booking: StoredBooking
  candidates: Candidate[]
  options: Option[]
  assignment: Assignment | null
}

/** A stretch of a tuner's time that is taken. */
interface Holding extends Span {
  row: Row
  sourceId: string | undefined
  multiplexId: string
}

function holdingsOf(rows: Row[], tuners: PlannerTuner[]): Holding[] {
  return rows.flatMap((row) => {
    const { assignment, options } = row
    if (!assignment) return []
    const { from, to } = assignment.window
    const sourceId = tuners.find(({ id }) => id === assignment.tunerId)?.sourceId
    return { from, to, row, sourceId, multiplexId: options[assignment.option]!.multiplexId }
  })
}

/** The titles that hold the tuners which the row's own airing could have used. */
function blockers(row: Row, { from, to }: Span, holdings: Holding[]): string {
  const own = row.options[0]!
  const titles = new Set<string>()
  for (const held of holdings) {
    if (held.from >= to || held.to <= from || held.row === row || held.multiplexId === own.multiplexId) continue
    if (own.sourceIds.includes(held.sourceId ?? '')) titles.add(`“${held.row.booking.title}”`)
    if (titles.size === MOST_NAMED_BLOCKERS) break
  }
  return [...titles].join(', ')
}

function placed(
  { channelId, eventId, programme, window }: Candidate,
  outcome: Placement['outcome'],
  reason: Message | null,
  tunerId: string | null = null,
): Placement {
  return { outcome, reason, tunerId, channelId, eventId, programme, window }
}

function describe(row: Row, holdings: Holding[]): Placement {
  const { assignment, candidates, options } = row
  const own = candidates[0]!
  const whyNot = (span: Span): Message => {
    if (options[0]!.sourceIds.length === 0) return message('plan.notReceived', { channel: own.channelName })
    const others = blockers(row, span, holdings)
    return others ? message('plan.tunersBusy', { others }) : message('plan.tunersNeeded')
  }
  if (!assignment) return placed(own, 'conflict', whyNot(own.programme))

  const chosen = candidates[assignment.option]!
  const asked = options[assignment.option]!.window
  const window = {
    from: assignment.window.from > asked.from ? assignment.window.from : chosen.window.from,
    to: assignment.window.to < asked.to ? assignment.window.to : chosen.window.to,
  }
  if (assignment.option > 0) {
    const time = { instant: chosen.programme.from, show: 'date' } as const
    const reason = message('plan.moved', { channel: chosen.channelName, time, cause: whyNot(own.window) })
    return placed({ ...chosen, window }, 'moved', reason, assignment.tunerId)
  }
  if (window.from === own.window.from && window.to === own.window.to)
    return placed(own, 'whole', null, assignment.tunerId)
  const before = lengthOfTime(Math.max(0, own.programme.from - window.from) / SECOND)
  const after = lengthOfTime(Math.max(0, window.to - own.programme.to) / SECOND)
  const reason = message('plan.shortened', { before, after, cause: whyNot(own.window) })
  return placed({ ...own, window }, 'shortened', reason, assignment.tunerId)
}

/** Says for every booking where and when it will be recorded, or why not. The bookings come by start time. */
export function placeBookings(
  bookings: readonly StoredBooking[],
  situation: Situation,
  resources: Resources,
): Map<string, Placement> {
  const skipped = findSkipped(bookings, situation)
  const precedence = (booking: StoredBooking): number =>
    PRIORITIES.indexOf(booking.priority) * 4 +
    Number(situation.recording.has(booking.id)) * 2 +
    Number(booking.ruleId === null)
  const wanted = bookings.filter(({ id }) => !skipped.has(id)).sort((a, b) => precedence(b) - precedence(a))

  const solve = (showing: Map<string, Channel[]> | null): Row[] => {
    const rows = wanted.map((booking) => {
      const others = showing ? alternatives(booking, situation, resources, showing) : []
      const candidates = [ownAiring(booking, resources), ...others]
      return { booking, candidates, options: candidates.map((one) => toOption(one, booking.id, situation, resources)) }
    })
    const assignments = plan(
      rows.map(({ options }) => options),
      resources.tuners,
    )
    return rows.map((row, index) => ({ ...row, assignment: assignments[index] ?? null }))
  }
  const isWhole = ({ assignment, options: [own] }: Row): boolean =>
    assignment?.window.from === own!.window.from && assignment.window.to === own!.window.to

  // Looking for other airings reads the whole guide, and most days need none.
  let rows = solve(null)
  if (!rows.every(isWhole)) {
    const titles = new Set(wanted.flatMap(({ event }) => (event ? [foldText(event.title)] : [])))
    rows = solve(channelsShowing(titles, situation.listings))
  }
  const holdings = holdingsOf(rows, resources.tuners)
  const placements = new Map(rows.map((row) => [row.booking.id, describe(row, holdings)]))
  for (const booking of bookings) {
    const reason = skipped.get(booking.id)
    if (reason) placements.set(booking.id, placed(ownAiring(booking, resources), 'skipped', reason))
  }
  return placements
}
