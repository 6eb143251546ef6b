import type { Message } from './messages'

export const EXPORT_PRESETS = ['mp4', 'small', 'mkv', 'ts', 'audio', 'srt'] as const
export type PresetName = (typeof EXPORT_PRESETS)[number]

export interface ExportOrder {
  preset: PresetName
  /** Also write a `.nfo` file for Kodi and Jellyfin. */
  nfo: boolean
}

export interface ExportJob extends ExportOrder {
  id: string
  recordingId: string
  title: string
  path: string
  state: 'queued' | 'running' | 'done' | 'failed' | 'cancelled'
  /** From 0 to 1. */
  progress: number
  secondsLeft: number | null
  error: Message | null
  /** What a finished file lacks. */
  caveat: Message | null
}

/** Under `nownext serve`, a finished job's file is at this path, followed by the job's id. */
export const DOWNLOAD_PATH = '/exports/'

export function isUnfinished({ state }: ExportJob): boolean {
  return state === 'queued' || state === 'running'
}
