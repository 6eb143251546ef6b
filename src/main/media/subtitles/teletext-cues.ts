import type { SubtitleTrack } from '@shared/player'
import { lineText } from '@shared/subtitles'
import type { Span } from '@shared/time'
import { FileTape } from '../player/file-tape'
import { followTape } from '../player/follow-tape'
import { UnitReader } from '../player/unit-reader'
import { SubtitleDecoders } from './subtitle-decoders'

/** Seconds from the file's start, as marks are. */
export interface Cue extends Span {
  lines: string[]
}

export interface CueTrack extends Pick<SubtitleTrack, 'language' | 'hardOfHearing'> {
  /** Hexadecimal, as in 0x888. */
  page: number
  cues: Cue[]
}

/** A page that is sent again with the same text within so many seconds is one cue. */
const SAME_CUE_WITHIN = 0.1

function addCue(cues: Cue[], cue: Cue): void {
  // A page's rows come in several packets, each of which gives the page as it then stands.
  if (cues.at(-1)?.from === cue.from) cues.pop()
  const last = cues.at(-1)
  if (last) last.to = Math.min(last.to, cue.from)
  cues.push(cue)
}

function tidied(cues: Cue[], end: number): Cue[] {
  const kept: Cue[] = []
  for (const { from, to: timeOut, lines } of cues) {
    const to = Math.min(timeOut, end)
    const last = kept.at(-1)
    if (last && from - last.to <= SAME_CUE_WITHIN && last.lines.join('\n') === lines.join('\n')) last.to = to
    else if (lines.length > 0 && to > from) kept.push({ from, to, lines })
  }
  return kept
}

/** The subtitles of each teletext page that the PMT lists and that has any. `gaps` are the recording's `health.gaps`. */
export async function readTeletextCues(path: string, gaps: Span[], signal: AbortSignal): Promise<CueTrack[]> {
  const tape = await FileTape.open(path, null, { size: 0, duration: 0, gaps, growing: false })
  if (!tape) return []
  const decoders = new SubtitleDecoders()
  const tracks = new Map<string, CueTrack>()
  const reader = new UnitReader(tape, await tape.seek(0))
  let end = 0
  try {
    for await (const chunk of followTape(tape, 0, signal)) {
      for (const unit of chunk instanceof Uint8Array ? reader.push(chunk) : []) {
        if (unit.pid !== unit.program.teletext?.pid) continue
        end = Math.max(end, unit.time)
        for (const { trackId, from, to, items } of decoders.push(unit)) {
          const stream = unit.program.subtitles.find(({ id }) => id === trackId)
          if (stream?.format !== 'teletext') continue
          const { page, language, hardOfHearing } = stream
          const track = tracks.get(trackId) ?? { page, language, hardOfHearing, cues: [] }
          tracks.set(trackId, track)
          addCue(track.cues, { from, to, lines: items.flatMap((item) => (item.kind === 'text' ? lineText(item) : [])) })
        }
      }
    }
    signal.throwIfAborted()
  } finally {
    await tape.close()
  }
  return [...tracks.values()]
    .map((track) => ({ ...track, cues: tidied(track.cues, Math.max(end, reader.clock.time)) }))
    .filter(({ cues }) => cues.length > 0)
}
