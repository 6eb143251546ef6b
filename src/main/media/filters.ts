import type { Span } from '@shared/time'
import type { Picture } from './probe'

// ffmpeg makes its filters anew when the format changes in mid-stream, so these hold no state: only time decides.

/** In halves, because ffmpeg limits how deeply an expression nests. */
function sum(terms: string[]): string {
  if (terms.length === 1) return terms[0]!
  const half = terms.length >> 1
  return `(${sum(terms.slice(0, half))}+${sum(terms.slice(half))})`
}

/** Keeps the frames within the spans, and closes up the time between them. */
function cut(keep: Span[], prefix: '' | 'a'): string[] {
  const text = (seconds: number): string => seconds.toFixed(3)
  const inside = keep.map(({ from, to }) => `between(t,${text(from)},${text(to)})`)
  const removed = keep.map(({ from }, index) => `gte(T,${text(from)})*${text(from - (keep[index - 1]?.to ?? 0))}`)
  return [`${prefix}select='${sum(inside)}'`, `${prefix}setpts='PTS-${sum(removed)}/TB'`]
}

/** Square pixels in a frame of the programme's shape, within 16:9 at so many lines. Parts of another shape get black bars. */
export function pictureFilter(
  { height: sourceHeight, aspect }: Picture,
  lines: number,
  keep: Span[],
  lowerRate?: string,
): string {
  const even = (size: number): number => Math.round(size / 2) * 2
  const height = even(Math.min(sourceHeight, lines, (lines * 16) / 9 / aspect))
  const width = even(height * aspect)
  return [
    'yadif=deint=interlaced',
    // Left to the output's rate alone, the frames that stay would be up to two late.
    ...(lowerRate ? [`fps=${lowerRate}`] : []),
    ...cut(keep, ''),
    `scale=w='min(${width},round(${height}*dar/2)*2)':h='min(${height},round(${width}/dar/2)*2)'`,
    'format=yuv420p',
    `pad=${width}:${height}:(ow-iw)/2:(oh-ih)/2`,
    'setsar=1',
  ].join(',')
}

/** Sound that is missing becomes silence, so that the rest stays in step with the picture. */
export function soundFilter(keep: Span[]): string {
  return [...cut(keep, 'a'), 'aresample=48000:async=1:min_hard_comp=0.04'].join(',')
}
