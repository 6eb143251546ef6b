import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { dirname, join, parse } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { exportOrderSchema } from '@shared/contract/exports'
import { Emitter } from '@shared/emitter'
import { isUnfinished, type ExportJob, type ExportOrder } from '@shared/export-job'
import { markedParts, totalLength } from '@shared/marks'
import { explain, UserError, type Message } from '@shared/messages'
import type { Recording } from '@shared/recording'
import { z } from 'zod'
import { messageSchema } from '../recording/read-sidecar'
import { sidecarPath } from '../recording/sidecar'
import { numberedPath } from '../storage/numbered-path'
import { StateFile, type Report } from '../storage/state-file'
import type { Conversion } from './conversion'
import { PRESETS } from './presets'
import { guardSpace, requireSpace, type Disk } from './space-guard'
import { WorkFolder } from './work-folder'

/** Milliseconds after each 256 kB that is read, which holds an export to 25 MB/s while something is being recorded. */
const PAUSE_FOR_RECORDINGS = 10
const MOST_ENDED_JOBS = 500

const jobSchema = exportOrderSchema.extend({
  id: z.uuid(),
  recordingId: z.string(),
  title: z.string(),
  path: z.string(),
  state: z.enum(['queued', 'running', 'done', 'failed', 'cancelled']),
  progress: z.number(),
  secondsLeft: z.number().nullable(),
  error: messageSchema.nullable(),
  caveat: messageSchema.nullable(),
})
const FORMAT = { version: 1, schema: z.object({ jobs: z.array(jobSchema) }) }
const AT_THE_START = { state: 'queued', progress: 0, secondsLeft: null, error: null, caveat: null } as const

export interface QueueSurroundings extends Disk {
  /** Throws if it is gone. */
  recording(id: string): Recording
  findFfmpeg(): Promise<string | null>
  languages(): readonly string[]
  isRecording(): boolean
}

/** Exports one recording at a time, in the order in which they were asked for, also across a restart or a crash. */
export class ExportQueue {
  readonly changed = new Emitter()
  readonly failed = new Emitter<{ title: string; cause: Message }>()
  private jobs: ExportJob[]
  private running: { id: string; controller: AbortController; ended: Promise<void> } | null = null
  private closed = false

  private constructor(
    private readonly file: StateFile<{ jobs: ExportJob[] }>,
    private readonly surroundings: QueueSurroundings,
  ) {
    this.jobs = file.value.jobs.map((job) => (isUnfinished(job) ? { ...job, ...AT_THE_START } : job))
  }

  static async open(path: string, surroundings: QueueSurroundings, report: Report): Promise<ExportQueue> {
    const file = await StateFile.open<{ jobs: ExportJob[] }>(path, FORMAT, { jobs: [] }, report)
    for (const { id, path: destination } of file.value.jobs.filter(isUnfinished)) {
      await new WorkFolder(destination, id).remove().catch((error: unknown) => report(explain(error)))
    }
    const queue = new ExportQueue(file, surroundings)
    queue.runNext()
    return queue
  }

  /** The same array until something changes. */
  list(): ExportJob[] {
    return this.jobs
  }

  /** A recording that is waiting for that preset already gets no second job. */
  async start(recordings: Recording[], { preset, nfo }: ExportOrder): Promise<ExportJob[]> {
    const running = recordings.find(({ status }) => status === 'recording')
    if (running) throw new UserError('recording.stillRunning', { title: running.title })
    if (preset !== 'srt' && (await this.surroundings.findFfmpeg()) === null) throw new UserError('export.noFfmpeg')
    const unfinished = this.jobs.filter(isUnfinished)
    const taken = new Set(unfinished.map(({ path }) => path))
    const byRecording = new Map(unfinished.filter((job) => job.preset === preset).map((job) => [job.recordingId, job]))
    const added: ExportJob[] = []
    for (const { id: recordingId, title, path: source } of recordings) {
      if (byRecording.has(recordingId)) continue
      const path = freePath(source, preset, taken)
      const job = { id: randomUUID(), recordingId, title, preset, nfo, path, ...AT_THE_START }
      taken.add(path)
      byRecording.set(recordingId, job)
      added.push(job)
    }
    this.keep([...this.jobs, ...added])
    this.runNext()
    return recordings.map(({ id }) => byRecording.get(id)!)
  }

  /** Stops the jobs that are queued or running, and forgets those that have ended. */
  cancel(ids: string[]): void {
    const chosen = new Set(ids)
    // A running job counts as cancelled only when its ffmpeg and its files are gone.
    if (this.running && chosen.has(this.running.id)) this.running.controller.abort()
    this.keep(
      this.jobs
        .filter((job) => !chosen.has(job.id) || isUnfinished(job))
        .map((job) => (chosen.has(job.id) && job.state === 'queued' ? { ...job, state: 'cancelled' } : job)),
    )
  }

  /** What is unfinished begins anew at the next start. */
  async close(): Promise<void> {
    this.closed = true
    this.running?.controller.abort(new UserError('export.interrupted'))
    await this.running?.ended
    await this.file.settled()
  }

  private runNext(): void {
    const job = this.jobs.find(({ state }) => state === 'queued')
    if (!job || this.running || this.closed) return
    const controller = new AbortController()
    this.keep(this.amended(job.id, { state: 'running' }))
    const ended = this.outcomeOf(job, controller).then((outcome) => {
      this.running = null
      this.keep(this.amended(job.id, { secondsLeft: null, ...outcome }))
      if (outcome.error) this.failed.emit({ title: job.title, cause: outcome.error })
      this.runNext()
    })
    this.running = { id: job.id, controller, ended }
  }

  private async outcomeOf(job: ExportJob, controller: AbortController): Promise<Partial<ExportJob>> {
    const { signal } = controller
    try {
      return { state: 'done', progress: 1, ...(await this.run(job, controller)) }
    } catch (error) {
      const cause: unknown = signal.aborted ? signal.reason : error
      if (signal.aborted && !(cause instanceof UserError)) return { state: 'cancelled' }
      return this.closed ? AT_THE_START : { state: 'failed', error: explain(cause) }
    } finally {
      controller.abort()
    }
  }

  private async run(job: ExportJob, controller: AbortController): Promise<Pick<ExportJob, 'path' | 'caveat'>> {
    const { surroundings } = this
    // Its work folder can be found after a crash only if the job is on the disk first.
    await this.file.settled()
    const recording = surroundings.recording(job.recordingId)
    const others = new Set(
      this.jobs.filter((other) => other.id !== job.id && isUnfinished(other)).map(({ path }) => path),
    )
    const path = freePath(recording.path, job.preset, others)
    const share = Math.min(1, totalLength(markedParts(recording)) / recording.duration || 1)
    await requireSpace(surroundings, dirname(path), PRESETS[job.preset].kind === 'copy' ? recording.size * share : 0)
    void guardSpace(surroundings, dirname(path), controller)
    const conversion: Conversion = {
      ffmpeg: await surroundings.findFfmpeg(),
      source: recording.path,
      details: recording,
      languages: surroundings.languages(),
      signal: controller.signal,
      pause: async () => (surroundings.isRecording() ? sleep(PAUSE_FOR_RECORDINGS) : undefined),
      onProgress: (progress) => (this.jobs = this.amended(job.id, progress)),
    }
    const { exportFile } = await import('./export-file')
    return { path, caveat: await exportFile(conversion, { ...job, path, replace: false }) }
  }

  private amended(id: string, change: Partial<ExportJob>): ExportJob[] {
    return this.jobs.map((job) => (job.id === id ? { ...job, ...change } : job))
  }

  private keep(jobs: ExportJob[]): void {
    const forgotten = new Set(jobs.filter((job) => !isUnfinished(job)).slice(0, -MOST_ENDED_JOBS))
    this.jobs = jobs.filter((job) => !forgotten.has(job))
    this.file.setSoon({ jobs: this.jobs })
    this.changed.emit()
  }
}

/** Beside the recording, with a number if a file, a sidecar or another job has the name. */
function freePath(recordingPath: string, preset: ExportOrder['preset'], taken: Set<string>): string {
  const { dir, name } = parse(recordingPath)
  const { suffix = '', extension } = PRESETS[preset]
  for (let number = 1; ; number++) {
    const path = numberedPath(join(dir, `${name}${suffix}${extension}`), number)
    if (!taken.has(path) && !existsSync(path) && !existsSync(sidecarPath(path))) return path
  }
}
