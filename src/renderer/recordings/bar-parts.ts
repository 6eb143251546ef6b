import type { RecordingDetails } from '@shared/recording'
import type { Span } from '@shared/time'

export type BarPart = Span & { kind: 'margin' | 'programme' | 'break' | 'gap' }

/** The file from start to end, and then the gaps, which lie over the rest. */
export function barParts({ duration, programme, health }: RecordingDetails): BarPart[] {
  const parts: BarPart[] = []
  let edge = 0
  for (const [index, mark] of programme.entries()) {
    parts.push({ kind: index === 0 ? 'margin' : 'break', from: edge, to: mark.from }, { kind: 'programme', ...mark })
    edge = mark.to
  }
  parts.push(
    { kind: 'margin', from: edge, to: duration },
    ...health.gaps.map((gap) => ({ kind: 'gap' as const, ...gap })),
  )
  return parts.map((part) => ({ ...part, to: Math.min(part.to, duration) })).filter(({ from, to }) => to > from)
}
