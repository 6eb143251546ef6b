import { clamp } from '@shared/clamp'
import type { Span } from '@shared/time'

export function contains(span: Span, point: number): boolean {
  return span.from <= point && point < span.to
}

/** How far through the span the point is, from 0 to 1. */
export function fractionOf(span: Span, point: number): number {
  return span.to > span.from ? clamp((point - span.from) / (span.to - span.from), 0, 1) : 0
}

/** Widens the span to multiples of `step`. */
export function roundOut(span: Span, step: number): Span {
  return { from: Math.floor(span.from / step) * step, to: Math.ceil(span.to / step) * step }
}

/** The CSS that places `part` on a bar that stands for `whole`. */
export function placeWithin(whole: Span, part: Span): { left: string; width: string } {
  const [left, right] = [fractionOf(whole, part.from), fractionOf(whole, part.to)]
  return { left: `${left * 100}%`, width: `${(right - left) * 100}%` }
}
