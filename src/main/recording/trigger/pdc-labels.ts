import type { PdcLabel } from '@shared/event'
import { isProgrammeLabel, sameLabel } from '../../schedule/identity'
import type { PdcSignal } from '../../si/vbi/pdc'
import type { TriggerState, Verdict } from './state'

/** A label this many minutes before the wanted one belongs to a programme that may be overrunning. */
const RECENT_MINUTES = 6 * 60
const MINUTES_PER_DAY = 24 * 60

/** Labels are compared with each other, so no time zone comes into it. */
function isShortlyBefore(label: PdcLabel, wanted: PdcLabel): boolean {
  const minutes = wanted.hour * 60 + wanted.minute - (label.hour * 60 + label.minute)
  if (label.day === wanted.day) return label.month === wanted.month && minutes > 0 && minutes <= RECENT_MINUTES
  const isEve = label.day === wanted.day - 1 || (wanted.day === 1 && label.day >= 28)
  return isEve && minutes + MINUTES_PER_DAY <= RECENT_MINUTES
}

/** What a label in teletext or VPS says about the wanted programme (EN 300 231 §6.2); null if nothing. */
export function readPdcSignal(state: TriggerState, wanted: PdcLabel, signal: PdcSignal): Verdict | null {
  const { label } = signal
  const hasStarted = state.pdc.parts.length > 0
  const isWanted = typeof label !== 'string' && sameLabel(wanted, label)
  if (state.pdcChannel !== null && signal.channel !== state.pdcChannel) {
    // Another channel may pick the label up, but cannot end what it never carried.
    if (!isWanted || state.pdc.last?.verdict === 'on') return null
  }
  if (isWanted) return signal.prepare ? 'imminent' : 'on'
  switch (label) {
    case 'timerControl':
      return null
    case 'continue':
      return state.pdc.last?.verdict ?? null
    case 'interruption':
      return hasStarted ? 'paused' : null
    case 'inhibit':
      return 'absent'
    default:
      return !hasStarted && isProgrammeLabel(label) && isShortlyBefore(label, wanted) ? 'pending' : 'absent'
  }
}
