import type { Span } from '@shared/time'
import { TICKS_PER_SECOND, ticksBetween } from '../mpeg/packet'

/** A PCR comes ten times a second or more. A longer step is believed only when the next one agrees with it. */
const LONGEST_STEP = 1
/** A shorter gap stays in the export, as a still picture. A longer one is cut out. */
const LONGEST_GAP_KEPT = 10
/** Data waits in a decoder's buffer for ten seconds at most (ISO/IEC 13818-1 §2.4.2.7). */
const LONGEST_DELAY = 10
/** How far the recorder's idea of where a gap began may be from ours. */
const GAP_TOLERANCE = 3

const secondsBetween = (from: number, to: number): number => ticksBetween(from, to) / TICKS_PER_SECOND

/** Turns a file's 33-bit clock into seconds from its first PCR, across wraps, gaps and jumps. */
export class FileClock {
  /** Counts the stretches in which the clock runs on unbroken. */
  run = 0
  time = 0
  private pcr: number | null = null
  private doubted: number | null = null

  /** `gaps` are those that the recorder logged: only it knows how much time passed when the clock jumped. */
  constructor(private readonly gaps: Span[]) {}

  copy(): FileClock {
    return Object.assign(new FileClock(this.gaps), this)
  }

  tick(pcr: number): void {
    if (this.pcr !== null && !follows(this.pcr, pcr, LONGEST_STEP)) {
      if (this.doubted === null || !follows(this.doubted, pcr, LONGEST_GAP_KEPT)) return void (this.doubted = pcr)
      this.jump(this.doubted)
    }
    this.time += secondsBetween(this.pcr ?? pcr, pcr)
    this.pcr = pcr
    this.doubted = null
  }

  /** The time of a PTS or DTS; null before the first PCR, and for one that is nowhere near the clock. */
  timeOf(stamp: number): number | null {
    if (this.pcr === null) return null
    // A key frame may come with the first PCR after a jump, too early for a second PCR to have agreed.
    if (this.doubted !== null && !isNear(this.pcr, stamp) && isNear(this.doubted, stamp)) this.jump(this.doubted)
    return isNear(this.pcr, stamp) ? this.time + secondsBetween(this.pcr, stamp) : null
  }

  private jump(pcr: number): void {
    const step = secondsBetween(this.pcr ?? pcr, pcr)
    const logged = this.gaps.find(({ from, to }) => Math.abs(from - this.time) <= GAP_TOLERANCE && to > this.time)
    if (step > 0 && step <= LONGEST_GAP_KEPT) {
      this.time += step
    } else {
      this.time = logged?.to ?? this.time
      this.run++
    }
    this.pcr = pcr
    this.doubted = null
  }
}

function follows(earlier: number, later: number, within: number): boolean {
  const step = secondsBetween(earlier, later)
  return step >= 0 && step <= within
}

function isNear(pcr: number, stamp: number): boolean {
  return Math.abs(secondsBetween(pcr, stamp)) <= LONGEST_DELAY
}
