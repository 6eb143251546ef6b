import { z } from 'zod'
import { viewingSchema, type Recording } from '../recording'
import { request } from './define'

export interface RecordingTopics {
  /** Newest first, those still running included. */
  recordings: Recording[]
}

const recording = z.object({ id: z.string() })

export const recordingRequests = {
  /** The files are kept for a day, during which `recordings.restore` brings them back. */
  'recordings.delete': request()(recording),
  'recordings.restore': request()(recording),
  'recordings.setViewing': request()(recording.extend({ viewing: viewingSchema.nullable() })),
  'recordings.showInFolder': request()(recording),
}
