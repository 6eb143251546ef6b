import type { RecordingDetails } from './recording'
import type { Span } from './time'

/** An export names every part on ffmpeg's command line, which Windows limits to 32,767 characters. */
export const MOST_PARTS = 200

/** What is played and exported: the marks or, where there are none, all of the file. */
export function markedParts({ programme, duration }: Pick<RecordingDetails, 'programme' | 'duration'>): Span[] {
  return programme.length > 0 ? programme : [{ from: 0, to: duration }]
}

export function totalLength(spans: readonly Span[]): number {
  return spans.reduce((sum, { from, to }) => sum + to - from, 0)
}

/** What each span has in common with the window, where that is anything. */
export function within(spans: readonly Span[], window: Span): Span[] {
  return spans
    .map(({ from, to }) => ({ from: Math.max(from, window.from), to: Math.min(to, window.to) }))
    .filter(({ from, to }) => from < to)
}

export function without(spans: readonly Span[], cut: Span): Span[] {
  return [...within(spans, { from: -Infinity, to: cut.from }), ...within(spans, { from: cut.to, to: Infinity })]
}
