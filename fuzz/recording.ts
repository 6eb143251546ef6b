import { PACKET_SIZE } from '@main/mpeg/packet'
import { assess } from '@main/recording/assess'
import { FileTimeline } from '@main/recording/file-timeline'
import { ServiceFilter } from '@main/recording/service-filter'
import { watchSignals } from '@main/recording/signals'
import { marksAt } from '@main/recording/trigger/decide'
import { timelineStateSchema } from '@main/recording/timeline-schema'
import { initialState } from '@main/recording/trigger/state'
import { triggerStateSchema } from '@main/recording/trigger/state-schema'
import { step, type TriggerInput } from '@main/recording/trigger/step'
import type { Multiplex } from '@main/si/multiplex'
import { StreamClock } from '@main/sources/file/stream-clock'
import type { TimedEvent } from '@shared/event'
import { formatMessage } from '@shared/messages'
import { HOUR, MINUTE, SECOND } from '@shared/time'
import { check, checkStorable } from './checks'

const LIMITS = { before: MINUTE, after: MINUTE, overrunCap: HOUR }

/** A recorder's filter, trigger and timeline on the stream's own clock, with no file. Returns what ends it. */
export function record(multiplex: Multiplex, serviceId: number, event: TimedEvent): () => void {
  const clock = new StreamClock(multiplex, serviceId, event.start - MINUTE, true)
  const timeline = new FileTimeline()
  const filter = new ServiceFilter(multiplex, serviceId, clock.now, (block) => {
    check(block.bytes.length % PACKET_SIZE === 0, 'a recording is made of whole packets')
    timeline.add(block)
  })
  let trigger = initialState({ event, rivals: [] }, { from: event.start, to: event.start + event.duration * SECOND })
  const take = (input: TriggerInput): void => {
    const { state, notes } = step(trigger, input, LIMITS, clock.now)
    trigger = state
    for (const note of notes) formatMessage(note)
  }
  watchSignals(multiplex, serviceId, take)
  clock.ticked.on((now) => {
    filter.tick(now)
    take({ kind: 'tick' })
  })

  return () => {
    filter.tick(clock.now)
    checkStorable(triggerStateSchema, trigger)
    checkStorable(timelineStateSchema, timeline.state)
    const { programme } = assess(marksAt(trigger, LIMITS, clock.now), timeline)
    const marks = [0, ...programme.flatMap(({ from, to }) => [from, to])]
    check(
      marks.slice(1).every((mark, index) => mark >= marks[index]!),
      'the marks are in order',
    )
  }
}
