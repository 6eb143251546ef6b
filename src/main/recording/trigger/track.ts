import { clamp } from '@shared/clamp'
import { SECOND, type Instant, type Span } from '@shared/time'
import type { Limits, Track, Verdict } from './state'

/** Present/following repeats every 2 s and PDC every second. After a longer silence, a change may have come at any time. */
export const FRESH_FOR = 10 * SECOND
/** A shorter break is a glitch in the signal. */
const SHORTEST_BREAK = 4 * SECOND

export type TrackChange = 'started' | 'foundRunning' | 'interrupted' | 'resumed' | 'ended' | 'foundEnded'

export function isFresh({ last }: Track, now: Instant): boolean {
  return last !== null && now - last.time <= FRESH_FOR
}

/** Whether it says that the programme, or more of it, is on or to come. */
export function callsForMore(verdict: Verdict | undefined): boolean {
  return verdict !== undefined && verdict !== 'stopped' && verdict !== 'absent'
}

/**
 * Where a programme whose end was not seen is taken to end: after its announced length, counted from its real start and
 * without its breaks. Having been on at the last word, it cannot have ended before the next was due.
 */
export function presumedEnd({ parts, last }: Track, announced: Span): Instant {
  const aired = parts.slice(0, -1).reduce((sum, { from, end }) => sum + (end?.to ?? from) - from, 0)
  const byLength = (parts.at(-1)?.from ?? announced.from) + (announced.to - announced.from) - aired
  return Math.max(announced.to, byLength, (last?.time ?? -Infinity) + FRESH_FOR)
}

/** Takes in a verdict, opening or closing a part when it changes. `exact` says that it marks the very moment. */
export function observe(
  track: Track,
  sighting: { verdict: Verdict; time: Instant; exact?: boolean },
  announced: Span,
  limits: Limits,
): { track: Track; change: TrackChange | null } {
  const { verdict, time } = sighting
  const seen = sighting.exact === true || isFresh(track, time)
  const since = seen ? time : (track.last?.time ?? -Infinity)
  const parts = [...track.parts]
  const latest = parts.at(-1)
  let change: TrackChange | null = null
  let lastCall = callsForMore(verdict) ? time : track.lastCall

  if (verdict === 'on' && latest?.end !== null) {
    const from = clamp(announced.from, Math.min(since, time), time)
    const foundEarly = !seen && announced.from - time > FRESH_FOR
    if (latest && from - latest.end.latest < SHORTEST_BREAK) parts[parts.length - 1] = { ...latest, end: null }
    else
      parts.push({
        earliest: Math.max(since, from - limits.before),
        from,
        end: null,
        ...(foundEarly && { foundEarly }),
      })
    change = latest ? 'resumed' : seen ? 'started' : 'foundRunning'
  } else if (verdict !== 'on' && latest?.end === null) {
    const to = clamp(presumedEnd(track, announced), Math.min(since, time), time)
    parts[parts.length - 1] = { ...latest, end: { to, latest: Math.min(time, to + limits.after) } }
    lastCall = Math.max(lastCall ?? to, to)
    change = callsForMore(verdict) ? 'interrupted' : seen ? 'ended' : 'foundEnded'
  }
  const firstCall = track.firstCall ?? (verdict === 'on' || verdict === 'imminent' ? time : null)
  return { track: { last: { verdict, time }, lost: false, parts, firstCall, lastCall }, change }
}
