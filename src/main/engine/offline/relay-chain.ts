import type { Channel } from '@shared/channel'
import { message, type Message } from '@shared/messages'
import { serviceKey } from '@shared/service'
import { SECOND, type Instant } from '@shared/time'
import { Recorder, type Recorded, type RecorderOptions } from '../../recording/recorder'
import { initialState } from '../../recording/trigger/state'
import { refreshBookings } from '../../schedule/refresh-bookings'
import { bookingSpan, eventBooking, type StoredBooking } from '../../schedule/stored'
import { ChannelListings } from '../channel-listings'
import { every } from '../every'
import { subjectOf } from '../filing'
import { handOverNotes } from '../hand-over-notes'
import type { Order } from './order'
import type { Survey } from './survey'

export interface RecordedChain extends Recorded {
  /** The further recordings of a programme that was relayed to other services, in order. */
  followOns: Recorded[]
}

interface Part {
  recorder: Recorder
  /** Null where there are no links to follow. */
  booking: StoredBooking | null
  finished?: Promise<Recorded>
}

/** An order's recorder and, in ISDB, one more for each service of the multiplex that its programme goes on in. */
export class RelayChain {
  private parts: Part[]
  private readonly listings: ChannelListings | null
  private readonly planningDue = every(SECOND)
  private readonly dropped: Promise<void>[] = []
  private lastEnding: Message | null = null

  /** `survey` must be listening to the multiplex that is recorded. Without one, no link is followed. */
  constructor(
    private readonly options: RecorderOptions,
    private readonly order: Order,
    private readonly survey: Survey | null,
  ) {
    const { subject, trigger } = options
    const event = trigger.wanted?.event
    const channel = { ...subject.channel, service: subject.service } as Channel
    const booking =
      survey && event ? { ...eventBooking(channel, event, []), rivals: trigger.wanted?.rivals ?? [] } : null
    this.listings = survey && new ChannelListings(survey.guide)
    this.parts = [{ recorder: new Recorder(options), booking }]
  }

  get first(): Recorder {
    return this.parts[0]!.recorder
  }

  /** Why the last part stopped, or null while any goes on. */
  get ending(): Message | null {
    return this.running.length === 0 ? this.lastEnding : null
  }

  /** Call it several times a second. */
  tick(): void {
    if (this.planningDue(this.options.now())) this.plan(this.options.now())
    for (const part of this.running) {
      part.recorder.tick()
      const { ending } = part.recorder
      if (!ending) continue
      this.lastEnding = ending
      part.finished = part.recorder.finish(ending)
    }
  }

  checkpoint(): void {
    for (const { recorder } of this.running) recorder.checkpoint()
  }

  async settled(): Promise<void> {
    await Promise.all(this.running.map(({ recorder }) => recorder.settled()))
  }

  async finish(reason: Message): Promise<RecordedChain> {
    const [first, ...rest] = await Promise.all(
      this.parts.map((part) => (part.finished ??= part.recorder.finish(reason))),
    )
    await Promise.all(this.dropped)
    return { ...first!, followOns: rest.filter(({ path }) => path !== null) }
  }

  private get running(): Part[] {
    return this.parts.filter(({ finished }) => !finished)
  }

  private plan(now: Instant): void {
    const { survey, listings, running } = this
    if (!survey || !listings || !running.some(({ booking }) => booking)) return
    const services = (survey.multiplex.programs() ?? []).map(({ serviceId }) => survey.service(serviceId))
    listings.setChannels(
      services.map((info) => ({
        ...info,
        id: serviceKey(info.service),
        name: info.name || `${info.service.serviceId}`,
      })),
    )
    const recording = new Set(
      running.flatMap(({ recorder, booking }) => (recorder.file && booking ? [booking.id] : [])),
    )
    const previous = running.flatMap(({ booking }) => booking ?? [])
    const bookings = refreshBookings(previous, { listings, rules: [], history: [], recording, now })

    for (const part of running) {
      const booking = bookings.find(({ id }) => id === part.booking?.id)
      if (booking && booking.channelId === part.booking?.channelId) this.update(part, booking)
      else this.drop(part)
    }
    for (const booking of bookings) {
      const channel = listings.channel(booking.channelId)
      if (channel && !this.parts.some((part) => part.booking?.id === booking.id)) this.add(booking, channel)
    }
  }

  private update(part: Part, booking: StoredBooking): void {
    const { event } = booking
    for (const note of handOverNotes(booking, part.booking)) part.recorder.note(note)
    if (event && event !== part.booking?.event)
      part.recorder.input({ kind: 'guide', event, announced: bookingSpan(booking) })
    part.booking = booking
  }

  /** It has no file yet: its event has moved, or its relay is called off. */
  private drop(part: Part): void {
    this.parts = this.parts.filter((other) => other !== part)
    this.dropped.push(part.recorder.suspend())
    this.lastEnding ??= message('timeline.stopped')
  }

  private add(booking: StoredBooking, channel: Channel): void {
    const { event, rivals, start } = booking
    const subject = { ...subjectOf(booking, channel), bookingId: null }
    const recorder = new Recorder({
      ...this.options,
      subject,
      trigger: initialState(event && { event, rivals }, bookingSpan(booking)),
      openFile: () => this.order.openFile(subject, start),
    })
    for (const note of handOverNotes(booking, null)) recorder.note(note)
    this.parts.push({ recorder, booking })
  }
}
