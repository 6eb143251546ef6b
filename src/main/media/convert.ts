import { totalLength } from '@shared/marks'
import { message, UserError, type Message } from '@shared/messages'
import { descriptorsOf } from '../si/descriptors'
import { streamKind } from '../si/stream-kind'
import { languageOf } from '../si/text/languages'
import { surveyRecording, type Conversion, type Surveyed } from './conversion'
import { closedUp, type CutPlan, type Kept } from './cut-plan'
import { examine, longest, streamFor, stretchesOf, type Material, type Stretch } from './examine'
import { chapterList, tagArguments } from './metadata'
import type { MediaPreset } from './presets'
import { SPLICED_INPUT } from './probe'
import { ProgressMeter } from './progress'
import { requireFfmpeg } from './run-ffmpeg'
import { keptSubtitles, srtText } from './srt'
import type { WorkFolder } from './work-folder'

/** The name of the result in the work folder. */
export const RESULT = 'result'
const QUIET = ['-v', 'error', '-nostats']

interface Task extends Conversion {
  ffmpeg: string
  preset: MediaPreset
  surveyed: Surveyed
  work: WorkFolder
}

/** Further inputs of an ffmpeg, and the output options that use them. */
interface Extras {
  inputs: string[]
  args: string[]
}

/** Writes the programme into the work folder, and returns what the result lacks. */
export async function convert(conversion: Conversion, preset: MediaPreset, work: WorkFolder): Promise<Message | null> {
  const { ffmpeg, languages } = conversion
  if (ffmpeg === null) throw new UserError('export.noFfmpeg')
  const surveyed = await surveyRecording(conversion)
  const task = { ...conversion, ffmpeg, preset, surveyed, work }
  const stretches = stretchesOf(surveyed, languages)
  if (stretches.length > 1 && preset.kind === 'encode') return encodeInStretches(task, stretches)

  const { plan } = surveyed
  const main = stretches.length > 0 ? longest(stretches, ({ keep }) => totalLength(keep)) : null
  const material = await examine(surveyed, main ?? plan, task)
  const keep = preset.kind === 'copy' ? plan.keep : closedUp(plan.keep)
  const extras = await describe(task, keep)
  if (preset.teletextAsText) await addTextTracks(task, material, keep, extras)
  const meter = new ProgressMeter(keep.at(-1)!.to, (progress) => conversion.onProgress(progress))
  await write(task, plan, material, extras, meter, RESULT)
  const lacking = stretches.filter(({ codecs }) => codecs !== main?.codecs)
  return lacking.length > 0 ? message('export.otherCodec', { seconds: secondsOf(lacking) }) : null
}

function secondsOf(plans: CutPlan[]): number {
  return Math.round(totalLength(plans.flatMap(({ keep }) => keep)))
}

async function write(
  task: Task,
  plan: CutPlan,
  material: Material,
  extras: Extras,
  meter: ProgressMeter,
  name: string,
): Promise<void> {
  const { ffmpeg, source: path, preset, surveyed, signal, work } = task
  if (!material.picture && material.soundPids.length === 0) throw new UserError('export.nothingToPlay', { path })
  const treatments = preset.treatments.flatMap((treat) => treat(material, plan.keep) ?? [])
  if (treatments.length === 0) throw new UserError('export.noSound', { path })
  const args = [
    ...[...QUIET, '-progress', 'pipe:1', '-copyts', ...SPLICED_INPUT, ...extras.inputs],
    ...['-map', '0', '-max_muxing_queue_size', '99999', ...treatments.flatMap((treatment) => treatment.args)],
    ...[...extras.args, ...preset.container, name],
  ]
  const pids = treatments.flatMap((treatment) => treatment.pids)
  const input = streamFor(surveyed, plan, material, pids, task)
  await requireFfmpeg({ ffmpeg, args, input, folder: work.path, signal, onOutputLine: (line) => meter.read(line) })
}

/** One ffmpeg cannot change its decoder, so each stretch gets its own, and the results are joined. */
async function encodeInStretches(task: Task, stretches: Stretch[]): Promise<Message | null> {
  const { ffmpeg, preset, surveyed, signal, work } = task
  const examined: (Stretch & { material: Material })[] = []
  for (const stretch of stretches) examined.push({ ...stretch, material: await examine(surveyed, stretch, task) })
  const streamsOf = ({ material, keep }: (typeof examined)[number]): string =>
    preset.treatments.map((treat) => treat(material, keep) !== null).join()
  const main = longest(examined, ({ keep }) => totalLength(keep))
  const readable = examined.filter((stretch) => streamsOf(stretch) === streamsOf(main))

  const all = closedUp(readable.flatMap(({ keep }) => keep).map((kept) => ({ ...kept, part: partOf(surveyed, kept) })))
  const meter = new ProgressMeter(totalLength(all), (progress) => task.onProgress(progress))
  const list = ['ffconcat version 1.0']
  for (const [index, { material, ...plan }] of readable.entries()) {
    const name = `stretch${index}`
    const picture = material.picture && main.material.picture && { ...main.material.picture, pid: material.picture.pid }
    await write(task, plan, { ...material, picture }, { inputs: [], args: [] }, meter, name)
    meter.done += totalLength(plan.keep)
    list.push(`file ${name}`, `duration ${totalLength(plan.keep).toFixed(3)}`)
  }
  const extras = await describe(task, all)
  const inputs = ['-f', 'concat', '-i', await work.write('list', list.join('\n')), ...extras.inputs]
  const args = [...QUIET, ...inputs, '-map', '0', '-c', 'copy', ...extras.args, ...preset.container, RESULT]
  await requireFfmpeg({ ffmpeg, args, folder: work.path, signal })
  const lacking = examined.filter((stretch) => !readable.includes(stretch))
  return lacking.length > 0 ? message('export.unreadableStretch', { seconds: secondsOf(lacking) }) : null
}

function partOf({ plan }: Surveyed, { source }: Kept): number {
  return plan.keep.findLast((kept) => kept.source.from <= source.from)!.part
}

/** Tags and chapters. */
async function describe({ details, preset, work }: Task, keep: Kept[]): Promise<Extras> {
  const args = tagArguments(details, preset.extension)
  const chapters = chapterList(keep)
  if (chapters === null) return { inputs: [], args }
  const inputs = ['-f', 'ffmetadata', '-i', await work.write('chapters', chapters)]
  return { inputs, args: [...args, '-map_chapters', '1'] }
}

async function addTextTracks(task: Task, { pmt }: Material, keep: Kept[], { inputs, args }: Extras): Promise<void> {
  const pages = pmt.streams
    .flatMap(({ descriptors }) => descriptorsOf(descriptors, 'teletext'))
    .flatMap(({ pages }) => pages)
  if (pages.length === 0) return
  let place = pmt.streams.filter((stream) => streamKind(stream) === 'subtitles').length
  for (const { cues, language, hardOfHearing } of await keptSubtitles(task, keep)) {
    inputs.push('-f', 'srt', '-i', await task.work.write(`text${place}`, srtText(cues)))
    args.push('-map', String(inputs.filter((word) => word === '-i').length))
    args.push(`-disposition:s:${place}`, hardOfHearing ? 'hearing_impaired' : '0')
    // Matroska wants the three letters that were broadcast.
    const code = language && pages.find((page) => languageOf(page.language) === language)?.language
    if (code) args.push(`-metadata:s:s:${place}`, `language=${code.toLowerCase()}`)
    place++
  }
}
