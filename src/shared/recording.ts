import { z } from 'zod'
import type { GuideEvent } from './event'
import type { Message } from './messages'
import type { ServiceIds } from './service'
import type { Instant, Span } from './time'

export type RecordingOutcome = 'complete' | 'partial' | 'failed'

export interface TimelineEntry {
  time: Instant
  message: Message
}

export interface Health {
  packets: number
  /** Missing by the continuity counters, or marked as damaged by the tuner. */
  lostPackets: number
  /** Where nothing arrived, in seconds from the file's start. */
  gaps: Span[]
  scrambledSeconds: number
}

/** What a recording's sidecar holds. */
export interface RecordingDetails {
  id: string
  title: string
  channel: { id: string; name: string; number: number | null }
  service: ServiceIds
  event: GuideEvent | null
  bookingId: string | null
  ruleId: string | null
  /** The moment of the file's first packet. Null for a capture that carries no clock. */
  startedAt: Instant | null
  /** Seconds from the file's first packet to its last, gaps included. */
  duration: number
  status: RecordingOutcome | 'recording'
  /** The marks: the programme's parts, in seconds from the file's start. What lies between two parts is a break. */
  programme: Span[]
  /** The marks that it was recorded with, while the user's own are in `programme`. */
  recordedProgramme?: Span[] | undefined
  timeline: TimelineEntry[]
  health: Health
}

export const viewingSchema = z.object({
  /** Where to resume, in seconds from the file's start; 0 starts at the programme's mark. */
  position: z.number().min(0),
  watched: z.boolean(),
})
export type Viewing = z.infer<typeof viewingSchema>

export interface RecordingOnDisk extends RecordingDetails {
  path: string
  /** Bytes. */
  size: number
}

export interface Recording extends RecordingOnDisk {
  /** Null if it has never been played. */
  viewing: Viewing | null
}
