import { eventSpan, isTimed, type GuideEvent } from '@shared/event'
import { HOUR, overlap, SECOND, type Instant } from '@shared/time'
import { evidenceFor, inSameSlot, strength, type Evidence, type Wanted } from '../../schedule/identity'
import { RunningStatus } from '../../si/tables/ids'
import type { Limits, TriggerState, Verdict } from './state'

/** An event this long stands in for a schedule, and says nothing about what is on. */
const PLACEHOLDER_LENGTH = 12 * HOUR

export interface ListedEvent {
  event: GuideEvent
  runningStatus: number
}

export interface PresentFollowing {
  present: ListedEvent | null
  following: ListedEvent | null
}

export interface Reading {
  verdict: Verdict
  match: { event: GuideEvent; evidence: Evidence } | null
  displacedBy: string | null
}

/** EN 300 468 table 6, for the present event. Where the status is undefined or reserved, being present is being on. */
export function statusVerdict(runningStatus: number, hasStarted: boolean): Verdict {
  switch (runningStatus) {
    case RunningStatus.notRunning:
    case RunningStatus.offAir:
      return hasStarted ? 'stopped' : 'pending'
    case RunningStatus.startsSoon:
      return 'imminent'
    case RunningStatus.pausing:
      return 'paused'
    default:
      return 'on'
  }
}

function followingVerdict(runningStatus: number, present: ListedEvent | null): Verdict {
  if (runningStatus === RunningStatus.startsSoon) return 'imminent'
  if (runningStatus === RunningStatus.pausing) return 'paused'
  // Some broadcasters call every event running, so it counts only when the present one has stopped.
  const presentIsOn = present !== null && statusVerdict(present.runningStatus, true) === 'on'
  return runningStatus === RunningStatus.running && !presentIsOn ? 'on' : 'pending'
}

function evidence(wanted: Wanted, listed: ListedEvent | null, hasStarted: boolean): Evidence | null {
  const found = listed && evidenceFor(wanted, listed.event)
  if (!listed || !found) return null
  const { event } = listed
  if (found === 'id' || found === 'splitPart' || inSameSlot(wanted.event, event)) return found
  if (found === 'pdc') return !hasStarted || event.title === wanted.event.title ? found : null
  // Outside its slot, a look-alike is the wanted programme only if that is running late; else it is a neighbour.
  return !hasStarted && (event.start ?? 0) > wanted.event.start ? found : null
}

/** What present/following says about the wanted programme. */
export function readPresentFollowing(
  state: TriggerState,
  wanted: Wanted,
  { present, following }: PresentFollowing,
  limits: Limits,
  now: Instant,
): Reading {
  const hasStarted = state.eit.parts.length > 0
  const asPresent = evidence(wanted, present, hasStarted)
  const asFollowing = evidence(wanted, following, hasStarted)
  if (present && asPresent && strength(asPresent) >= strength(asFollowing)) {
    const verdict = statusVerdict(present.runningStatus, hasStarted)
    return { verdict, match: { event: present.event, evidence: asPresent }, displacedBy: null }
  }

  const other = present && (present.event.duration ?? 0) * SECOND < PLACEHOLDER_LENGTH ? present.event : null
  const otherSpan = other && isTimed(other) ? eventSpan(other) : null
  const { from, to } = state.announced
  const displacedBy = other && otherSpan && overlap(otherSpan, state.announced) > (to - from) / 2 ? other.title : null
  // The programme before may overrun as far as the wanted one may. Beyond that, the table is stuck.
  const stuck = otherSpan !== null && now > otherSpan.to + limits.overrunCap

  if (following && asFollowing) {
    const verdict = followingVerdict(following.runningStatus, present)
    const match = { event: following.event, evidence: asFollowing }
    return { verdict: stuck && verdict === 'pending' ? 'absent' : verdict, match, displacedBy }
  }
  const runningLate = !hasStarted && !stuck && other !== null && (other.start ?? Infinity) < from
  return { verdict: runningLate ? 'pending' : 'absent', match: null, displacedBy }
}
