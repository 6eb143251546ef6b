import type { DeliverySystem, Tuning } from '@shared/tuning'
import { describeTuning } from '../sources/describe-tuning'

/** Lists round a transponder's frequency, and transmitters are offset by up to a third of a megahertz. */
const SATELLITE_TOLERANCE = 3_000_000
const TOLERANCE = 1_100_000

/** DVB-T and DVB-T2 share a band, as do the two generations of satellite and of cable. */
function bandOf(system: DeliverySystem): string {
  return system.replace(/2$/, '')
}

function plpOf(tuning: Tuning): number {
  return ('plp' in tuning && tuning.plp) || 0
}

/** Whether both lead to the same place on the air, whatever modulation they expect there. */
export function sameChannel(a: Tuning, b: Tuning): boolean {
  if (a.system === 'named' || b.system === 'named') return 'name' in a && 'name' in b && a.name === b.name
  const distance = Math.abs(a.frequency - b.frequency)
  if (distance > SATELLITE_TOLERANCE || bandOf(a.system) !== bandOf(b.system) || plpOf(a) !== plpOf(b)) return false
  if (!('polarisation' in a && 'polarisation' in b)) return distance <= TOLERANCE
  // Narrow carriers lie closer together than the tolerance.
  const apart = distance > Math.min(a.symbolRate, b.symbolRate) / 2
  return !apart && a.polarisation === b.polarisation && a.position === b.position
}

/** What a tuner may not find by itself. */
function essentials(tuning: Tuning): string {
  return [
    tuning.system,
    'symbolRate' in tuning && tuning.symbolRate,
    'bandwidth' in tuning && tuning.bandwidth,
    (tuning.system === 'dvbc' || tuning.system === 'atsc') && tuning.modulation,
  ].join()
}

/** Whether a tuner that fails on one would fail on the other. */
export function sameAttempt(a: Tuning, b: Tuning): boolean {
  return sameChannel(a, b) && essentials(a) === essentials(b)
}

/** Without repeats, such as a channel list has for every channel of a multiplex. The first of each stays. */
export function distinctTunings(tunings: Tuning[]): Tuning[] {
  const distinct = new Map<string, Tuning>()
  for (const tuning of tunings) {
    const key = `${describeTuning(tuning)} ${plpOf(tuning)} ${essentials(tuning)}`
    if (!distinct.has(key)) distinct.set(key, tuning)
  }
  return [...distinct.values()]
}
