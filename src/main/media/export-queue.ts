import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join, parse } from 'node:path'
import { Emitter } from '@shared/emitter'
import type { ExportJob } from '@shared/export-job'
import { explain, UserError } from '@shared/messages'
import type { Recording } from '@shared/recording'
import type { Progress } from './convert'
import { exportFile } from './export-file'
import { PRESETS } from './presets'

interface Entry {
  job: ExportJob
  controller: AbortController
}

export function isUnfinished({ state }: ExportJob): boolean {
  return state === 'queued' || state === 'running'
}

/** Exports one recording at a time, in the order in which they were asked for. */
export class ExportQueue {
  readonly changed = new Emitter()
  private readonly entries = new Map<string, Entry>()
  private work = Promise.resolve()
  private closed = false

  constructor(private readonly findFfmpeg: () => Promise<string | null>) {}

  list(): ExportJob[] {
    return [...this.entries.values()].map(({ job }) => job)
  }

  /** A recording that is queued or being exported already gets no second job. */
  async start(recording: Recording): Promise<ExportJob> {
    const ffmpeg = await this.findFfmpeg()
    if (ffmpeg === null) throw new UserError('export.noFfmpeg')
    if (this.closed) throw new UserError('export.interrupted')
    const unfinished = this.list().filter(isUnfinished)
    const same = unfinished.find(({ recordingId }) => recordingId === recording.id)
    if (same) return same

    const job: ExportJob = {
      id: randomUUID(),
      recordingId: recording.id,
      title: recording.title,
      path: freePath(recording.path, unfinished),
      state: 'queued',
      progress: 0,
      secondsLeft: null,
      error: null,
    }
    const entry = { job, controller: new AbortController() }
    this.entries.set(job.id, entry)
    this.work = this.work.then(() => this.run(entry, recording, ffmpeg))
    this.changed.emit()
    return job
  }

  /** Stops a job that is queued or running, and forgets one that has ended. */
  cancel(id: string): void {
    const entry = this.entries.get(id)
    if (!entry) return
    entry.controller.abort()
    // A running job counts as cancelled only when its ffmpeg and its partial file are gone.
    if (entry.job.state === 'running') return
    if (entry.job.state === 'queued') return this.update(entry, { state: 'cancelled' })
    this.entries.delete(id)
    this.changed.emit()
  }

  async close(): Promise<void> {
    this.closed = true
    for (const { id } of this.list().filter(isUnfinished)) this.cancel(id)
    await this.work
  }

  private async run(entry: Entry, recording: Recording, ffmpeg: string): Promise<void> {
    const { signal } = entry.controller
    if (signal.aborted) return
    this.update(entry, { state: 'running' })
    const onProgress = (progress: Progress): void => this.update(entry, progress)
    const conversion = { ffmpeg, source: recording.path, details: recording, preset: PRESETS.mp4, signal, onProgress }
    try {
      await exportFile(conversion, { path: entry.job.path, replace: false })
      this.update(entry, { state: 'done', progress: 1, secondsLeft: null })
    } catch (error) {
      if (signal.aborted) this.update(entry, { state: 'cancelled', secondsLeft: null })
      else this.update(entry, { state: 'failed', secondsLeft: null, error: explain(error) })
    }
  }

  private update(entry: Entry, change: Partial<ExportJob>): void {
    entry.job = { ...entry.job, ...change }
    this.changed.emit()
  }
}

/** Beside the recording, with a number if a file or another job has the name. */
function freePath(recordingPath: string, jobs: ExportJob[]): string {
  const { dir, name } = parse(recordingPath)
  for (let number = 1; ; number++) {
    const path = join(dir, `${name}${number > 1 ? ` (${number})` : ''}${PRESETS.mp4.extension}`)
    if (!existsSync(path) && !jobs.some((job) => job.path === path)) return path
  }
}
