import type { Span } from '@shared/time'
import type { Run } from './survey'

/** A frame is decoded up to this long before it is shown, and a PES packet of sound plays about as long. */
const SLACK = 0.3
/** The usual longest distance between key frames (ETSI TS 101 154), for streams that do not flag them. */
const UNFLAGGED_LEAD = 2
const LONGEST_LEAD = 10

/** A stretch of the file that ffmpeg is given, in seconds from the file's start. */
export interface Piece extends Span {
  run: number
  /** Pictures before this cannot be decoded. */
  picturesFrom: number
  /** Where `from` lies in the stream that ffmpeg gets. */
  at: number
}

/** A stretch between marks, in the time of the stream that ffmpeg gets. */
export interface Kept extends Span {
  /** The same stretch in seconds from the file's start. */
  source: Span
  /** Which of the programme's parts it belongs to. A long gap divides a part. */
  part: number
}

export interface CutPlan {
  /** Each begins at a key frame before a mark. Formats that copy the streams keep all of them. */
  pieces: Piece[]
  /** Formats that encode keep only this. */
  keep: Kept[]
}

export const WHOLE_FILE: Span = { from: -Infinity, to: Infinity }

/** The stretches as they lie in a format that encodes: each right after the one before. */
export function closedUp(keep: Kept[]): Kept[] {
  let end = 0
  return keep.map((kept) => ({ ...kept, from: end, to: (end += kept.to - kept.from) }))
}

/** No marks means all of the file. */
export function planCuts(runs: Run[], marks: Span[]): CutPlan {
  const wanted = marks.length > 0 ? merged(marks) : [WHOLE_FILE]
  const pieces: Piece[] = []
  const keep: Kept[] = []
  for (const run of runs) {
    for (const [part, mark] of wanted.entries()) {
      const from = Math.max(mark.from, run.from)
      const to = Math.min(mark.to, run.to)
      if (from >= to) continue
      const start = decodingStart(run, from)
      let piece = pieces.at(-1)
      if (piece?.run !== run.number || start.from > piece.to) {
        // The space lets the last sound of one piece end before the next begins.
        piece = { run: run.number, ...start, to, at: piece ? piece.at + piece.to - piece.from + SLACK : 0 }
        pieces.push(piece)
      }
      piece.to = to
      keep.push({ from: piece.at + from - piece.from, to: piece.at + to - piece.from, source: { from, to }, part })
    }
  }
  return { pieces, keep }
}

/** The span from where its pictures need nothing from before `since`, or all of it if there is no such place. */
export function decodableSince(runs: Run[], span: Span, since: number): Span {
  const keyFrame = runs.flatMap(({ keyFrames }) => keyFrames).find((time) => time >= since) ?? Infinity
  const from = Math.max(span.from, keyFrame + 2 * SLACK)
  return from < span.to ? { from, to: span.to } : span
}

function decodingStart(run: Run, time: number): Pick<Piece, 'from' | 'picturesFrom'> {
  const keyFrame = run.keyFrames.findLast((candidate) => candidate <= time - SLACK)
  if (keyFrame !== undefined && time - keyFrame <= LONGEST_LEAD) return { from: keyFrame, picturesFrom: keyFrame }
  const from = Math.max(run.from, time - UNFLAGGED_LEAD)
  const next = run.keyFrames.find((candidate) => candidate >= from) ?? Infinity
  return { from, picturesFrom: next - from <= LONGEST_LEAD ? next : from }
}

function merged(spans: Span[]): Span[] {
  const result: Span[] = []
  for (const span of spans.filter(({ from, to }) => from < to).sort((a, b) => a.from - b.from)) {
    const last = result.at(-1)
    if (last && span.from <= last.to) last.to = Math.max(last.to, span.to)
    else result.push({ ...span })
  }
  return result
}
