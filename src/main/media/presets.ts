import { extname } from 'node:path'
import { EXPORT_PRESETS, type PresetName } from '@shared/export-job'
import type { Span } from '@shared/time'
import { streamKind, type StreamKind } from '../si/stream-kind'
import type { Material } from './examine'
import { pictureFilter, soundFilter } from './filters'

/** That of ffmpeg 6, in which -vsync has given way to -fps_mode. */
const FPS_MODE_LIBRARY_VERSION = 60
const HALF_RATES: Record<string, string> = { '50': '25', '60': '30', '60000/1001': '30000/1001' }

/** Some of the recording's streams, and what ffmpeg is to do with them. */
export interface Treatment {
  pids: number[]
  args: string[]
}

type Treat = (material: Material, keep: Span[]) => Treatment | null

export interface MediaPreset {
  /** One that encodes cuts at the frame; one that copies, at the key frame before. */
  kind: 'encode' | 'copy'
  extension: string
  /** Added to the recording's name, where the extension does not tell the two apart. */
  suffix?: string
  container: string[]
  treatments: Treat[]
  /** Teletext subtitles become text tracks, since the container has no place for teletext. */
  teletextAsText?: boolean
}

export type Preset = MediaPreset | { kind: 'subtitles'; extension: string; suffix?: undefined }

function h264(lines: number, quality: number, rates: Record<string, string> = {}): Treat {
  return ({ picture, libraryVersion }, keep) => {
    if (!picture) return null
    const mode = libraryVersion < FPS_MODE_LIBRARY_VERSION ? '-vsync' : '-fps_mode'
    const constantRate = [mode, 'cfr', '-r', rates[picture.rate] ?? picture.rate]
    const encoder = ['-c:v', 'libx264', '-preset', 'veryfast', '-crf', String(quality), '-pix_fmt', 'yuv420p']
    return {
      pids: [picture.pid],
      args: ['-vf', pictureFilter(picture, lines, keep, rates[picture.rate]), ...constantRate, ...encoder],
    }
  }
}

function mainSoundAsAac(bitRate: string): Treat {
  return ({ soundPids: [pid] }, keep) =>
    pid === undefined
      ? null
      : { pids: [pid], args: ['-af', soundFilter(keep), '-c:a', 'aac', '-b:a', bitRate, '-ac', '2'] }
}

function copyWith(...kinds: (StreamKind | null)[]): Treat {
  return ({ picture, soundPids, pmt }) => {
    const others = pmt.streams.filter((stream) => kinds.includes(streamKind(stream))).map(({ pid }) => pid)
    return { pids: [...(picture ? [picture.pid] : []), ...soundPids, ...others], args: ['-c', 'copy'] }
  }
}

const FAST_START = ['-movflags', '+faststart']
const MP4 = { kind: 'encode', extension: '.mp4', container: ['-f', 'mp4', ...FAST_START] } satisfies Partial<Preset>

export const PRESETS: Record<PresetName, Preset> = {
  mp4: { ...MP4, treatments: [h264(1080, 21), mainSoundAsAac('160k')] },
  small: { ...MP4, suffix: ' (small)', treatments: [h264(540, 26, HALF_RATES), mainSoundAsAac('96k')] },
  mkv: {
    kind: 'copy',
    extension: '.mkv',
    container: ['-f', 'matroska'],
    treatments: [copyWith('subtitles')],
    teletextAsText: true,
  },
  ts: {
    kind: 'copy',
    extension: '.ts',
    suffix: ' (trimmed)',
    container: ['-f', 'mpegts'],
    treatments: [copyWith('subtitles', 'teletext')],
  },
  audio: {
    kind: 'encode',
    extension: '.m4a',
    container: ['-f', 'ipod', ...FAST_START],
    treatments: [mainSoundAsAac('160k')],
  },
  srt: { kind: 'subtitles', extension: '.srt' },
}

/** An extension's first preset is its default. */
export function presetFor(path: string): PresetName | undefined {
  return EXPORT_PRESETS.find((name) => PRESETS[name].extension === extname(path).toLowerCase())
}
