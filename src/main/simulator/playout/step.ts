import { SECOND } from '@shared/time'
import type { PidFilter } from '../broadcast'
import { FRAMES_PER_SECOND } from '../media/format'

/** A multiplex is made in steps of one video frame, counted from 1970. */
export const STEPS_PER_SECOND = FRAMES_PER_SECOND
export const STEP = SECOND / STEPS_PER_SECOND

/** A part of a multiplex. */
export interface Playout {
  /** Adds the packets of one step to `output`, and spends nothing on PIDs that are not wanted. */
  play(step: number, wanted: PidFilter, output: Uint8Array[]): void
}
