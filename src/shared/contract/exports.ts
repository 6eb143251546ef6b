import { z } from 'zod'
import { EXPORT_PRESETS, type ExportJob } from '../export-job'
import { request } from './define'
import { recordingIdsSchema } from './recordings'

export interface ExportTopics {
  /** In the order in which they were asked for. */
  exports: ExportJob[]
}

export const exportOrderSchema = z.object({ preset: z.enum(EXPORT_PRESETS), nfo: z.boolean() })

const job = z.object({ id: z.string() })

export const exportRequests = {
  /** Queues a job for each recording. Its file is written beside the recording. */
  'exports.start': request<ExportJob[]>()(exportOrderSchema.extend({ recordingIds: recordingIdsSchema })),
  /** Cancels the jobs that are queued or running; takes those that have ended off the list. */
  'exports.cancel': request()(z.object({ ids: z.array(z.string()) })),
  /** The path of a finished job's file. */
  'exports.locate': request<string>()(job),
  'exports.showInFolder': request()(job),
}
