import { message, type Message } from '@shared/messages'
import { lengthOfTime } from '@shared/messages/length'
import type { RecordingOutcome } from '@shared/recording'
import { overlap, SECOND, type Span } from '@shared/time'
import type { FileTimeline } from './file-timeline'
import type { Marks } from './trigger/decide'
import { FRESH_FOR } from './trigger/track'

/** Seconds. Tuning and the signals' own repetition leave this much open. */
const TOLERANCE = 2
/** One packet in ten thousand is a visible fault every few seconds. */
const TOLERATED_LOSS = 0.0001

export interface Assessment {
  outcome: RecordingOutcome
  programme: Span[]
  /** Each thing that keeps the recording from being complete. */
  faults: Message[]
}

/** The marks as positions in the file, less those that lie outside it. */
export function locateMarks(marks: Marks, timeline: FileTimeline): Span[] {
  return marks.programme.map((span) => timeline.locate(span)).filter(({ from, to }) => to > from)
}

function lacksAnyOf(span: Span, timeline: FileTimeline): boolean {
  const part = timeline.locate(span)
  const held = timeline.health.gaps.reduce((seconds, gap) => seconds - overlap(gap, part), part.to - part.from)
  return (span.to - span.from) / SECOND - held >= TOLERANCE
}

export function assess(marks: Marks, timeline: FileTimeline): Assessment {
  const { held, health, duration } = timeline
  const programme = locateMarks(marks, timeline)
  if (!held || health.packets === 0) return { outcome: 'failed', programme: [], faults: [message('fault.empty')] }
  if (health.scrambledSeconds > 0 && health.scrambledSeconds >= duration * 0.9) {
    return { outcome: 'failed', programme, faults: [message('fault.allScrambled')] }
  }

  const faults: Message[] = marks.doubt ? [marks.doubt] : []
  const { foundEarlyAt, awaitedAt } = marks
  if (foundEarlyAt !== undefined && lacksAnyOf({ from: foundEarlyAt - FRESH_FOR, to: foundEarlyAt }, timeline)) {
    faults.push(message('fault.begunEarly'))
  }
  if (awaitedAt !== undefined && held.to < awaitedAt + FRESH_FOR) faults.push(message('fault.stillToCome'))
  const report = (key: 'fault.start' | 'fault.end' | 'fault.gaps' | 'fault.scrambled', seconds: number): void => {
    if (seconds >= TOLERANCE && Number.isFinite(seconds)) faults.push(message(key, { length: lengthOfTime(seconds) }))
  }
  const essential = marks.essential.map((span) => timeline.locate(span))
  const missed = health.gaps.flatMap((gap) => essential.map((part) => overlap(gap, part)))
  report('fault.start', (held.from - marks.essential[0]!.from) / SECOND)
  report('fault.end', (marks.essential.at(-1)!.to - held.to) / SECOND)
  report(
    'fault.gaps',
    missed.reduce((sum, seconds) => sum + seconds, 0),
  )
  report('fault.scrambled', health.scrambledSeconds)
  if (health.lostPackets > health.packets * TOLERATED_LOSS) {
    faults.push(message('fault.lostPackets', { lost: health.lostPackets, packets: health.packets }))
  }
  return { outcome: faults.length > 0 ? 'partial' : 'complete', programme, faults }
}
