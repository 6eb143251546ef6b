import { clamp } from '@shared/clamp'
import { HOUR, MINUTE, overlap, type Instant, type Span } from '@shared/time'
import { dayAfter, daysOf, startOfDay } from '../../time/local-days'

export interface Zoom {
  pixelsPerMinute: number
  tickMinutes: number
}

/** The time that the grid can scroll through, and its scale. */
export type Timeline = Span & Zoom

const USUAL_ZOOM: Zoom = { pixelsPerMinute: 5.5, tickMinutes: 30 }
export const ZOOMS: readonly Zoom[] = [
  { pixelsPerMinute: 2.5, tickMinutes: 60 },
  USUAL_ZOOM,
  { pixelsPerMinute: 12, tickMinutes: 15 },
  { pixelsPerMinute: 30, tickMinutes: 5 },
  { pixelsPerMinute: 72, tickMinutes: 2 },
]
export const USUAL_ZOOM_LEVEL = ZOOMS.indexOf(USUAL_ZOOM)

export function zoomAt(level: number): Zoom {
  return ZOOMS[level] ?? USUAL_ZOOM
}

/** Browsers limit an element's width, and one event with an absurd date would otherwise exceed it. */
const MOST_DAYS_FROM_NOW = 35

/** The start of each local day that has events. */
export function guideDays(covered: readonly Span[], now: Instant): Instant[] {
  const candidates = daysOf({ from: dayAfter(now, -MOST_DAYS_FROM_NOW), to: dayAfter(now, MOST_DAYS_FROM_NOW + 1) })
  return candidates.filter((from) => {
    const day = { from, to: dayAfter(from) }
    return covered.some((span) => overlap(span, day) > 0)
  })
}

/** Whole days: those of the guide, and room on both sides of now. */
export function scrollableSpan(days: readonly Instant[], now: Instant): Span {
  return {
    from: Math.min(startOfDay(now - 2 * HOUR), ...days),
    to: dayAfter(Math.max(now + 6 * HOUR, ...days)),
  }
}

export function widthOf({ from, to }: Span, zoom: Zoom): number {
  return ((to - from) / MINUTE) * zoom.pixelsPerMinute
}

export function timeAcross(pixels: number, zoom: Zoom): number {
  return (pixels / zoom.pixelsPerMinute) * MINUTE
}

export function xOf(timeline: Timeline, instant: Instant): number {
  return widthOf({ from: timeline.from, to: instant }, timeline)
}

/** The view that starts as near to `from` as the timeline allows. */
export function viewFrom(timeline: Timeline, from: Instant, pixels: number): Span {
  const length = timeAcross(pixels, timeline)
  const start = clamp(from, timeline.from, timeline.to - length)
  return { from: start, to: start + length }
}

/** The ruler's marks, from the last one before the view. They count from a local midnight, in real time. */
export function ticksIn(timeline: Timeline, view: Span): Instant[] {
  const step = timeline.tickMinutes * MINUTE
  const ticks: Instant[] = []
  const first = timeline.from + Math.floor((view.from - timeline.from) / step) * step
  for (let tick = first; tick < Math.min(view.to + step, timeline.to); tick += step) ticks.push(tick)
  return ticks
}
