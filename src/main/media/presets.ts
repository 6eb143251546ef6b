import { extname } from 'node:path'
import type { Span } from '@shared/time'
import { streamKind, type StreamKind } from '../si/stream-kind'
import type { Pmt } from '../si/tables/psi'
import { pictureFilter, soundFilter } from './filters'
import type { Contents } from './probe'

/** That of ffmpeg 6, in which -vsync has given way to -fps_mode. */
const FPS_MODE_LIBRARY_VERSION = 60

export interface Material extends Contents {
  pmt: Pmt
  keep: Span[]
}

/** Some of the recording's streams, and what ffmpeg is to do with them. */
export interface Treatment {
  pids: number[]
  args: string[]
}

export interface Preset {
  extension: string
  container: string[]
  treatments: ((material: Material) => Treatment | null)[]
}

function h264({ picture, keep, libraryVersion }: Material): Treatment | null {
  if (!picture) return null
  const constantRate = [libraryVersion < FPS_MODE_LIBRARY_VERSION ? '-vsync' : '-fps_mode', 'cfr', '-r', picture.rate]
  const encoder = ['-c:v', 'libx264', '-preset', 'veryfast', '-crf', '21', '-pix_fmt', 'yuv420p']
  return { pids: [picture.pid], args: ['-vf', pictureFilter(picture, keep), ...constantRate, ...encoder] }
}

function mainSoundAsAac({ sounds, keep }: Material): Treatment | null {
  const sound = sounds.find(({ accessible }) => !accessible) ?? sounds[0]
  if (!sound) return null
  return { pids: [sound.pid], args: ['-af', soundFilter(keep), '-c:a', 'aac', '-b:a', '160k', '-ac', '2'] }
}

function copyWith(...kinds: (StreamKind | null)[]): Preset['treatments'][number] {
  return ({ picture, sounds, pmt }) => {
    const others = pmt.streams.filter((stream) => kinds.includes(streamKind(stream)))
    return { pids: [...(picture ? [picture] : []), ...sounds, ...others].map(({ pid }) => pid), args: ['-c', 'copy'] }
  }
}

const FAST_START = ['-movflags', '+faststart']

/** An extension's first preset is its default. */
export const PRESETS = {
  mp4: { extension: '.mp4', container: ['-f', 'mp4', ...FAST_START], treatments: [h264, mainSoundAsAac] },
  // Matroska has no place for teletext.
  mkv: { extension: '.mkv', container: ['-f', 'matroska'], treatments: [copyWith('subtitles')] },
  ts: { extension: '.ts', container: ['-f', 'mpegts'], treatments: [copyWith('subtitles', 'teletext')] },
  m4a: { extension: '.m4a', container: ['-f', 'ipod', ...FAST_START], treatments: [mainSoundAsAac] },
} satisfies Record<string, Preset>

export function presetFor(path: string): Preset | undefined {
  return Object.values(PRESETS).find(({ extension }) => extension === extname(path).toLowerCase())
}
