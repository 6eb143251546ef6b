import { z } from 'zod'
import { MOST_PARTS } from '../marks'
import { viewingSchema, type Recording } from '../recording'
import { request } from './define'

export interface RecordingTopics {
  /** Newest first, those still running included. In a large library their length and size lag by some seconds. */
  recordings: Recording[]
  /** Always up to date. */
  runningRecordings: Recording[]
}

export const recordingIdsSchema = z.array(z.string()).min(1).max(50_000)

const recording = z.object({ id: z.string() })
const recordings = z.object({ ids: recordingIdsSchema })
const position = z.number().min(0)
const marks = z
  .array(z.object({ from: position, to: position }))
  .min(1)
  .max(MOST_PARTS)
  .refine(
    (parts) => parts.every(({ from, to }, index) => from < to && from >= (parts[index - 1]?.to ?? 0)),
    'each part must end after it starts, and start after the one before it ends',
  )

export const recordingRequests = {
  /** The files are kept for a day, during which `recordings.restore` brings them back. */
  'recordings.delete': request()(recordings),
  'recordings.restore': request()(recordings),
  'recordings.setViewing': request()(recording.extend({ viewing: viewingSchema.nullable() })),
  'recordings.markWatched': request()(recordings.extend({ watched: z.boolean() })),
  /** Null brings back the marks that it was recorded with. */
  'recordings.setMarks': request()(recording.extend({ programme: marks.nullable() })),
  /** A small JPEG from inside the programme, in base64; null if it has no picture. */
  'recordings.thumbnail': request<string | null>()(recording),
  /** As a thumbnail, at a position. If it need not be exact it is a small one of the key frame before, which is quicker. */
  'recordings.frame': request<string | null>()(recording.extend({ position, exact: z.boolean() })),
  'recordings.showInFolder': request()(recording),
}
