import type { Channel } from '@shared/channel'
import { message, type Message } from '@shared/messages'
import { SECOND, type Instant } from '@shared/time'
import { Recorder, type Recorded, type RecorderOptions } from '../../recording/recorder'
import { initialState } from '../../recording/trigger/state'
import type { StoredBooking } from '../../schedule/stored'
import { every } from '../every'
import { subjectOf } from '../filing'
import { handOverNotes } from '../hand-over-notes'
import type { EventLinks, Leg } from './event-links'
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

/** Loaded only for ISDB, since links are followed by the whole scheduler. */
export async function linksIn(survey: Survey): Promise<EventLinks> {
  return new (await import('./event-links')).EventLinks(survey)
}

/** An order's recorder and, in ISDB, one more for each service of the multiplex that its programme goes on in. */
export class RelayChain {
  private parts: Part[]
  private readonly planningDue = every(SECOND)
  private readonly dropped: Promise<void>[] = []
  private lastEnding: Message | null = null

  /** Without `links`, there is only the one recorder. */
  constructor(
    private readonly options: RecorderOptions,
    private readonly order: Order,
    private readonly links: EventLinks | null,
  ) {
    this.parts = [{ recorder: new Recorder(options), booking: links?.book(options) ?? null }]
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
    const { links, running } = this
    if (!links || !running.some(({ booking }) => booking)) return
    const recording = new Set(
      running.flatMap(({ recorder, booking }) => (recorder.file && booking ? [booking.id] : [])),
    )
    const previous = running.flatMap(({ booking }) => booking ?? [])
    const legs = links.follow(previous, recording, now)

    for (const part of running) {
      const leg = legs.find(({ booking }) => booking.id === part.booking?.id)
      if (leg && leg.booking.channelId === part.booking?.channelId) this.update(part, leg)
      else this.drop(part)
    }
    for (const leg of legs) {
      if (leg.channel && !this.parts.some((part) => part.booking?.id === leg.booking.id)) this.add(leg, leg.channel)
    }
  }

  private update(part: Part, { booking, announced }: Leg): void {
    const { event } = booking
    for (const note of handOverNotes(booking, part.booking)) part.recorder.note(note)
    if (event && event !== part.booking?.event) part.recorder.input({ kind: 'guide', event, announced })
    part.booking = booking
  }

  /** It has no file yet: its event has moved, or its relay is called off. */
  private drop(part: Part): void {
    this.parts = this.parts.filter((other) => other !== part)
    this.dropped.push(part.recorder.suspend())
    this.lastEnding ??= message('timeline.stopped')
  }

  private add({ booking, announced }: Leg, channel: Channel): void {
    const { event, rivals, start } = booking
    const subject = { ...subjectOf(booking, channel), bookingId: null }
    const recorder = new Recorder({
      ...this.options,
      subject,
      trigger: initialState(event && { event, rivals }, announced),
      openFile: () => this.order.openFile(subject, start),
    })
    for (const note of handOverNotes(booking, null)) recorder.note(note)
    this.parts.push({ recorder, booking })
  }
}
