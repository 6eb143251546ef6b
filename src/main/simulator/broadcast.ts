import type { Instant } from '@shared/time'
import type { Tuning } from '@shared/tuning'

export type PidFilter = (pid: number) => boolean

/** One tuner's reception of one multiplex. */
export interface Reception {
  /** The wanted packets that were broadcast since the last call, in order. Each buffer holds whole packets. */
  read(now: Instant, wanted: PidFilter): Uint8Array[]
}

/** What is on the air. A simulated tuner knows nothing else about it. */
export interface Broadcast {
  /** Null where there is no signal. */
  tune(tuning: Tuning): Reception | null
}
