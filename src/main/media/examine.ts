import { totalLength, within } from '@shared/marks'
import type { Span } from '@shared/time'
import { streamKind } from '../si/stream-kind'
import type { Pmt } from '../si/tables/psi'
import type { Surveyed } from './conversion'
import { decodableSince, planCuts, type CutPlan } from './cut-plan'
import { chooseSound } from './player/choose-tracks'
import { describeProgram, type Sound } from './player/program'
import { probe, type Contents } from './probe'
import { splice, type Selection } from './splice'
import { readingFrom, type Survey } from './survey'

const SAMPLE_SECONDS = 10
/** ffmpeg gives up on a track that it has not heard after 120 s, or sooner at a high bit rate. */
const LATEST_FIRST_SOUND = 60
const PRIMER_SECONDS = 0.3
/** A change of codec this near a mark is the programme's own start or end. */
const SHORTEST_STRETCH = 1

/** What a stretch of the programme is made of. `soundPids` begins with the main sound. */
export interface Material extends Contents {
  pmt: Pmt
  /** Where that was found. */
  sample: Span
}

/** A stretch of the programme over which neither picture nor main sound changes its codec. */
export interface Stretch extends CutPlan {
  codecs: string
}

export function longest<Item>(items: Item[], lengthOf: (item: Item) => number): Item {
  return items.reduce((best, item) => (lengthOf(item) > lengthOf(best) ? item : best))
}

function mainSound(sounds: Sound[], languages: readonly string[]): Sound | null {
  return chooseSound(sounds, { languages, subtitles: 'off', audioDescription: false }, null)
}

function withEnds<Entry extends { from: number }>(entries: Entry[]): (Entry & Span)[] {
  return entries.map((entry, index) => ({ ...entry, to: entries[index + 1]?.from ?? Infinity }))
}

/** While a PMT lists no picture or no sound, the codec before it is taken to hold. */
function codecChanges({ layouts }: Survey, languages: readonly string[]): { from: number; codecs: string }[] {
  const listed = layouts.map(({ from, pmt }) => {
    const { video, sounds } = describeProgram(pmt)
    return { from, picture: video?.streamType, sound: mainSound(sounds, languages)?.codec }
  })
  let picture = listed.find((layout) => layout.picture)?.picture
  let sound = listed.find((layout) => layout.sound)?.sound
  return listed
    .map((layout) => {
      picture = layout.picture ?? picture
      sound = layout.sound ?? sound
      return { from: layout.from, codecs: `${picture}/${sound}` }
    })
    .filter(({ codecs }, index, all) => codecs !== all[index - 1]?.codecs)
}

export function stretchesOf({ survey, marks }: Surveyed, languages: readonly string[]): Stretch[] {
  return withEnds(codecChanges(survey, languages))
    .map((span) => ({ codecs: span.codecs, marks: within(marks, span) }))
    .flatMap(({ codecs, marks }) => (marks.length > 0 ? { codecs, ...planCuts(survey.runs, marks) } : []))
    .filter(({ keep }) => totalLength(keep) >= SHORTEST_STRETCH)
}

export function spliceSpans(
  { file, survey }: Surveyed,
  selection: Selection,
  spans: Span[],
  signal: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const { pieces } = planCuts(survey.runs, spans)
  return splice(readingFrom(file, survey, pieces[0]!.from), selection, pieces, signal)
}

/** Looks at the middle of the PMT that holds for longest, since a lead-in often has other tracks and another shape. */
export async function examine(
  surveyed: Surveyed,
  { keep }: CutPlan,
  { ffmpeg, languages, signal }: { ffmpeg: string; languages: readonly string[]; signal: AbortSignal },
): Promise<Material> {
  const kept = keep.map(({ source }) => source)
  const layouts = withEnds(surveyed.survey.layouts).map((layout) => ({ ...layout, spans: within(kept, layout) }))
  const { pmt, spans, from: since } = longest(layouts, (layout) => totalLength(layout.spans))
  const { from, to } = longest(spans, (span) => span.to - span.from)
  const spare = Math.max(0, to - from - SAMPLE_SECONDS) / 2
  const sample = decodableSince(surveyed.survey.runs, { from: from + spare, to: to - spare }, since)

  const pids = pmt.streams
    .filter((stream) => ['video', 'audio'].includes(streamKind(stream) ?? ''))
    .map(({ pid }) => pid)
  const contents = await probe(ffmpeg, spliceSpans(surveyed, { pmt, pids }, [sample], signal), signal)
  const heard = describeProgram(pmt).sounds.filter(({ pid }) => contents.soundPids.includes(pid))
  const main = mainSound(heard, languages)?.pid
  contents.soundPids.sort((a, b) => Number(b === main) - Number(a === main))
  return { ...contents, pmt, sample }
}

/** The stream for ffmpeg. A sound track that begins late gets a moment of itself at the start, to be told by. */
export async function* streamFor(
  surveyed: Surveyed,
  { pieces, keep }: CutPlan,
  { pmt, soundPids, sample }: Material,
  pids: number[],
  { ffmpeg, signal }: { ffmpeg: string; signal: AbortSignal },
): AsyncGenerator<Uint8Array> {
  const { file, survey } = surveyed
  const stream = splice(readingFrom(file, survey, pieces[0]!.from), { pmt, pids }, pieces, signal)
  const tables = await stream.next()
  if (!tables.done) yield tables.value

  if (totalLength(keep) > LATEST_FIRST_SOUND) {
    const opening = keep.flatMap(({ from, source }) =>
      within([source], { from: source.from, to: source.from + LATEST_FIRST_SOUND - from }),
    )
    const early = await probe(ffmpeg, spliceSpans(surveyed, { pmt, pids }, opening, signal), signal)
    const late = soundPids.filter((pid) => pids.includes(pid) && !early.soundPids.includes(pid))
    const from = (sample.from + sample.to) / 2
    const { run } = pieces.findLast((piece) => piece.from <= from)!
    const primer = { run, from, to: from + PRIMER_SECONDS, picturesFrom: from, at: 0 }
    if (late.length > 0) {
      const packets = splice(readingFrom(file, survey, from), { pmt, pids: late }, [primer], signal)
      // Its tables would list only the late tracks.
      await packets.next()
      yield* packets
    }
  }
  yield* stream
}
