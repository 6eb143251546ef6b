import { randomUUID } from 'node:crypto'
import { eventSpan, isTimed, type GuideEvent, type TimedEvent } from '@shared/event'
import { UserError } from '@shared/messages'
import { serviceKey } from '@shared/service'
import { DAY, SECOND, type Instant } from '@shared/time'
import { describeEvent } from '../../guide/describe-event'
import type { RecorderOptions, Subject } from '../../recording/recorder'
import type { OpenedFile } from '../../recording/recording-file'
import { initialState, type Limits } from '../../recording/trigger/state'
import { programmeSpan, want } from '../../schedule/identity'
import { provisionalEvent } from '../../schedule/provisional-event'
import type { Survey } from './survey'

/** What to record from a capture or an address. */
export interface Order {
  serviceId: number
  /** The programme to follow. With a start too, where an id is listed twice. */
  event?: { eventId: number; start?: Instant }
  /** Seconds. With neither this nor an event, the recording runs to the source's end. */
  duration?: number
  limits: Limits
  keepData?: boolean
  /** Where the rolling buffer may keep its files. */
  folder: string
  openFile(subject: Subject, start: Instant): Promise<OpenedFile>
  onNote?: RecorderOptions['onNote']
  abort: AbortSignal
}

export type EventLookout = () => TimedEvent | undefined

/** Catches the ordered event's first announcement, which the merged guide loses if present/following renumbers it. */
export function lookOutForEvent(survey: Survey, { serviceId, event: wanted }: Order): EventLookout {
  if (!wanted) return () => undefined
  const isWanted = ({ eventId, start }: GuideEvent): boolean =>
    eventId === wanted.eventId && (start === null || Math.abs(start - (wanted.start ?? start)) < DAY / 2)
  let first: GuideEvent | undefined
  /** Where it has no start of its own: the end of the programme before it, or else the time. */
  let expectedStart: Instant | null = null
  survey.multiplex.contextChanged.on(() => (first = undefined))
  survey.multiplex.tables.on((table) => {
    if (!first && table.kind === 'time') expectedStart = table.time
    if (first || table.kind !== 'eit' || !table.actual || table.serviceId !== serviceId) return
    first = table.events.map((event) => describeEvent(event, table.context)).find(isWanted)
    const eit = first && survey.multiplex.presentOrFollowing(serviceId, 0)
    const present = eit?.events[0] && describeEvent(eit.events[0], eit.context)
    if (present && isTimed(present)) expectedStart = eventSpan(present).to
  })
  return () => {
    const listed = survey.guide.events(serviceKey(survey.service(serviceId).service)).find(isWanted)
    const found = first?.title && isTimed(first) ? first : (listed ?? first)
    return found && provisionalEvent(found, expectedStart ?? survey.time ?? 0)
  }
}

/** Throws unless the multiplex's PAT lists the service. */
export function requireService({ multiplex }: Survey, serviceId: number, name: string): void {
  const known = multiplex.programs()?.map((program) => program.serviceId)
  if (!known) throw new UserError('stream.noPat', { name })
  if (!known.includes(serviceId))
    throw new UserError('stream.unknownService', { name, serviceId, known: known.join(', ') })
}

/** Sets a recorder up for the order, once the survey knows enough. `start` is the moment at which it begins. */
export function prepareOrder(
  survey: Survey,
  order: Order,
  event: TimedEvent | null,
  name: string,
  start: Instant,
): Omit<RecorderOptions, 'multiplex' | 'now'> {
  const { serviceId, duration, folder } = order
  if (order.event && !event)
    throw new UserError('stream.unknownEvent', { name, serviceId, eventId: order.event.eventId })

  const { service, number, name: serviceName } = survey.service(serviceId)
  const listed = survey.guide.events(serviceKey(service))
  const presentId = survey.multiplex.presentOrFollowing(serviceId, 0)?.events[0]?.eventId
  const shown = event ?? listed.find(({ eventId }) => eventId === presentId) ?? null
  const channel = { id: serviceKey(service), name: serviceName || String(serviceId), number }
  const subject = {
    id: randomUUID(),
    title: shown?.title || channel.name,
    channel,
    service,
    event: shown,
    bookingId: null,
    ruleId: null,
  }
  const announced = event ? programmeSpan(event, listed) : { from: start, to: start + (duration ?? Infinity) * SECOND }
  return {
    subject,
    trigger: initialState(event && want(event, listed), announced),
    limits: event ? order.limits : { ...order.limits, before: 0, after: 0 },
    keepData: order.keepData,
    onNote: order.onNote,
    folder,
    openFile: () => order.openFile(subject, announced.from),
  }
}
