import { dirname, sep } from 'node:path'
import { message, UserError } from '@shared/messages'
import type { Recording } from '@shared/recording'
import { MINUTE } from '@shared/time'
import { fileFacts, findRecordings, readRecording } from './find-recordings'
import { emptyTrash, moveToTrash } from './trash'

/** A file that says it is being recorded, and has not grown for this long, was left by a crash. */
const ABANDONED_AFTER = MINUTE

/** The recordings in the user's folders. The folders are the only record, so files may be moved in and out. */
export class Library {
  private found = new Map<string, { recording: Recording | null; stamp: string; modified: number }>()
  /** What this engine knows better than the disk: recordings that run, or whose sidecar could not be saved. */
  private readonly held = new Map<string, Recording>()
  private readonly deleted = new Map<string, () => Promise<void>>()
  private scanning: Promise<void> = Promise.resolve()
  private listed: Recording[] | null = null

  constructor(private readonly folders: () => string[]) {}

  /** Newest first. The same array until something changes. */
  list(): Recording[] {
    if (this.listed) return this.listed
    const byId = new Map(this.held)
    const heldPaths = new Set([...this.held.values()].map(({ path }) => path))
    for (const { recording, modified } of this.found.values()) {
      if (!recording || heldPaths.has(recording.path)) continue
      // A copied sidecar has its original's id.
      const id = byId.has(recording.id) ? recording.path : recording.id
      const abandoned = recording.status === 'recording' && Date.now() - modified > ABANDONED_AFTER
      byId.set(id, { ...(abandoned ? asAbandoned(recording) : recording), id })
    }
    return (this.listed = [...byId.values()].sort((a, b) => (b.startedAt ?? 0) - (a.startedAt ?? 0)))
  }

  get(id: string): Recording {
    const recording = this.list().find((candidate) => candidate.id === id)
    if (!recording) throw new UserError('recording.unknown')
    return recording
  }

  /** Those whose sidecar says that they are being recorded. */
  unfinished(): Recording[] {
    return [...this.found.values()].flatMap(({ recording }) => (recording?.status === 'recording' ? [recording] : []))
  }

  hold(recording: Recording): void {
    this.held.set(recording.id, recording)
    this.listed = null
  }

  /** From now on the disk speaks for it. */
  async release(id: string): Promise<void> {
    await this.scan()
    this.held.delete(id)
    this.listed = null
  }

  scan(): Promise<void> {
    return (this.scanning = this.scanning.then(() => this.readFolders()))
  }

  async delete(id: string): Promise<void> {
    const { path, status, title } = this.get(id)
    if (status === 'recording') throw new UserError('recording.stillRunning', { title })
    const folder = this.folders().find((candidate) => path.startsWith(candidate + sep)) ?? dirname(path)
    if (path !== '') this.deleted.set(id, await moveToTrash(path, folder))
    await this.release(id)
  }

  async restore(id: string): Promise<void> {
    const restore = this.deleted.get(id)
    if (!restore) throw new UserError('recording.unknown')
    await restore()
    this.deleted.delete(id)
    await this.scan()
  }

  private async readFolders(): Promise<void> {
    const found: typeof this.found = new Map()
    for (const folder of this.folders()) {
      await emptyTrash(folder)
      for (const path of await findRecordings(folder)) {
        const facts = await fileFacts(path)
        const known = this.found.get(path)
        found.set(
          path,
          known?.stamp === facts.stamp ? known : { ...facts, recording: await readRecording(path, facts) },
        )
      }
    }
    this.found = found
    this.listed = null
  }
}

function asAbandoned(recording: Recording): Recording {
  const time = recording.timeline.at(-1)?.time ?? 0
  const timeline = [...recording.timeline, { time, message: message('timeline.notResumed') }]
  return { ...recording, status: recording.size > 0 ? 'partial' : 'failed', timeline }
}
