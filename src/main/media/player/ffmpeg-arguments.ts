import { availableParallelism } from 'node:os'
import { RunPid } from './run-input'
import type { RunPlan } from './run-planner'

/** That of ffmpeg 6, which wants -fps_mode in place of -vsync. */
const FPS_MODE_LIBRARY_VERSION = 60
const LARGEST_SD_HEIGHT = 576

export interface RunOptions {
  /** The major version of ffmpeg's libavformat. */
  libraryVersion: number
  /** In the run's own time: the first picture that is wanted, and the first moment that all its sounds have. */
  picturesFrom: number
  soundFrom: number
  secondChannel: boolean
}

const words = (text: string): string[] => text.split(' ')

function pictureArguments({ copied, format }: NonNullable<RunPlan['video']>, options: RunOptions): string[] {
  const map = ['-map', `0:i:${RunPid.video}`]
  if (copied) return [...map, '-c:v', 'copy']
  // With few cores, keeping up matters more than HD's last detail.
  const isAmple = availableParallelism() >= 4
  const [width, height] = isAmple ? [1920, 1080] : [1280, 720]
  const everyField = isAmple || format.height <= LARGEST_SD_HEIGHT
  const filters = [
    `trim=start=${options.picturesFrom.toFixed(3)}`,
    `yadif=mode=${everyField ? 'send_field' : 'send_frame'}:deint=interlaced`,
    // The scaler keeps the picture's shape by adjusting that of its pixels.
    `scale=w='min(${width},trunc(iw/2)*2)':h='min(${height},trunc(ih/2)*2)':flags=${isAmple ? 'bicubic' : 'fast_bilinear'}`,
    'format=yuv420p',
  ]
  return [
    ...map,
    ...['-vf', filters.join()],
    ...[options.libraryVersion < FPS_MODE_LIBRARY_VERSION ? '-vsync' : '-fps_mode', 'vfr'],
    ...words('-enc_time_base:v 1:90000 -c:v libx264 -preset ultrafast -tune zerolatency -crf 21 -g 50'),
    ...words('-x264-params force-cfr=0 -maxrate 20M -bufsize 20M'),
  ]
}

/** Sound is always converted: its channels change with the adverts, and what is lost must become silence. */
function soundArguments({ sound, description }: RunPlan, { secondChannel, soundFrom }: RunOptions): string[] {
  const steady = 'aresample=48000:async=1:min_hard_comp=0.04'
  const channel = secondChannel ? 'c1' : 'c0'
  const oneLanguage = sound?.dualMono ? `,pan=stereo|c0=${channel}|c1=${channel}` : ''
  const stereo = `${steady},aformat=channel_layouts=stereo${oneLanguage}`
  const encoder = words('-c:a aac -aac_coder fast -b:a 192k')
  if (!description) return ['-map', `0:i:${RunPid.sound}`, '-af', stereo, ...encoder]

  const together = `atrim=start=${soundFrom.toFixed(4)}`
  const graph = [
    `[0:i:${RunPid.sound}]${stereo},${together},aformat=channel_layouts=stereo[programme]`,
    `[0:i:${RunPid.description}]${steady},${together},apad,aformat=channel_layouts=mono[voice]`,
    `[0:i:${RunPid.gains}]${steady},${together},apad,aformat=channel_layouts=quad[gains]`,
    "[programme][voice][gains]amerge=3,aeval='val(0)*val(3)+val(2)*val(4)|val(1)*val(3)+val(2)*val(5)':c=stereo[sum]",
    '[sum]aformat=channel_layouts=stereo[mix]',
  ]
  return ['-filter_complex', graph.join(';'), '-map', '[mix]', ...encoder]
}

/** From what `RunInput` writes to fragmented MP4, with the time stamps left as they are. */
export function ffmpegArguments(plan: RunPlan, options: RunOptions): string[] {
  return [
    ...words('-hide_banner -nostats -loglevel error -max_error_rate 1 -copyts'),
    ...words('-scan_all_pmts 0 -fpsprobesize 0 -analyzeduration 10M -probesize 50M -f mpegts -i pipe:0'),
    ...(plan.video ? pictureArguments(plan.video, options) : []),
    ...(plan.sound ? soundArguments(plan, options) : []),
    ...words('-max_muxing_queue_size 4096 -max_interleave_delta 2M -avoid_negative_ts 0 -use_editlist 0'),
    ...words('-movflags empty_moov+default_base_moof+frag_discont -frag_duration 200000 -flush_packets 1'),
    ...words('-f mp4 pipe:1'),
  ]
}
