import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { exportFile } from '@main/media/export-file'
import { presetFor } from '@main/media/presets'
import type { Span } from '@shared/time'
import { scratchFolder } from '../support/scratch'

/** The 2018 build of development installs, which has no ffprobe. */
export const oldFfmpeg: string = createRequire(import.meta.url)('@ffmpeg-installer/ffmpeg').path

export function ffmpeg(...args: string[]): Buffer {
  return execFileSync(oldFfmpeg, ['-v', 'error', ...args], { maxBuffer: 2 ** 28 })
}

export function details(programme: Span[], gaps: Span[] = [], title = 'A title') {
  return { title, programme, health: { packets: 0, lostPackets: 0, scrambledSeconds: 0, gaps } }
}

interface ExportOptions {
  program?: string
  name?: string
  path?: string
  details?: ReturnType<typeof details>
  replace?: boolean
}

export async function exportTo(source: string, options: ExportOptions = {}): Promise<string> {
  const { program = oldFfmpeg, name = 'out.mp4', path = join(scratchFolder(), name), replace = false } = options
  const conversion = { ffmpeg: program, source, details: options.details ?? null, preset: presetFor(path)! }
  await exportFile({ ...conversion, signal: new AbortController().signal, onProgress() {} }, { path, replace })
  return path
}

export function inspect(ffprobe: string, path: string) {
  const args = ['-v', 'quiet', '-show_streams', '-show_format', '-of', 'json', `file:${path}`]
  const { streams, format } = JSON.parse(execFileSync(ffprobe, args, { encoding: 'utf8' }))
  const codecs: string[] = streams.map((stream: { codec_name: string }) => stream.codec_name)
  return { streams, codecs, duration: Number(format.duration), tags: format.tags }
}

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
  more = [] as string[],
}) {
  const second = (variable: string) => `floor(${variable}+${from})`
  return ffmpeg(
    ...['-f', 'lavfi', '-i', `color=s=${size}:r=${FPS},geq=lum='20+5*${second('T')}':cb=128:cr=128`],
    ...['-f', 'lavfi', '-i', `aevalsrc='0.5*sin(2*PI*t*(200+50*${second('t')}))':s=48000`],
    ...['-t', String(length), '-aspect', aspect, '-c:v', 'mpeg2video', '-q:v', '2', '-g', '30', '-bf', '2'],
    ...['-c:a', 'mp2', '-b:a', '64k', '-muxdelay', '0.5', '-output_ts_offset', String(clock)],
    ...[...more, '-f', 'mpegts', 'pipe:1'],
  )
}

/** Which second of `tellingTime` each frame of an export shows, by its centre. */
export function secondsSeen(path: string): number[] {
  const frames = ffmpeg('-i', path, '-vf', 'crop=2:2', '-vsync', 'cfr', '-f', 'rawvideo', '-pix_fmt', 'yuv420p', '-')
  return Array.from({ length: frames.length / 6 }, (_, frame) => Math.round((frames[frame * 6]! - 20) / 5))
}

/** Which second of `tellingTime` is heard around each of these times; -4 is silence. */
export function secondsHeard(path: string, times: number[]): number[] {
  const filter = `aresample=${SAMPLE_RATE}:async=1:first_pts=0`
  const sound = ffmpeg('-i', path, '-vn', '-af', filter, '-ac', '1', '-f', 's8', '-')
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
