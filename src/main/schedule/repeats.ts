import { message, type Message } from '@shared/messages'
import { episodeOf, sameEpisode, type Episode } from './episodes'
import type { Situation } from './refresh-bookings'
import type { PastAiring, StoredBooking } from './stored'

/** Episodes that are recorded or booked, each with the reason it gives for passing over another airing. */
export class KnownEpisodes {
  private readonly byTitle = new Map<string, { episode: Episode; reason: Message }[]>()

  constructor(history: readonly PastAiring[]) {
    for (const { episode, start } of history) {
      if (episode) this.add(episode, message('plan.alreadyRecorded', { time: { instant: start, show: 'date' } }))
    }
  }

  add(episode: Episode, reason: Message): void {
    const known = this.byTitle.get(episode.title)
    if (known) known.push({ episode, reason })
    else this.byTitle.set(episode.title, [{ episode, reason }])
  }

  reasonToSkip(episode: Episode): Message | null {
    return this.byTitle.get(episode.title)?.find((known) => sameEpisode(known.episode, episode))?.reason ?? null
  }
}

/** Why each skipped booking is skipped, by its id. The bookings come by start time. */
export function findSkipped(bookings: readonly StoredBooking[], situation: Situation): Map<string, Message> {
  const { listings, rules, history } = situation
  const skipping = new Set(rules.filter((rule) => rule.kind !== 'timer' && rule.skipRecorded).map(({ id }) => id))
  const maySkip = ({ ruleId, override }: StoredBooking): boolean =>
    ruleId !== null && skipping.has(ruleId) && override !== 'keep'
  const known = new KnownEpisodes(history)
  let recorded: KnownEpisodes | undefined
  const skipped = new Map<string, Message>()

  // What is recorded regardless comes first, so that a rule gives way to it even if it airs later.
  for (const booking of [...bookings.filter((one) => !maySkip(one)), ...bookings.filter(maySkip)]) {
    const episode = booking.event && episodeOf(booking.event, listings.events(booking.channelId))
    // What is being recorded does not give way to an airing that is only booked.
    const rivals = situation.recording.has(booking.id) ? (recorded ??= new KnownEpisodes(history)) : known
    const repeat = episode && maySkip(booking) ? rivals.reasonToSkip(episode) : null
    const reason = booking.override === 'skip' ? message('plan.skippedByUser') : repeat
    if (reason) skipped.set(booking.id, reason)
    else if (episode && !booking.vanished) {
      const time = { instant: booking.start, show: 'date' } as const
      known.add(episode, message('plan.bookedElsewhere', { channel: booking.channelName, time }))
    }
  }
  return skipped
}
