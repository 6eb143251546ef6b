import { message, type Message } from '@shared/messages'
import { HOUR, SECOND, type Instant, type Span } from '@shared/time'
import type { Limits, Track, TriggerState } from './state'
import { SIGNAL_TOLERANCE } from './step'
import { callsForMore, isFresh, presumedEnd } from './track'

/** "Not running" is often a slip that is taken back. */
const STOP_GRACE = 15 * SECOND
/** The two sections of present/following do not change at the same moment. */
const ROLLOVER_GRACE = 4 * SECOND
/** Still running this long past its latest announced end, a programme is taken for a stuck signal. */
const STUCK_AFTER = HOUR

function heldUntil(track: Track, announced: Span, limits: Limits): Instant {
  const { last, lastCall, parts } = track
  if (lastCall === null) return -Infinity
  const verdict = last?.verdict
  const grace = callsForMore(verdict) ? SIGNAL_TOLERANCE : verdict === 'stopped' ? STOP_GRACE : ROLLOVER_GRACE
  const bySignal = lastCall + Math.max(limits.after, grace)
  const unfinished = parts.length > 0 && callsForMore(verdict)
  return unfinished ? Math.max(bySignal, presumedEnd(track, announced) + limits.after) : bySignal
}

/** What the file should hold, as things stand: the padded announced window, and all that the signals add to it. */
export function fileWindow(state: TriggerState, limits: Limits): Span {
  const { widest, eit, pdc } = state
  const signalledUntil = Math.max(heldUntil(eit, state.announced, limits), heldUntil(pdc, state.announced, limits))
  return {
    from: Math.min(widest.from, eit.firstCall ?? Infinity, pdc.firstCall ?? Infinity) - limits.before,
    to: Math.max(widest.to + limits.after, Math.min(signalledUntil, widest.to + limits.overrunCap)),
  }
}

/**
 * Whether the file's start is settled. While a live signal says "not yet", the programme may still begin early and need
 * its margin from before the window, so the margin waits in the rolling buffer.
 */
export function isTimeToWrite(state: TriggerState, limits: Limits, now: Instant): boolean {
  const tracks = [state.eit, state.pdc]
  const undecided = tracks.some((track) => isFresh(track, now)) && tracks.every(({ firstCall }) => firstCall === null)
  return now >= (undecided ? state.widest.from : fileWindow(state, limits).from)
}

/** Whether a signal has the programme on air or interrupted. */
export function isOnAir({ eit, pdc }: TriggerState): boolean {
  return [eit, pdc].some((track) => track.parts.length > 0 && !track.lost && callsForMore(track.last?.verdict))
}

export interface Marks {
  programme: Span[]
  /** What must be in the file for it to be whole: the marks, less any margin that stands in for a signal. */
  essential: Span[]
  /** Why the marks are as they are. */
  notes: Message[]
  /** Why the programme may not be whole, even if all that is essential was recorded. */
  doubt: Message | null
  /** When it was found running early. The file must reach back before that. */
  foundEarlyAt?: Instant
  /** When it was last said to be still to come, never having started. The file must reach past that. */
  awaitedAt?: Instant
}

function byClock(state: TriggerState, limits: Limits, note: Message | null, doubt: Message | null = null): Marks {
  const { widest, announced } = state
  const padded = { from: widest.from - limits.before, to: widest.to + limits.after }
  return { programme: [padded], essential: [announced], notes: note ? [note] : [], doubt }
}

/** Where the programme lies, for a recording that ends now. PDC, where it is sent, is finer than present/following. */
export function marksAt(state: TriggerState, limits: Limits, now: Instant): Marks {
  const { announced, wanted, displacedBy } = state
  const track = state.pdc.parts.length > 0 ? state.pdc : state.eit
  if (!wanted) return byClock(state, limits, null)
  if (!track.last || track.parts.length === 0) {
    const doubt = displacedBy === null ? null : message('timeline.displaced', { title: displacedBy })
    const waiting = [state.eit, state.pdc].find(({ last }) => callsForMore(last?.verdict))
    // A signal that has kept it waiting up to the cap is taken to be stuck.
    const gaveUp = waiting && isFresh(waiting, now) && now >= fileWindow(state, limits).to
    const awaitedAt = gaveUp ? undefined : waiting?.last?.time
    return { ...byClock(state, limits, message('timeline.neverSignalled'), doubt), awaitedAt }
  }

  const unfinished = callsForMore(track.last.verdict)
  const fresh = isFresh(track, now)
  const stuck = unfinished && fresh && now - announced.to >= STUCK_AFTER && track.parts.at(-1)!.from < announced.to
  const cut = unfinished && fresh && !stuck
  const unseenEnd = cut ? now : stuck ? announced.to : presumedEnd(track, announced)
  const openEnd = { to: unseenEnd, latest: unseenEnd + (cut ? 0 : limits.after) }
  const parts = track.parts.map((part) => ({ ...part, ...(part.end ?? openEnd) }))
  // Interrupted, and then silence: the rest of the programme is somewhere in what follows.
  if (unfinished && !fresh && track.parts.at(-1)!.end) {
    parts.push({ earliest: track.last.time, from: track.last.time, end: null, ...openEnd })
  }

  const first = parts[0]!
  const last = parts.at(-1)!
  // A stand-in's length is a guess, which the programme may well fall short of.
  if (!unfinished && !wanted.event.provisional && last.to - first.from < (announced.to - announced.from) / 2) {
    const marks = byClock(state, limits, message('timeline.tooShort'))
    const [padded] = marks.programme as [Span]
    return { ...marks, programme: [{ from: Math.min(padded.from, first.from), to: Math.max(padded.to, last.to) }] }
  }
  return {
    programme: parts.map(({ earliest, latest }) => ({ from: earliest, to: latest })),
    essential: parts.map(({ from, to }) => ({ from, to })),
    notes: stuck ? [message('timeline.stuck')] : unfinished && !fresh ? [message('timeline.endNotSignalled')] : [],
    doubt: cut ? message('timeline.cutOff') : null,
    foundEarlyAt: first.foundEarly ? first.from : undefined,
  }
}
