import { formatMessage } from '@shared/messages'
import type { RecordingDetails, TimelineEntry, Viewing } from '@shared/recording'
import { writeVersionedJson } from '../storage/versioned-json'
import type { TimelineState } from './file-timeline'
import type { TriggerState } from './trigger/state'

export const SIDECAR_VERSION = 1

/** What a running recording needs in order to go on after a restart. */
export interface Progress {
  trigger: TriggerState
  timeline: TimelineState
}

export interface Sidecar extends RecordingDetails {
  progress?: Progress | undefined
  viewing?: Viewing | null | undefined
}

/** `Film.ts` has `Film.ts.json`, which no other file's sidecar can be named. */
export function sidecarPath(recordingPath: string): string {
  return `${recordingPath}.json`
}

export function writeSidecar(recordingPath: string, sidecar: Sidecar): Promise<void> {
  const withText = (entry: TimelineEntry): object => ({ ...entry, text: formatMessage(entry.message) })
  const readable = { ...sidecar, timeline: sidecar.timeline.map(withText) }
  return writeVersionedJson(sidecarPath(recordingPath), SIDECAR_VERSION, readable)
}
