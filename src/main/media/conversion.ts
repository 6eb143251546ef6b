import { UserError } from '@shared/messages'
import type { RecordingDetails } from '@shared/recording'
import type { Span } from '@shared/time'
import { planCuts, WHOLE_FILE, type CutPlan } from './cut-plan'
import type { Progress } from './progress'
import { findService, type ServiceFile } from './service-reader'
import { STRAGGLERS, surveyService, type Survey } from './survey'

export type ExportDetails = Pick<RecordingDetails, 'title' | 'channel' | 'event' | 'startedAt' | 'programme' | 'health'>

export interface Conversion {
  /** Null if there is none, which only subtitles can do without. */
  ffmpeg: string | null
  source: string
  /** From the sidecar. With none, or with no marks, all of the file is taken. */
  details: ExportDetails | null
  /** Best first. */
  languages: readonly string[]
  signal: AbortSignal
  pause?: ServiceFile['pause']
  onProgress(progress: Progress): void
}

/** A recording that has been read through, and where its programme lies. */
export interface Surveyed {
  file: ServiceFile
  survey: Survey
  marks: Span[]
  plan: CutPlan
}

export function marksOf({ details }: Conversion): Span[] {
  return details?.programme.length ? details.programme : [WHOLE_FILE]
}

export async function surveyRecording(conversion: Conversion): Promise<Surveyed> {
  const { source, details, signal, pause } = conversion
  const marks = marksOf(conversion)
  const file = { ...(await findService(source, details?.health.gaps ?? [], signal)), pause }
  const survey = await surveyService(file, Math.max(...marks.map(({ to }) => to)) + STRAGGLERS, signal)
  if (survey.runs.length === 0) throw new UserError('export.nothingToPlay', { path: source })
  const plan = planCuts(survey.runs, marks)
  if (plan.pieces.length === 0) throw new UserError('export.nothingMarked', { path: source })
  return { file, survey, marks, plan }
}
