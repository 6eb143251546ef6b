import type { TimedEvent } from '@shared/event'
import { message, UserError, type Message } from '@shared/messages'
import { MINUTE, SECOND, type Instant } from '@shared/time'
import type { Recorder } from '../../recording/recorder'
import { Multiplex, type DecodingOptions } from '../../si/multiplex'
import type { Table } from '../../si/tables'
import { TableId } from '../../si/tables/ids'
import type { Capture } from '../../sources/file/capture'
import { StreamClock } from '../../sources/file/stream-clock'
import { lookOutForEvent, prepareOrder, requireService, type Order } from './order'
import { linksIn, RelayChain, type RecordedChain } from './relay-chain'
import { Survey } from './survey'
import { play } from './survey-source'

/** The TDT comes at least every 30 s (TS 101 211 §4.4), so a capture with none in this much has no clock. */
const CLOCK_PATIENCE = 40 * SECOND
/** A table that has not come in so many bytes is taken to be absent. */
const TABLE_PATIENCE = 128 * 1024 * 1024
/** A broadcast comes too slowly to be searched by the byte: how long its PAT, and then anything else, is waited for. */
const LIVE_PATIENCE = { service: 5 * SECOND, rest: 65 * SECOND }

const CHUNKS_AHEAD_OF_DISK = 4

interface Preview {
  survey: Survey
  event: TimedEvent | null
  /** The time of day at the capture's first byte. */
  start: Instant | null
  /** What present/following makes of that, for a capture with no clock. */
  guessedStart: Instant
  /** The tables that name the service's streams, as they first were. */
  sections: Uint8Array[]
}

/** Reads ahead for the service's tables and the clock, so that recording can begin with the very first packet. */
async function preview(capture: Capture, order: Order, wantsEit?: DecodingOptions['wantsEit']): Promise<Preview> {
  const { serviceId } = order
  const multiplex = new Multiplex({ wantsEit })
  const survey = new Survey(multiplex)
  const clock = new StreamClock(multiplex, serviceId, 0, false)
  const orderedEvent = lookOutForEvent(survey, order)
  const guessStart = watchPresentEvents(survey, serviceId, clock)
  const first = new Map<Table['kind'], Uint8Array>()
  multiplex.tables.on((table) => {
    const isOurs =
      (table.kind === 'pat' && table.programs.some((program) => program.serviceId === serviceId)) ||
      (table.kind === 'pmt' && table.serviceId === serviceId) ||
      table === multiplex.sdtOf(serviceId)
    if (isOurs && !first.has(table.kind)) first.set(table.kind, table.section.bytes)
  })
  let began: number | undefined
  const shouldStop = (bytesRead: number): boolean => {
    began ??= Date.now()
    if (capture.mayBeEndless?.() && Date.now() - began > LIVE_PATIENCE[first.has('pat') ? 'rest' : 'service'])
      return true
    const waited = clock.now > CLOCK_PATIENCE || bytesRead > TABLE_PATIENCE
    const described =
      first.has('sdt') && multiplex.presentOrFollowing(serviceId, 0) !== null && clock.trueStart !== null
    const ready = first.has('pmt') && (described || waited) && (!order.event || orderedEvent())
    return Boolean(ready) || bytesRead > capture.rewindLimit || order.abort.aborted
  }
  await play(capture, multiplex, { again: true, shouldStop })
  if (!first.has('pat')) requireService(survey, serviceId, capture.name)
  if (!first.has('pmt')) throw new UserError('stream.noPmt', { name: capture.name, serviceId })
  return {
    survey,
    event: orderedEvent() ?? null,
    start: clock.trueStart,
    guessedStart: guessStart(),
    sections: [...first.values()],
  }
}

/** With no event ordered, the service's own present event tells the standard and the date as well as any other. */
async function shortestPreview(capture: Capture, order: Order): Promise<Preview> {
  const { serviceId } = order
  if (!order.event && capture.readOn) {
    const short = await preview(capture, order, (table, id) => id === serviceId || table === TableId.eitPresentActual)
    if (short.survey.multiplex.presentOrFollowing(serviceId, 0)?.events[0]?.start) return short
  }
  return preview(capture, order)
}

/** Guesses when the capture begins: by its first change of programme, or else a little way into the present one. */
function watchPresentEvents(survey: Survey, serviceId: number, clock: StreamClock): () => Instant {
  let first: { eventId: number; start: Instant | null } | undefined
  let byChange: Instant | undefined
  survey.multiplex.contextChanged.on(() => (first = byChange = undefined))
  survey.multiplex.watchPresentFollowing(serviceId, () => {
    const present = survey.multiplex.presentOrFollowing(serviceId, 0)?.events[0]
    first ??= present
    if (present?.start && present.eventId !== first?.eventId) byChange ??= present.start - clock.now
  })
  return () => {
    const start = first?.start ?? survey.time
    return byChange ?? (start === null ? 0 : start + MINUTE)
  }
}

/** Records from a capture at full speed, on the capture's own clock. */
export async function recordCapture(
  capture: Capture,
  order: Order,
  onStart?: (recorder: Recorder) => void,
): Promise<RecordedChain> {
  const { survey, event, start, guessedStart, sections } = await shortestPreview(capture, order)
  const { standard } = survey.multiplex.context
  const hasLinks = event !== null && standard.startsWith('isdb')
  const multiplex = new Multiplex({
    standard: standard === 'dvb' ? 'auto' : standard,
    wantsEit: (tableId, id) => hasLinks || (id === order.serviceId && tableId === TableId.eitPresentActual),
  })
  const links = hasLinks ? await linksIn(new Survey(multiplex)) : null
  const clock = new StreamClock(multiplex, order.serviceId, start ?? guessedStart, start !== null)
  for (const section of sections) multiplex.pushSection(section)
  const stopAt = order.duration === undefined ? Infinity : clock.now + order.duration * SECOND
  const prepared = prepareOrder(survey, order, event, capture.name, clock.now)
  const recorder = new RelayChain(
    { ...prepared, multiplex, now: () => clock.now, knowsTime: start !== null },
    order,
    links,
  )
  onStart?.(recorder.first)

  let finishing: Promise<RecordedChain> | undefined
  const finish = (reason: Message): Promise<RecordedChain> => (finishing ??= recorder.finish(reason))
  const tick = (): void => {
    if (finishing) return
    recorder.tick()
    const ending = recorder.ending ?? (clock.now >= stopAt ? message('timeline.timerEnded') : null)
    if (ending) void finish(ending)
  }
  clock.ticked.on(tick)
  tick()
  const writing: Promise<void>[] = []
  // A file can be written directly only once nothing is queued for it.
  const chunksAhead = capture.readOn ? 0 : CHUNKS_AHEAD_OF_DISK
  const shouldStop = async (): Promise<boolean> => {
    if (writing.push(recorder.settled()) > chunksAhead) await writing.shift()
    return finishing !== undefined || recorder.ending !== null || order.abort.aborted
  }
  try {
    await play(capture, multiplex, { shouldStop })
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return finish(error.detail)
  }
  tick()
  if (order.abort.aborted) return finish(message('timeline.stoppedByUser'))
  return finish(
    recorder.first.file ? message('timeline.sourceEnded') : message('timeline.outsideCapture', { name: capture.name }),
  )
}
