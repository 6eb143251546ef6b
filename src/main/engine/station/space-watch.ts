import type { ScheduleTopics } from '@shared/contract/schedule'
import { message, type Message } from '@shared/messages'
import type { Recording } from '@shared/recording'
import { DAY, overlap, SECOND, type Instant } from '@shared/time'
import type { Listings } from '../../schedule/listings'
import type { PlacedBooking } from '../../schedule/schedule'

/** Bytes a second for a channel that has not been recorded yet: generous for HD, and for radio. */
const TV_RATE = 1_500_000
const RADIO_RATE = 40_000
/** Recordings stop here, while their sidecars can still be saved. */
export const SPACE_RESERVE = 64 * 1024 * 1024
const SHORTEST_SAMPLE = 30

export interface Forecast extends Readonly<ScheduleTopics['space']> {
  /** Bytes for the next day's bookings. */
  neededSoon: number
  warning: Message | null
}

/** What the plan will take of the disk, at the rates that its channels have shown. */
export function forecastSpace(
  facts: {
    plan: readonly PlacedBooking[]
    recordings: Recording[]
    listings: Listings
    folder: string
    free: number | null
  },
  now: Instant,
): Forecast {
  const { plan, recordings, listings, folder, free } = facts
  const rates = new Map<string, number>()
  for (const { channel, size, duration } of recordings) {
    if (duration >= SHORTEST_SAMPLE && !rates.has(channel.id)) rates.set(channel.id, size / duration)
  }
  const neededUntil = (to: Instant): number =>
    plan.reduce((sum, { placement: { channelId, tunerId, window } }) => {
      const rate = rates.get(channelId) ?? (listings.channel(channelId)?.kind === 'radio' ? RADIO_RATE : TV_RATE)
      return tunerId === null ? sum : sum + (rate * overlap(window, { from: now, to })) / SECOND
    }, 0)

  const soon = neededUntil(now + DAY)
  const gigabytes = (bytes: number): string => (bytes / 1e9).toFixed(1)
  const short = free !== null && soon > 0 && soon + SPACE_RESERVE > free
  return {
    free,
    needed: Math.round(neededUntil(Infinity)),
    neededSoon: soon,
    warning: short ? message('plan.lowSpace', { folder, needed: gigabytes(soon), free: gigabytes(free) }) : null,
  }
}
