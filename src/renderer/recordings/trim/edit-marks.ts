import { clamp } from '@shared/clamp'
import { MOST_PARTS, within, without } from '@shared/marks'
import type { Span } from '@shared/time'

/** Seconds. No part or cut is made shorter. */
const SHORTEST = 0.2

/** Edge 0 is the programme's start, and then each part's end and the next one's start. */
export function edgesOf(parts: Span[]): number[] {
  return parts.flatMap(({ from, to }) => [from, to])
}

export function cutsOf(parts: Span[]): Span[] {
  return parts.slice(1).map(({ from }, index) => ({ from: parts[index]!.to, to: from }))
}

/** It stops short of its neighbours. */
export function moveEdge(parts: Span[], edge: number, position: number, duration: number): Span[] {
  const edges = edgesOf(parts)
  const least = (edges[edge - 1] ?? -SHORTEST) + SHORTEST
  const most = (edges[edge + 1] ?? duration + SHORTEST) - SHORTEST
  if (least <= most) edges[edge] = clamp(position, Math.max(0, least), Math.min(duration, most))
  return parts.map((_, index) => ({ from: edges[2 * index]!, to: edges[2 * index + 1]! }))
}

/** The edited parts without slivers, or those from before if the edit leaves none or too many. */
function accepted(edited: Span[], before: Span[]): Span[] {
  const parts = edited.filter(({ from, to }) => to - from >= SHORTEST / 2)
  return parts.length > 0 && parts.length <= MOST_PARTS ? parts : before
}

export function startAt(parts: Span[], from: number, duration: number): Span[] {
  const [first = { to: duration }, ...rest] = within(parts, { from, to: Infinity })
  return accepted([{ from, to: first.to }, ...rest], parts)
}

export function endAt(parts: Span[], to: number): Span[] {
  const kept = within(parts, { from: 0, to })
  return accepted([...kept.slice(0, -1), { from: kept.at(-1)?.from ?? 0, to }], parts)
}

/** The two positions may be in either order. */
export function addCut(parts: Span[], one: number, other: number): Span[] {
  const cut = { from: Math.min(one, other), to: Math.max(one, other) }
  return cut.to - cut.from < SHORTEST ? parts : accepted(without(parts, cut), parts)
}

export function removeCut(parts: Span[], cut: number): Span[] {
  return parts.toSpliced(cut, 2, { from: parts[cut]!.from, to: parts[cut + 1]!.to })
}
