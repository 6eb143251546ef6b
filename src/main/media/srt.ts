import { within } from '@shared/marks'
import { UserError } from '@shared/messages'
import { SECOND } from '@shared/time'
import { inPreferredLanguage } from '../si/text/languages'
import { marksOf, surveyRecording, type Conversion } from './conversion'
import { closedUp, planCuts, type Kept } from './cut-plan'
import { readTeletextCues, type Cue, type CueTrack } from './subtitles/teletext-cues'

/** What a cut leaves of a cue is dropped if it is too short to be seen. */
const SHORTEST_CUE = 0.1
/** Seconds; stands in for the end of a file that has no picture or sound to measure it by. */
const LONGEST_FILE = 1e7

function timestamp(seconds: number): string {
  const milliseconds = Math.round(seconds * SECOND)
  const hours = String(Math.floor(milliseconds / (3600 * SECOND))).padStart(2, '0')
  return hours + new Date(milliseconds).toISOString().slice(13, 23).replace('.', ',')
}

export function srtText(cues: Cue[]): string {
  // SubRip has no escapes, and a line with its arrow would be read as the next cue's times.
  const text = (lines: string[]): string => lines.join('\n').replace(/-{2,}>/g, '->')
  return cues
    .map(({ from, to, lines }, index) => `${index + 1}\n${timestamp(from)} --> ${timestamp(to)}\n${text(lines)}\n\n`)
    .join('')
}

function moveCues(cues: Cue[], keep: Kept[]): Cue[] {
  return keep.flatMap(({ from: start, source }) =>
    cues.flatMap(({ lines, ...cue }) =>
      within([cue], source)
        .filter(({ from, to }) => to - from >= SHORTEST_CUE)
        .map(({ from, to }) => ({ from: start + from - source.from, to: start + to - source.from, lines })),
    ),
  )
}

/** The teletext subtitles within the stretches, at the times which those have in the export. */
export async function keptSubtitles({ source, details, signal }: Conversion, keep: Kept[]): Promise<CueTrack[]> {
  const tracks = await readTeletextCues(source, details?.health.gaps ?? [], signal)
  return tracks.map((track) => ({ ...track, cues: moveCues(track.cues, keep) })).filter(({ cues }) => cues.length > 0)
}

async function keptStretches(conversion: Conversion): Promise<Kept[]> {
  try {
    return (await surveyRecording(conversion)).plan.keep
  } catch (error) {
    if (!(error instanceof UserError && error.detail.key === 'export.nothingToPlay')) throw error
    // A capture may hold teletext alone.
    return planCuts([{ number: 0, from: 0, to: LONGEST_FILE, keyFrames: [] }], marksOf(conversion)).keep
  }
}

/** The subtitles in the best language, timed for the MP4 of the same recording. */
export async function subtitlesAsSrt(conversion: Conversion): Promise<string> {
  const tracks = await keptSubtitles(conversion, closedUp(await keptStretches(conversion)))
  tracks.sort((a, b) => Number(a.hardOfHearing) - Number(b.hardOfHearing))
  const track = inPreferredLanguage(tracks, conversion.languages)
  if (!track) throw new UserError('export.noSubtitles', { path: conversion.source })
  return srtText(track.cues)
}
