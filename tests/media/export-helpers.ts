import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { exportFile } from '@main/media/export-file'
import type { ExportDetails } from '@main/media/conversion'
import { presetFor } from '@main/media/presets'
import type { PresetName } from '@shared/export-job'
import type { Message } from '@shared/messages'
import type { RecordingDetails } from '@shared/recording'
import type { Span } from '@shared/time'
import { scratchFolder } from '../support/scratch'

/** The 2018 build of development installs, which has no ffprobe. */
export const oldFfmpeg: string = createRequire(import.meta.url)('@ffmpeg-installer/ffmpeg').path

export function ffmpeg(...args: string[]): Buffer {
  return execFileSync(oldFfmpeg, ['-v', 'error', ...args], { maxBuffer: 2 ** 28 })
}

export function details(programme: Span[], gaps: Span[] = [], title = 'A title'): ExportDetails {
  const health = { packets: 1, lostPackets: 0, scrambledSeconds: 0, gaps }
  return { title, channel: { id: 'one', name: 'One', number: 1 }, event: null, startedAt: null, programme, health }
}

export function sidecar(title: string, changes: Partial<RecordingDetails> = {}): RecordingDetails {
  const service = { originalNetworkId: 1, transportStreamId: 1, serviceId: 1 }
  const origin = { service, bookingId: null, ruleId: null }
  return { ...details([], [], title), ...origin, id: title, duration: 2, status: 'complete', timeline: [], ...changes }
}

export function recording(...parts: Uint8Array[]): string {
  const path = join(scratchFolder(), 'in.ts')
  writeFileSync(path, Buffer.concat(parts))
  return path
}

interface ExportOptions {
  program?: string | null
  name?: string
  path?: string
  preset?: PresetName
  details?: ExportDetails
  languages?: string[]
  nfo?: boolean
  replace?: boolean
  /** Without this, a caveat fails the test. */
  onCaveat?(caveat: Message): void
}

export async function exportTo(source: string, options: ExportOptions = {}): Promise<string> {
  const { program = oldFfmpeg, name = 'out.mp4', path = join(scratchFolder(), name), languages = [] } = options
  const { preset = presetFor(path)!, replace = false, nfo = false, details = null, onCaveat } = options
  const { signal } = new AbortController()
  const conversion = { ffmpeg: program, source, details, languages, signal, onProgress() {} }
  const caveat = await exportFile(conversion, { path, preset, replace, nfo })
  if (caveat && !onCaveat) throw new Error(`Unexpected caveat: ${caveat.key}`)
  if (caveat) onCaveat?.(caveat)
  return path
}

export function inspect(ffprobe: string, path: string) {
  const args = ['-v', 'quiet', '-show_streams', '-show_format', '-show_chapters', '-of', 'json', `file:${path}`]
  const { streams: all, format, chapters } = JSON.parse(execFileSync(ffprobe, args, { encoding: 'utf8' }))
  // MP4 keeps its chapters' names in a track.
  const streams = all.filter((stream: { codec_type: string }) => stream.codec_type !== 'data')
  const codecs: string[] = streams.map((stream: { codec_name: string }) => stream.codec_name)
  const languages: string[] = streams.map((stream: { tags?: { language?: string } }) => stream.tags?.language ?? '')
  const tags = Object.fromEntries(Object.entries(format.tags ?? {}).map(([name, text]) => [name.toLowerCase(), text]))
  const chapterStarts: number[] = chapters.map((chapter: { start_time: string }) => Number(chapter.start_time))
  return { streams, codecs, languages, duration: Number(format.duration), tags, chapterStarts }
}

/** With `-muxdelay 0.5`, ffmpeg shows the first frame this long after the first PCR. */
export const DELAY = 0.54
/** The marks around these seconds of `tellingTime`. */
export const seconds = (from: number, to: number): Span => ({ from: from + DELAY, to: to + DELAY })

const FPS = 25
const SAMPLE_RATE = 8000

/**
 * A transport stream from ffmpeg's own multiplexer whose content tells the time: in second n the picture has the
 * brightness 20 + 5n, and the sound is a tone of 200 + 50n Hz. Second 0 is shown `delay` seconds after the first PCR.
 */
export function tellingTime({
  from = 0,
  length = 30,
  clock = 0,
  size = '96x72',
  aspect = '16:9',
  /** A second sound track, in this language, always tells this second. */
  second: extra = null as { language: string; tells: number } | null,
  more = [] as string[],
}) {
  const second = (variable: string) => `floor(${variable}+${from})`
  return ffmpeg(
    ...['-f', 'lavfi', '-i', `color=s=2x2:r=${FPS},geq=lum='20+5*${second('T')}':cb=128:cr=128,scale=${size}`],
    ...['-f', 'lavfi', '-i', `aevalsrc='0.5*sin(2*PI*t*(200+50*${second('t')}))':s=16000`],
    ...(extra ? ['-f', 'lavfi', '-i', `aevalsrc='0.5*sin(2*PI*t*${200 + 50 * extra.tells})':s=16000`] : []),
    ...(extra ? ['-map', '0', '-map', '1', '-map', '2', '-metadata:s:a:1', `language=${extra.language}`] : []),
    ...['-metadata:s:a:0', 'language=deu'],
    ...['-t', String(length), '-aspect', aspect, '-c:v', 'mpeg2video', '-q:v', '2', '-g', '30', '-bf', '2'],
    ...['-c:a', 'mp2', '-ar', '48000', '-b:a', '64k', '-muxdelay', '0.5', '-output_ts_offset', String(clock)],
    ...[...more, '-f', 'mpegts', 'pipe:1'],
  )
}

/** Which second of `tellingTime` each frame of an export shows, by its centre. */
function secondsSeen(path: string): number[] {
  const frames = ffmpeg('-i', path, '-vf', 'crop=2:2', '-vsync', 'cfr', '-f', 'rawvideo', '-pix_fmt', 'yuv420p', '-')
  return Array.from({ length: frames.length / 6 }, (_, frame) => Math.round((frames[frame * 6]! - 20) / 5))
}

/** Which second of `tellingTime` is heard around each of these times; -4 is silence. */
export function secondsHeard(path: string, times: number[], track = 0): number[] {
  const filter = `aresample=${SAMPLE_RATE}:async=1:first_pts=0`
  const sound = ffmpeg(
    '-i',
    path,
    '-map',
    `0:a:${track}`,
    '-t',
    String(Math.max(...times) + 1),
    '-af',
    filter,
    '-ac',
    '1',
    '-f',
    's8',
    '-',
  )
  return times.map((time) => {
    const start = Math.round((time - 0.1) * SAMPLE_RATE)
    let cycles = 0
    for (let at = start; at < start + 0.2 * SAMPLE_RATE; at++) {
      if (sound.readInt8(at) <= 8 && sound.readInt8(at + 1) > 8) cycles++
    }
    return Math.round((cycles / 0.2 - 200) / 50)
  })
}

/** The seconds shown, in order, each with how long it stays. */
export function shots(path: string): { second: number; from: number; length: number }[] {
  const seen = secondsSeen(path)
  const starts = seen.flatMap((second, frame) => (second === seen[frame - 1] ? [] : [frame]))
  return starts.map((frame, index) => ({
    second: seen[frame]!,
    from: frame / FPS,
    length: ((starts[index + 1] ?? seen.length) - frame) / FPS,
  }))
}
