import { SECOND } from '@shared/time'

/** An estimate made sooner than this mostly measures ffmpeg's start. */
const ESTIMATE_AFTER = 2 * SECOND

export interface Progress {
  /** From 0 to 1. */
  progress: number
  secondsLeft: number | null
}

/** Follows the `-progress` lines of one ffmpeg after another, which together write so many seconds. */
export class ProgressMeter {
  /** The seconds that those before the present one wrote. */
  done = 0
  private readonly began = performance.now()

  constructor(
    private readonly total: number,
    private readonly report: (progress: Progress) => void,
  ) {}

  read(line: string): void {
    // Despite its name it counts microseconds, in every release.
    const microseconds = /^out_time_ms=(\d+)/.exec(line)?.[1]
    if (!microseconds) return
    const progress = Math.min(1, (this.done + Number(microseconds) / 1e6) / this.total)
    const elapsed = performance.now() - this.began
    const known = progress > 0 && elapsed > ESTIMATE_AFTER
    this.report({ progress, secondsLeft: known ? Math.ceil(((elapsed / SECOND) * (1 - progress)) / progress) : null })
  }
}
