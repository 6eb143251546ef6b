import { withoutPassword } from '@shared/source-location'
import type { Tuning } from '@shared/tuning'

/** A multiplex as people name it, which also tells it from the others of its source. */
export function describeTuning(tuning: Tuning): string {
  if (tuning.system === 'named') return withoutPassword(tuning.name)
  const megahertz = tuning.frequency / 1e6
  if ('polarisation' in tuning) {
    const position = tuning.position > 1 ? ` (position ${tuning.position})` : ''
    return `${Math.round(megahertz)} ${tuning.polarisation.toUpperCase()}${position}`
  }
  return `${megahertz} MHz${'plp' in tuning && tuning.plp ? ` PLP ${tuning.plp}` : ''}`
}
