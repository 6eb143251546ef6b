import { z } from 'zod'
import type { ExportJob } from '../export-job'
import { request } from './define'

export interface ExportTopics {
  exports: ExportJob[]
}

const job = z.object({ id: z.string() })

export const exportRequests = {
  /** Queues an MP4, written beside the recording. */
  'exports.start': request<ExportJob>()(z.object({ recordingId: z.string() })),
  /** Cancels a job that is queued or running; takes one that has ended off the list. */
  'exports.cancel': request()(job),
  'exports.showInFolder': request()(job),
}
