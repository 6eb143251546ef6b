import type { Placement } from '@shared/booking'
import type { Channel } from '@shared/channel'
import type { BookingResult, scheduleRequests, ScheduleTopics } from '@shared/contract/schedule'
import { eventSpan, isTimed, type TimedEvent } from '@shared/event'
import { UserError } from '@shared/messages'
import type { Rule } from '@shared/rule'
import { HOUR, SECOND, type Instant } from '@shared/time'
import { previewRule } from '../../schedule/preview-rule'
import type { Schedule } from '../../schedule/schedule'
import { bookingSpan, eventBooking, timerBooking, type StoredBooking } from '../../schedule/stored'
import { requireWritableFolder } from '../../storage/folders'
import type { App } from '../app'
import type { Feature } from './feature'

/** Seconds of "record now" on a channel whose guide does not say what is on. */
const UNLISTED_DURATION = 2 * 3600
/** From good to bad. */
const OUTCOMES: Placement['outcome'][] = ['skipped', 'whole', 'moved', 'shortened', 'conflict']

interface EventReference {
  channelId: string
  eventId: number
  start: Instant
}

function findChannel(app: App, id: string): Channel {
  const channel = app.shown.listings.channel(id)
  if (!channel) throw new UserError('booking.unknownChannel')
  return channel
}

function findEvent(app: App, { channelId, eventId, start }: EventReference): TimedEvent {
  // The window's copy of the guide may be a moment behind a change of time.
  const isIt = (event: TimedEvent): boolean => event.eventId === eventId && Math.abs(event.start - start) < 3 * HOUR
  const event = app.shown.listings.events(findChannel(app, channelId).id).filter(isTimed).find(isIt)
  if (!event) throw new UserError('booking.unknownEvent')
  return event
}

function scheduleOf(app: App): Schedule {
  if (app.capture) throw new UserError('booking.notInCapture')
  return app.station.schedule
}

/** Makes a change that gives a booking's id, and tells what it did to the plan. */
async function withResult({ station }: App, change: () => Promise<string>): Promise<BookingResult> {
  const badness = ({ outcome }: Placement): number => OUTCOMES.indexOf(outcome)
  const before = new Map(station.schedule.plan.map(({ booking, placement }) => [booking.id, badness(placement)]))
  const id = await change()
  const affected = station.schedule.plan.filter(
    ({ booking, placement }) =>
      booking.id !== id && badness(placement) > Math.max(before.get(booking.id) ?? Infinity, 1),
  )
  return {
    booking: station.describeBooking(station.schedule.find(id)),
    affected: affected.map((placed) => station.describeBooking(placed)),
  }
}

async function book(app: App, booking: StoredBooking, captureSeconds?: number): Promise<BookingResult> {
  await requireWritableFolder(app.preferences.value.recordingsFolder)
  if (app.capture) return { booking: await app.capture.record(booking, captureSeconds), affected: [] }
  const now = app.station.clock.now()
  if (bookingSpan(booking).to <= now) throw new UserError('booking.over')
  // Whoever books a programme that has begun knows that its start is missing.
  const retriesLeft = booking.start > now ? booking.retriesLeft : 0
  return withResult(app, () => app.station.schedule.add({ ...booking, retriesLeft }))
}

function bookEvent(app: App, channel: Channel, event: TimedEvent): Promise<BookingResult> {
  return book(app, eventBooking(channel, event, app.shown.listings.events(channel.id)))
}

function recordNow(app: App, channelId: string, duration: number | undefined): Promise<BookingResult> {
  const channel = findChannel(app, channelId)
  const now = app.workspace.frozenAt ?? app.station.clock.now()
  const isOn = (event: TimedEvent): boolean => event.start <= now && now < eventSpan(event).to
  const present = app.shown.listings.events(channelId).filter(isTimed).findLast(isOn)
  if (present && duration === undefined && !app.capture) return bookEvent(app, channel, present)
  const start = Math.ceil(now / SECOND) * SECOND
  return book(app, timerBooking(channel, present?.title ?? '', start, duration ?? UNLISTED_DURATION), duration)
}

async function addSeries(app: App, reference: EventReference): Promise<Rule> {
  const schedule = scheduleOf(app)
  const { title, seriesCrid } = findEvent(app, reference)
  const { channelId } = reference
  const isSame = (rule: Rule): boolean =>
    rule.kind === 'series' &&
    rule.title === title &&
    rule.seriesCrid === seriesCrid &&
    rule.channelIds.includes(channelId)
  const known = schedule.rules.find(isSame)
  if (known) return schedule.saveRule(known.id, { ...known, enabled: true })
  return schedule.saveRule(null, {
    kind: 'series',
    name: title.slice(0, 300) || findChannel(app, channelId).name,
    title,
    seriesCrid,
    channelIds: [channelId],
    enabled: true,
    priority: 'normal',
    margins: null,
    keepLast: null,
    skipRecorded: true,
    timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
  })
}

function change(app: App, id: string, fields: Partial<StoredBooking>): Promise<BookingResult> {
  return withResult(app, () => app.station.schedule.change(id, fields).then(() => id))
}

async function cancel(app: App, id: string): Promise<void> {
  if ((await app.capture?.stop(id)) || (await app.station.runner.stop(id))) return
  await app.station.schedule.cancel(id)
}

export function scheduleFeature(app: App): Feature<typeof scheduleRequests, ScheduleTopics> {
  return {
    handlers: {
      'bookings.addEvent': (reference) =>
        bookEvent(app, findChannel(app, reference.channelId), findEvent(app, reference)),
      'bookings.addTimer': ({ channelId, title, start, duration }) => {
        scheduleOf(app)
        return book(app, timerBooking(findChannel(app, channelId), title, start, duration))
      },
      'bookings.recordNow': ({ channelId, duration }) => recordNow(app, channelId, duration),
      'bookings.update': ({ id, priority, margins }) =>
        change(app, id, { ...(priority && { priority }), ...(margins !== undefined && { margins }) }),
      'bookings.cancel': ({ id }) => cancel(app, id),
      'bookings.recordAnyway': ({ id }) => change(app, id, { override: 'keep' }),
      'rules.addSeries': (reference) => addSeries(app, reference),
      'rules.save': ({ id, rule }) => scheduleOf(app).saveRule(id, rule),
      'rules.remove': ({ id }) => app.station.schedule.removeRule(id),
      'rules.preview': ({ rule }) => previewRule(rule, scheduleOf(app).situation()),
    },
    topics: {
      bookings: () => [
        ...(app.capture?.bookings() ?? []),
        ...app.station.schedule.plan.map((placed) => app.station.describeBooking(placed)),
      ],
      rules: () => app.station.schedule.rules,
      space: () => ({ free: app.station.lookout.space.free, needed: app.station.lookout.space.needed }),
    },
  }
}
