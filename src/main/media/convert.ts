import { resolve } from 'node:path'
import { UserError } from '@shared/messages'
import type { RecordingDetails } from '@shared/recording'
import { SECOND, type Span } from '@shared/time'
import { streamKind } from '../si/stream-kind'
import { planCuts, totalLength, type Piece } from './cut-plan'
import type { Material, Preset } from './presets'
import { probe, SPLICED_INPUT } from './probe'
import { runFfmpeg } from './run-ffmpeg'
import { findService, type ServiceFile } from './service-reader'
import { splice } from './splice'
import { surveyService, type Survey } from './survey'

/** Tracks and picture size are taken from a sample this long, a minute in if the programme has the room. */
const SAMPLE = { length: 10, delay: 60 }
/** An estimate made sooner than this mostly measures ffmpeg's start. */
const ESTIMATE_AFTER = 2 * SECOND

export interface Progress {
  /** From 0 to 1. */
  progress: number
  secondsLeft: number | null
}

export interface Conversion {
  ffmpeg: string
  source: string
  /** From the sidecar. With none, or with no marks, all of the file is taken. */
  details: Pick<RecordingDetails, 'title' | 'programme' | 'health'> | null
  preset: Preset
  signal: AbortSignal
  onProgress(progress: Progress): void
}

/** Writes the programme to `path` in the preset's format. After a failure, the caller removes what is there. */
export async function convert(conversion: Conversion, path: string): Promise<void> {
  const { ffmpeg, source, details, preset, signal } = conversion
  const file = await findService(source, details?.health.gaps ?? [], signal)
  const survey = await surveyService(file, signal)
  if (survey.runs.length === 0) throw new UserError('export.nothingToPlay', { path: source })
  const { pieces, keep } = planCuts(survey.runs, details?.programme ?? [])
  if (pieces.length === 0) throw new UserError('export.nothingMarked', { path: source })

  const material = { ...(await examine(conversion, file, survey, pieces)), keep }
  if (!material.picture && material.sounds.length === 0) throw new UserError('export.nothingToPlay', { path: source })
  const treatments = preset.treatments.flatMap((treat) => treat(material) ?? [])
  if (treatments.length === 0) throw new UserError('export.noSound', { path: source })

  const args = [
    ...['-v', 'error', '-nostats', '-progress', 'pipe:1', '-copyts', ...SPLICED_INPUT],
    ...['-map', '0', '-max_muxing_queue_size', '99999', ...treatments.flatMap((treatment) => treatment.args)],
    ...(details ? ['-metadata', `title=${details.title.replace(/\p{Cc}/gu, ' ')}`] : []),
    // With its protocol named, no file name can be taken for an option or an address.
    ...[...preset.container, '-y', `file:${resolve(path)}`],
  ]
  const input = splice(file, { pmt: material.pmt, pids: treatments.flatMap(({ pids }) => pids) }, pieces, signal)
  const onOutputLine = progressReader(conversion, keep)
  const { status, log } = await runFfmpeg({ ffmpeg, args, input, signal, onOutputLine })
  if (status !== 0) throw new UserError('export.ffmpegFailed', { cause: lastWords(log) || `it ended with ${status}` })
}

/** Looks inside the programme, since what comes before it often has other tracks and another shape. */
async function examine(
  { ffmpeg, signal }: Conversion,
  file: ServiceFile,
  { runs, layouts }: Survey,
  pieces: Piece[],
): Promise<Omit<Material, 'keep'>> {
  const longest = pieces.reduce((a, b) => (totalLength([b]) > totalLength([a]) ? b : a))
  const from = longest.from + Math.min(SAMPLE.delay, Math.max(0, totalLength([longest]) - SAMPLE.length) / 2)
  const to = Math.min(longest.to, from + SAMPLE.length)
  const run = runs.filter(({ number }) => number === longest.run)
  const { pmt } = layouts.findLast((layout) => layout.from <= (from + to) / 2)!
  const played = pmt.streams.filter((stream) => ['video', 'audio'].includes(streamKind(stream) ?? ''))
  const sample = splice(file, { pmt, pids: played.map(({ pid }) => pid) }, planCuts(run, [{ from, to }]).pieces, signal)
  return { pmt, ...(await probe(ffmpeg, sample, signal)) }
}

function progressReader(conversion: Conversion, keep: Span[]): (line: string) => void {
  const began = performance.now()
  return (line) => {
    // Despite its name it counts microseconds, in every release.
    const microseconds = /^out_time_ms=(\d+)/.exec(line)?.[1]
    if (!microseconds) return
    const progress = Math.min(1, Number(microseconds) / 1e6 / totalLength(keep))
    const elapsed = performance.now() - began
    const known = progress > 0 && elapsed > ESTIMATE_AFTER
    const secondsLeft = known ? Math.ceil(((elapsed / SECOND) * (1 - progress)) / progress) : null
    conversion.onProgress({ progress, secondsLeft })
  }
}

/** The cause is in ffmpeg's last line or the one before it. */
function lastWords(log: string): string {
  const lines = log.split(/[\r\n]+/).map((line) => line.replace(/^(\[.*?\] )+/, '').trim())
  return lines.filter(Boolean).slice(-2).join('; ')
}
