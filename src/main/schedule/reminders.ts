import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { RequestInput } from '@shared/contract'
import type { Reminder } from '@shared/contract/reminders'
import { eventSpan, isTimed, type GuideEvent } from '@shared/event'
import { message, UserError, type Message } from '@shared/messages'
import { HOUR, MINUTE, type Instant } from '@shared/time'
import { z } from 'zod'
import { timedEventSchema } from '../guide/event-schema'
import { StateFile, type Report } from '../storage/state-file'
import { findProgramme, want } from './identity'
import type { Listings } from './listings'

const LEAD = 2 * MINUTE
/** A programme that is put back until its start is this far away is announced again. */
const POSTPONED = 5 * MINUTE
const MOST_REMINDERS = 500

const storedSchema = z.object({
  id: z.string(),
  channelId: z.string(),
  channelName: z.string(),
  event: timedEventSchema,
  rivals: z.array(z.number()),
  vanished: z.boolean(),
  due: z.boolean(),
})
type Stored = z.infer<typeof storedSchema>

function announce({ event, channelName, vanished }: Reminder, now: Instant): Message {
  const key = vanished ? 'reminder.vanished' : event.start > now ? 'reminder.soon' : 'reminder.started'
  return message(key, { title: event.title, channel: channelName, start: { instant: event.start, show: 'minute' } })
}

/** Programmes that the user wants to be told of. They follow the guide as bookings do, and last until they end. */
export class Reminders {
  /** The listing in which each was last looked for. */
  private readonly lookedIn = new WeakMap<Stored, readonly GuideEvent[]>()

  private constructor(
    private readonly file: StateFile<{ reminders: Stored[] }>,
    private readonly listings: Listings,
  ) {}

  static async open(folder: string, listings: Listings, report: Report): Promise<Reminders> {
    const format = { version: 1, schema: z.object({ reminders: z.array(storedSchema) }) }
    return new Reminders(
      await StateFile.open(join(folder, 'reminders.json'), format, { reminders: [] }, report),
      listings,
    )
  }

  get list(): Stored[] {
    return this.file.value.reminders
  }

  async add({ channelId, eventId, start }: RequestInput<'reminders.add'>, now: Instant): Promise<void> {
    const channel = this.listings.channel(channelId)
    const listed = this.listings.events(channelId)
    // The window's copy of the guide may be a moment behind a change of time.
    const event = listed
      .filter(isTimed)
      .find((one) => one.eventId === eventId && Math.abs(one.start - start) < 3 * HOUR)
    if (!channel || !event) throw new UserError('reminder.notListed')
    if (event.start <= now) throw new UserError('reminder.tooLate', { title: event.title })
    const isIt = (other: Stored): boolean =>
      other.channelId === channel.id && other.event.eventId === eventId && other.event.start === event.start
    if (this.list.some(isIt)) return
    if (this.list.length >= MOST_REMINDERS) throw new UserError('reminder.tooMany', { most: MOST_REMINDERS })
    const where = { channelId: channel.id, channelName: channel.name }
    const added = { id: randomUUID(), ...where, ...want(event, listed), vanished: false, due: false }
    await this.file.set(inOrder([...this.list, added]))
  }

  remove(id: string): Promise<void> {
    return this.file.set(inOrder(this.list.filter((reminder) => reminder.id !== id)))
  }

  /** Gives what the user is to be told now. Nothing is said of a programme that ended while NowNext was not running. */
  review(now: Instant): Message[] {
    const news: Message[] = []
    const next = this.list
      .map((reminder) => this.follow(reminder))
      .filter(({ event }) => eventSpan(event).to > now)
      .map((reminder) => {
        const due = reminder.event.start - now <= (reminder.due ? POSTPONED : LEAD)
        if (due && !reminder.due) news.push(announce(reminder, now))
        return due === reminder.due ? reminder : { ...reminder, due }
      })
    if (this.list.some((reminder, index) => reminder !== next[index])) this.file.setSoon(inOrder(next))
    return news
  }

  settled(): Promise<void> {
    return this.file.settled()
  }

  private follow(reminder: Stored): Stored {
    const listed = this.listings.events(reminder.channelId)
    // An empty listing is a guide that has yet to arrive.
    if (listed.length === 0 || this.lookedIn.get(reminder) === listed) return reminder
    this.lookedIn.set(reminder, listed)
    const found = findProgramme(reminder, listed)
    const followed = {
      ...reminder,
      ...(found && want(found, listed)),
      channelId: this.listings.channel(reminder.channelId)?.id ?? reminder.channelId,
      vanished: found === null,
    }
    return isDeepStrictEqual(followed, reminder) ? reminder : followed
  }
}

function inOrder(reminders: Stored[]): { reminders: Stored[] } {
  return { reminders: reminders.sort((a, b) => a.event.start - b.event.start) }
}
