import type { Span } from '@shared/time'

/** A browser stalls this many seconds short of the end of what it has. */
export const STALL_MARGIN = 0.5

export function secondsAhead(ranges: Span[], position: number): number {
  return ranges.reduce((sum, { from, to }) => sum + Math.max(0, to - Math.max(from, position)), 0)
}

/** The first position from this one on that is buffered; null if there is none. */
export function firstBuffered(ranges: Span[], position: number): number | null {
  const range = ranges.find(({ to }) => to > position)
  return range ? Math.max(range.from, position) : null
}

/** Where to go on, when playing has stalled at a gap. */
export function beyondGap(ranges: Span[], position: number): number | null {
  const next = firstBuffered(ranges, position + STALL_MARGIN)
  const begins = ranges.some(({ from }) => from > position && next !== null && from <= next)
  return begins ? next : null
}
