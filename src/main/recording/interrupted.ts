import { stat, truncate } from 'node:fs/promises'
import type { Message } from '@shared/messages'
import type { RecordingDetails } from '@shared/recording'
import { SECOND, type Instant } from '@shared/time'
import { PACKET_SIZE } from '../mpeg/packet'
import { assess } from './assess'
import { FileTimeline } from './file-timeline'
import { readSidecar } from './read-sidecar'
import { sidecarPath, writeSidecar, type Progress } from './sidecar'
import { marksAt } from './trigger/decide'
import type { Limits } from './trigger/state'

/** Seconds. The sidecar is saved more often than this, so a larger difference comes from copying the files. */
const LONGEST_UNSAVED = 15

/** A recording that an earlier run left unfinished. */
export interface Interrupted {
  path: string
  details: RecordingDetails
  progress: Progress
}

export async function readInterrupted(path: string): Promise<Interrupted | null> {
  try {
    const stored = await readSidecar(path)
    if (!stored?.progress) return null
    const { progress, ...details } = stored
    const [file, sidecar] = await Promise.all([stat(path), stat(sidecarPath(path))])
    const unsaved = (file.mtimeMs - sidecar.mtimeMs) / SECOND
    if (unsaved > 0 && unsaved < LONGEST_UNSAVED) new FileTimeline(progress.timeline).extend(unsaved)
    return { path, details, progress }
  } catch {
    // The library shows such a file with its fault; the booking starts a new one.
    return null
  }
}

/** Closes the account of a recording that will not be taken up again. */
export async function closeInterrupted(
  { path, details, progress }: Interrupted,
  limits: Limits,
  now: Instant,
  reason: Message,
): Promise<RecordingDetails> {
  const timeline = new FileTimeline(progress.timeline)
  const { outcome, programme, faults } = assess(marksAt(progress.trigger, limits, timeline.held?.to ?? now), timeline)
  const closing = [reason, ...faults].map((entry) => ({ time: now, message: entry }))
  const closed = {
    ...details,
    status: outcome,
    programme,
    duration: timeline.duration,
    timeline: [...details.timeline, ...closing],
  }
  const { size } = await stat(path)
  await truncate(path, size - (size % PACKET_SIZE))
  await writeSidecar(path, closed)
  return closed
}
