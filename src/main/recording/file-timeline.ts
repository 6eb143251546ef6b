import type { Health } from '@shared/recording'
import { SECOND, type Instant, type Span } from '@shared/time'
import type { z } from 'zod'
import { ticksBetween, TICKS_PER_SECOND } from '../mpeg/packet'
import type { BlockFacts } from './block'
import type { timelineStateSchema } from './timeline-schema'

/** In seconds, as is every position in the file. */
const SHORTEST_GAP = 2
/** A PCR step further than this from what the clock says is a reset, not time passing. */
const PCR_TRUST = 10
const ANCHOR_DRIFT = 0.5
/** Up to this, a wait that is the same before every block is a sparse stream's pace, and no gap. */
const SLOWEST_PACE = 5
/** A capture's clock takes two TDTs to follow a jump. */
const CLOCK_LAG = 70
/** A still picture is sent again sooner than this. */
const LONGEST_DARK = 10

export type TimelineState = z.infer<typeof timelineStateSchema>

function rounded(seconds: number): number {
  return Math.round(seconds * 1000) / 1000
}

/** Relates moments to positions in a file, which follow its PCR as a player's do, and keeps the file's health. */
export class FileTimeline {
  /** The last step of the PCR that the clock did not bear out. */
  private leap = { position: -Infinity, seconds: 0 }
  private lastWait = 0
  /** Where the picture stopped, while it stays away. */
  private darkFrom: number | null = null

  constructor(
    readonly state: TimelineState = {
      anchors: [],
      last: null,
      duration: 0,
      health: { packets: 0, lostPackets: 0, gaps: [], scrambledSeconds: 0 },
    },
  ) {}

  /** From the first packet's moment to the last's; null while there is none. The clock may have been set back between. */
  get held(): Span | null {
    const { anchors, last } = this.state
    return anchors[0] && last ? { from: Math.min(...anchors.map(({ time }) => time)), to: last.time } : null
  }

  get duration(): number {
    return rounded(this.state.duration)
  }

  get health(): Health {
    const { health } = this.state
    return { ...health, gaps: [...health.gaps], scrambledSeconds: rounded(health.scrambledSeconds) }
  }

  /** Returns the seconds that are missing just before the block, or 0. */
  add(block: BlockFacts): number {
    const { state } = this
    const { last, health } = state
    const wait = last
      ? this.secondsBetween(last.pcr, block.pcr?.first, Math.max(0, block.from - last.time) / SECOND)
      : 0
    const length = this.secondsBetween(block.pcr?.first, block.pcr?.last, Math.max(0, block.to - block.from) / SECOND)
    const position = state.duration + wait
    const isPace = wait <= SLOWEST_PACE && Math.abs(wait - this.lastWait) < 0.1 && block.lostPackets + length === 0
    const isGap = wait >= SHORTEST_GAP && !isPace
    // The first such wait could not be told from a gap.
    if (isPace && wait >= SHORTEST_GAP && health.gaps.at(-1)?.to === rounded(state.duration)) health.gaps.pop()
    this.lastWait = wait
    if (isGap) health.gaps.push({ from: rounded(state.duration), to: rounded(position) })
    if (!last || Math.abs(this.extrapolate(block.from) - position) > ANCHOR_DRIFT) {
      state.anchors.push({ time: block.from, position })
    }
    state.duration = position + length
    state.last = { time: block.to, pcr: block.pcr?.last ?? null }
    health.packets += block.packets
    health.lostPackets += block.lostPackets
    this.noteDarkness(block, position, isGap)
    if (block.scrambled) health.scrambledSeconds += length + (isGap ? 0 : wait)
    return isGap ? wait : 0
  }

  /** Counts in what reached the file after this state was saved. */
  extend(seconds: number): void {
    const { state } = this
    if (!state.last) return
    const { time, pcr } = state.last
    state.duration += seconds
    state.last = { time: time + seconds * SECOND, pcr: pcr === null ? null : pcr + seconds * TICKS_PER_SECOND }
  }

  /** A span of time as positions, cut to the file. */
  locate({ from, to }: Span): Span {
    const position = (time: Instant): number => {
      if (time >= (this.state.last?.time ?? -Infinity)) return this.duration
      return rounded(Math.min(Math.max(this.extrapolate(time), 0), this.state.duration))
    }
    return { from: position(from), to: position(to) }
  }

  private secondsBetween(fromPcr: number | null | undefined, toPcr: number | undefined, byClock: number): number {
    if (typeof fromPcr !== 'number' || toPcr === undefined) return byClock
    // The clock has caught up with a step of the PCR, which was a gap after all.
    const { leap, state } = this
    const caughtUp = state.duration - leap.position < CLOCK_LAG && Math.abs(byClock - leap.seconds) <= PCR_TRUST
    if (caughtUp && byClock >= SHORTEST_GAP) return byClock
    const byPcr = ticksBetween(fromPcr, toPcr) / TICKS_PER_SECOND
    // A short step is true even when the computer's clock has just been set.
    if (byPcr >= 0 && (byPcr < SHORTEST_GAP || Math.abs(byPcr - byClock) <= PCR_TRUST)) return byPcr
    this.leap = { position: state.duration, seconds: byPcr - byClock }
    return byClock
  }

  /** Sound or teletext with no picture is a gap too. */
  private noteDarkness({ dark }: BlockFacts, position: number, afterGap: boolean): void {
    const { duration, health } = this.state
    const from = (afterGap ? null : this.darkFrom) ?? rounded(position)
    this.darkFrom = dark ? from : null
    if (!dark || duration - from < LONGEST_DARK) return
    if (health.gaps.at(-1)?.from === from) health.gaps.pop()
    health.gaps.push({ from, to: rounded(duration) })
  }

  private extrapolate(time: Instant): number {
    const { anchors } = this.state
    const anchor = anchors.findLast((candidate) => candidate.time <= time) ?? anchors[0]
    return anchor ? anchor.position + (time - anchor.time) / SECOND : 0
  }
}
