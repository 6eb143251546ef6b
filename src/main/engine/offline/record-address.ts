import type { TimedEvent } from '@shared/event'
import { message, UserError, type Message } from '@shared/messages'
import { SECOND } from '@shared/time'
import type { Recorder } from '../../recording/recorder'
import { ServiceFilter } from '../../recording/service-filter'
import { every } from '../every'
import { BroadcastClock } from '../station/broadcast-clock'
import { LiveMultiplex } from './live-multiplex'
import { lookOutForEvent, prepareOrder, requireService, type Order } from './order'
import { linksIn, RelayChain, type RecordedChain } from './relay-chain'
import { Survey } from './survey'

/** How long after the first packet each may take to come round (TS 101 211 §4.4, with room to spare). */
const PAT_PATIENCE = 5 * SECOND
const NAME_PATIENCE = 2.5 * SECOND
const EVENT_PATIENCE = 65 * SECOND
const STREAM_PATIENCE = 10 * SECOND

/** Returns the ordered event, if there is one and it has come. */
async function waitForTables(
  live: LiveMultiplex,
  survey: Survey,
  order: Order,
  address: string,
): Promise<TimedEvent | null> {
  const orderedEvent = lookOutForEvent(survey, order)
  const { multiplex } = survey
  const { serviceId, abort } = order
  await live.until(() => multiplex.framer.packets > 0 || abort.aborted)
  const began = Date.now()
  const waitFor = (isThere: () => unknown, patience: number): Promise<void> =>
    live.until(() => Boolean(isThere()) || Date.now() - began > patience || abort.aborted)
  await waitFor(() => multiplex.pmtPid(serviceId), PAT_PATIENCE)
  if (abort.aborted) throw new UserError('timeline.stoppedByUser')
  requireService(survey, serviceId, address)
  await waitFor(() => multiplex.sdtOf(serviceId) && multiplex.presentOrFollowing(serviceId, 0), NAME_PATIENCE)
  if (order.event) await waitFor(orderedEvent, EVENT_PATIENCE)
  return orderedEvent() ?? null
}

/** Records from a tuner or a stream, as it is broadcast. */
export async function recordAddress(
  address: string,
  order: Order,
  onStart?: (recorder: Recorder) => void,
): Promise<RecordedChain> {
  const live = await LiveMultiplex.at(address)
  const { multiplex } = live.lease
  const survey = new Survey(multiplex)
  const clock = new BroadcastClock(Date.now)
  // A plain duration must not be stretched by a correction of the clock.
  if (order.event) clock.listen(address, multiplex)
  // A tuner takes a moment to add PIDs. Asking for them now keeps that out of the recording's length.
  let flowing = false
  const warmUp = new ServiceFilter(multiplex, order.serviceId, 0, () => (flowing = true), order.keepData)
  try {
    const event = await waitForTables(live, survey, order, address)
    const patience = Date.now() + STREAM_PATIENCE
    await live.until(() => {
      warmUp.tick(0)
      return flowing || Date.now() > patience || order.abort.aborted
    })
    const links = event && multiplex.context.standard.startsWith('isdb') ? await linksIn(survey) : null
    const stopAt = Date.now() + (order.duration ?? Infinity) * SECOND
    const prepared = prepareOrder(survey, order, event, address, clock.now())
    const recorder = new RelayChain({ ...prepared, multiplex, now: () => clock.now() }, order, links)
    warmUp.close()
    onStart?.(recorder.first)
    const checkpointDue = every(5 * SECOND)
    const ending = (): Message | null => {
      if (order.abort.aborted) return message('timeline.stoppedByUser')
      return recorder.ending ?? (Date.now() >= stopAt ? message('timeline.timerEnded') : null)
    }
    await live.until(() => {
      recorder.tick()
      if (checkpointDue(Date.now())) recorder.checkpoint()
      return ending() !== null
    })
    return await recorder.finish(ending() ?? message('timeline.stopped'))
  } finally {
    await live.close()
  }
}
