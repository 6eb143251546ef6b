import { dirname, sep } from 'node:path'
import { message, UserError } from '@shared/messages'
import type { Recording, RecordingOnDisk, Viewing } from '@shared/recording'
import { MINUTE } from '@shared/time'
import { fileFacts, findRecordings, readRecording } from './find-recordings'
import { readSidecar, writeSidecar } from './sidecar'
import { emptyTrash, moveToTrash } from './trash'

/** A file that says it is being recorded, and has not grown for this long, was left by a crash. */
const ABANDONED_AFTER = MINUTE

/** The recordings in the user's folders. The folders are the only record, so files may be moved in and out. */
export class Library {
  private found = new Map<string, { recording: Recording | null; stamp: string; modified: number }>()
  /** What this engine knows better than the disk: recordings that run, or whose sidecar could not be saved. */
  private readonly held = new Map<string, Recording>()
  private readonly deleted = new Map<string, () => Promise<void>>()
  /** By path: what was set and is in no sidecar, because the recorder has that, or there is none. */
  private readonly unsavedViewings = new Map<string, Viewing | null>()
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
    for (const [id, recording] of byId) {
      const viewing = this.unsavedViewings.get(recording.path)
      if (viewing !== undefined) byId.set(id, { ...recording, viewing })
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

  hold(recording: RecordingOnDisk): void {
    this.held.set(recording.id, { ...recording, viewing: null })
    this.listed = null
  }

  /** From now on the disk speaks for it. */
  async release(id: string): Promise<void> {
    await this.scan()
    const path = this.held.get(id)?.path
    this.held.delete(id)
    this.listed = null
    if (path) await this.saveViewing(path).catch(() => undefined)
  }

  async setViewing(id: string, viewing: Viewing | null): Promise<void> {
    const { path } = this.get(id)
    this.unsavedViewings.set(path, viewing)
    this.listed = null
    if (!this.held.has(id)) await this.saveViewing(path)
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

  /** It takes turns with the scans, so that none brings back an older value. */
  private saveViewing(path: string): Promise<void> {
    const saved = this.scanning.then(async () => {
      const viewing = this.unsavedViewings.get(path)
      const sidecar = viewing === undefined ? null : await readSidecar(path).catch(() => null)
      if (!sidecar || sidecar.status === 'recording') return
      await writeSidecar(path, { ...sidecar, viewing })
      const recording = this.found.get(path)?.recording
      if (recording) recording.viewing = viewing ?? null
      if (this.unsavedViewings.get(path) === viewing) this.unsavedViewings.delete(path)
    })
    this.scanning = saved.catch(() => undefined)
    return saved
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
