import type { Message } from './messages'

export interface ExportJob {
  id: string
  recordingId: string
  title: string
  path: string
  state: 'queued' | 'running' | 'done' | 'failed' | 'cancelled'
  /** From 0 to 1. */
  progress: number
  secondsLeft: number | null
  error: Message | null
}
