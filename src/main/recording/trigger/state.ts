import type { Span } from '@shared/time'
import type { z } from 'zod'
import type { Wanted } from '../../schedule/identity'
import type { part, track, triggerStateSchema, verdict } from './state-schema'

export type Verdict = z.infer<typeof verdict>
export type Part = z.infer<typeof part>
export type Track = z.infer<typeof track>
export type TriggerState = z.infer<typeof triggerStateSchema>

/** Milliseconds. */
export interface Limits {
  before: number
  after: number
  overrunCap: number
}

export function initialState(wanted: Wanted | null, announced: Span): TriggerState {
  const silent: Track = { last: null, lost: false, parts: [], firstCall: null, lastCall: null }
  return {
    wanted,
    announced,
    widest: announced,
    eit: silent,
    pdc: silent,
    tableVerdict: null,
    rstVerdict: null,
    pdcChannel: null,
    displacedBy: null,
  }
}
