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
import { checkRule, prepareMatches } from './rule-matching'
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

export interface ScheduleFiles {
  bookings: StateFile<{ bookings: StoredBooking[] }>
  rules: StateFile<{ rules: Rule[] }>
  history: StateFile<{ airings: PastAiring[] }>
}

export async function openScheduleFiles(folder: string, report: Report): Promise<ScheduleFiles> {
  return {
    bookings: await StateFile.open(join(folder, 'bookings.json'), BOOKINGS_FORMAT, { bookings: [] }, report),
    rules: await StateFile.open(join(folder, 'rules.json'), RULES_FORMAT, { rules: [] }, report),
    history: await StateFile.open(join(folder, 'history.json'), HISTORY_FORMAT, { airings: [] }, report),
  }
}

/** The user's bookings and rules, what has been recorded, and the plan that follows from them. */
export class Schedule {
  /** By start time. The same array until something in it changes. */
  plan: readonly PlacedBooking[] = []

  constructor(
    private readonly files: ScheduleFiles,
    private readonly surroundings: Surroundings,
  ) {}

  get rules(): Rule[] {
    return this.files.rules.value.rules
  }

  private get bookings(): StoredBooking[] {
    return this.files.bookings.value.bookings
  }

  situation(): Situation {
    const { listings } = this.surroundings
    const history = this.files.history.value.airings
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
    this.rebook(from)
    this.place()
  }

  /** Like `refresh`, but plans only if a booking has changed. */
  followGuide(): void {
    if (this.rebook(this.bookings)) this.place()
  }

  /** Plans the bookings as they stand. */
  place(): void {
    const { bookings } = this
    const placements = placeBookings(bookings, this.situation(), this.surroundings.resources())
    const plan = bookings.map((booking) => ({ booking, placement: placements.get(booking.id)! }))
    if (!isDeepStrictEqual(plan, this.plan)) this.plan = plan
  }

  /** Does the rules' reading of a new guide in turns, so that the next `refresh` holds nothing up. */
  prepare(): Promise<void> {
    const enabled = this.rules.filter((rule) => rule.enabled)
    return prepareMatches(enabled, this.surroundings.listings)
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
    const rule = { ...draft, id: id ?? randomUUID() }
    await prepareMatches([rule], this.surroundings.listings)
    const previous = this.rules.find((other) => other.id === id)
    if (id !== null && !previous) throw new UserError('rule.unknown')
    const rules = previous ? this.rules.map((other) => (other === previous ? rule : other)) : [...this.rules, rule]
    await this.files.rules.set({ rules })
    const inherit = (booking: StoredBooking): StoredBooking => ({
      ...booking,
      priority: rule.priority === previous?.priority ? booking.priority : rule.priority,
      margins: isDeepStrictEqual(rule.margins, previous?.margins) ? booking.margins : rule.margins,
    })
    await this.commit(this.bookings.map((booking) => (booking.ruleId === rule.id ? inherit(booking) : booking)))
    return rule
  }

  async removeRule(id: string): Promise<void> {
    await this.files.rules.set({ rules: this.rules.filter((rule) => rule.id !== id) })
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
    await Promise.all([this.files.bookings, this.files.rules, this.files.history].map((file) => file.settled()))
  }

  /** Returns whether any booking has changed. */
  private rebook(from: StoredBooking[]): boolean {
    const bookings = refreshBookings(from, this.situation())
    const changed = !isDeepStrictEqual(bookings, this.bookings)
    if (changed) this.files.bookings.setSoon({ bookings })
    return changed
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
    this.files.history.setSoon({
      airings: [...kept, { channelId, title, start, duration, episode }].slice(-LONGEST_HISTORY),
    })
  }

  private without(id: string): StoredBooking[] {
    return this.bookings.filter((booking) => booking.id !== id)
  }

  /** The change holds even if it cannot be saved, so that a full disk does not also cost the programme. */
  private async commit(bookings: StoredBooking[]): Promise<void> {
    this.refresh(bookings)
    await this.files.bookings.set(this.files.bookings.value)
  }
}
