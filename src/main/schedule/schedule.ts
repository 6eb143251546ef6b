import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { Placement } from '@shared/booking'
import { isTimed } from '@shared/event'
import { UserError } from '@shared/messages'
import type { RecordingOutcome } from '@shared/recording'
import type { Rule, RuleDraft } from '@shared/rule'
import { DAY, type Instant } from '@shared/time'
import { StateFile, type Report } from '../storage/state-file'
import { episodeOf, otherAirings } from './episodes'
import type { Listings } from './listings'
import { placeBookings, type Resources } from './place-bookings'
import { refreshBookings, type Situation } from './refresh-bookings'
import { checkRule } from './rule-matching'
import {
  BOOKINGS_FORMAT,
  eventBooking,
  HISTORY_FORMAT,
  isSameAiring,
  RULES_FORMAT,
  type PastAiring,
  type StoredBooking,
} from './stored'

/** Years of daily viewing. Past it, the oldest episodes are forgotten. */
const LONGEST_HISTORY = 20_000

export interface Surroundings {
  listings: Listings
  now(): Instant
  /** The ids of the bookings that are being recorded. */
  recording(): ReadonlySet<string>
  resources(): Resources
}

export interface PlacedBooking {
  booking: StoredBooking
  placement: Placement
}

/** The user's bookings and rules, what has been recorded, and the plan that follows from them. */
export class Schedule {
  /** By start time. The same array until something in it changes. */
  plan: readonly PlacedBooking[] = []

  private constructor(
    private readonly bookingsFile: StateFile<{ bookings: StoredBooking[] }>,
    private readonly rulesFile: StateFile<{ rules: Rule[] }>,
    private readonly historyFile: StateFile<{ airings: PastAiring[] }>,
    private readonly surroundings: Surroundings,
  ) {}

  static async open(folder: string, surroundings: Surroundings, report: Report): Promise<Schedule> {
    return new Schedule(
      await StateFile.open(join(folder, 'bookings.json'), BOOKINGS_FORMAT, { bookings: [] }, report),
      await StateFile.open(join(folder, 'rules.json'), RULES_FORMAT, { rules: [] }, report),
      await StateFile.open(join(folder, 'history.json'), HISTORY_FORMAT, { airings: [] }, report),
      surroundings,
    )
  }

  get rules(): Rule[] {
    return this.rulesFile.value.rules
  }

  private get bookings(): StoredBooking[] {
    return this.bookingsFile.value.bookings
  }

  situation(): Situation {
    const { listings } = this.surroundings
    const history = this.historyFile.value.airings
    return {
      listings,
      rules: this.rules,
      history,
      recording: this.surroundings.recording(),
      now: this.surroundings.now(),
    }
  }

  find(id: string): PlacedBooking {
    const found = this.plan.find(({ booking }) => booking.id === id)
    if (!found) throw new UserError('booking.unknown')
    return found
  }

  /** Follows the guide, applies the rules and plans. */
  refresh(from: StoredBooking[] = this.bookings): void {
    const situation = this.situation()
    const bookings = refreshBookings(from, situation)
    if (!isDeepStrictEqual(bookings, this.bookings)) this.bookingsFile.setSoon({ bookings })
    const placements = placeBookings(bookings, situation, this.surroundings.resources())
    const plan = bookings.map((booking) => ({ booking, placement: placements.get(booking.id)! }))
    if (!isDeepStrictEqual(plan, this.plan)) this.plan = plan
  }

  /** Returns the booking's id. An airing that is booked already is not booked twice. */
  async add(booking: StoredBooking): Promise<string> {
    const twin = booking.event ? this.bookings.find((other) => other.event && isSameAiring(other, booking)) : undefined
    if (twin) await this.change(twin.id, { override: 'keep' })
    else await this.commit([...this.bookings, booking])
    return (twin ?? booking).id
  }

  async change(id: string, change: Partial<StoredBooking>): Promise<void> {
    this.find(id)
    await this.commit(this.bookings.map((booking) => (booking.id === id ? { ...booking, ...change } : booking)))
  }

  /** A rule would book its airing again, so there it is marked as skipped. */
  async cancel(id: string): Promise<void> {
    if (this.find(id).booking.ruleId !== null) await this.change(id, { override: 'skip' })
    else await this.commit(this.without(id))
  }

  async saveRule(id: string | null, draft: RuleDraft): Promise<Rule> {
    checkRule(draft)
    const previous = this.rules.find((rule) => rule.id === id)
    if (id !== null && !previous) throw new UserError('rule.unknown')
    const rule = { ...draft, id: id ?? randomUUID() }
    const rules = previous ? this.rules.map((other) => (other === previous ? rule : other)) : [...this.rules, rule]
    await this.rulesFile.set({ rules })
    const inherit = (booking: StoredBooking): StoredBooking => ({
      ...booking,
      priority: rule.priority === previous?.priority ? booking.priority : rule.priority,
      margins: isDeepStrictEqual(rule.margins, previous?.margins) ? booking.margins : rule.margins,
    })
    await this.commit(this.bookings.map((booking) => (booking.ruleId === rule.id ? inherit(booking) : booking)))
    return rule
  }

  async removeRule(id: string): Promise<void> {
    await this.rulesFile.set({ rules: this.rules.filter((rule) => rule.id !== id) })
    await this.commit(this.bookings)
  }

  /** Makes a planned move final, once the booking's own airing or the other one is at hand. */
  settleMove({ booking, placement }: PlacedBooking): void {
    const { listings } = this.surroundings
    const channel = listings.channel(placement.channelId)
    const listed = listings.events(placement.channelId)
    const { from, to } = placement.programme
    const event = listed
      .filter(isTimed)
      .find((one) => one.eventId === placement.eventId && one.start >= from && one.start < to)
    if (!channel || !event) return
    const { id, margins, priority, ruleId, retriesLeft } = booking
    const moved = {
      ...eventBooking(channel, event, listed),
      id,
      margins,
      priority,
      ruleId,
      retriesLeft,
      override: 'keep' as const,
    }
    this.remember(booking, false)
    this.refresh([...this.without(id).filter((other) => other.ruleId === null || !isSameAiring(other, moved)), moved])
  }

  /** Takes a booking off the list. `retry` books a later airing, which is returned if there is one. */
  conclude(booking: StoredBooking, outcome: RecordingOutcome | 'skipped', retry: boolean): StoredBooking | null {
    this.remember(booking, outcome === 'complete')
    const rest = this.without(booking.id)
    const later = retry ? this.laterAiring(booking) : null
    const booked = later && rest.some((other) => isSameAiring(other, later))
    this.refresh(later && !booked ? [...rest, later] : rest)
    return later
  }

  async settled(): Promise<void> {
    await Promise.all([this.bookingsFile, this.rulesFile, this.historyFile].map((file) => file.settled()))
  }

  private laterAiring(booking: StoredBooking): StoredBooking | null {
    const { listings, now } = this.situation()
    if (!booking.event || booking.retriesLeft <= 0) return null
    const airing = otherAirings(booking.channelId, booking.event, listings, now).find(({ event }) => event.start > now)
    if (!airing) return null
    const { margins, priority, ruleId } = booking
    const made = eventBooking(airing.channel, airing.event, listings.events(airing.channel.id))
    return { ...made, margins, priority, ruleId, override: 'keep', retriesLeft: booking.retriesLeft - 1 }
  }

  private remember({ channelId, title, start, duration, event }: StoredBooking, whole: boolean): void {
    const { listings, history, now } = this.situation()
    const found = whole && event ? episodeOf(event, listings.events(channelId)) : null
    const episode = found?.crid || found?.text ? found : null
    const kept = history.filter((past) => past.episode !== null || past.start > now - 2 * DAY)
    this.historyFile.setSoon({
      airings: [...kept, { channelId, title, start, duration, episode }].slice(-LONGEST_HISTORY),
    })
  }

  private without(id: string): StoredBooking[] {
    return this.bookings.filter((booking) => booking.id !== id)
  }

  /** The change holds even if it cannot be saved, so that a full disk does not also cost the programme. */
  private async commit(bookings: StoredBooking[]): Promise<void> {
    this.refresh(bookings)
    await this.bookingsFile.set(this.bookingsFile.value)
  }
}
