import { dirname, sep } from 'node:path'
import { Emitter } from '@shared/emitter'
import { message, UserError } from '@shared/messages'
import type { Recording, RecordingOnDisk, Viewing } from '@shared/recording'
import { MINUTE, type Span } from '@shared/time'
import { fileFacts, findRecordings, readRecording, sidecarOf } from './find-recordings'
import { readSidecar } from './read-sidecar'
import { writeSidecar } from './sidecar'
import { emptyTrash, moveToTrash } from './trash'

/** A file that says it is being recorded, and has not grown for this long, was left by a crash. */
const ABANDONED_AFTER = MINUTE

interface Found {
  recording: Recording | null
  stamp: string
  modified: number
  measured?: Promise<void>
}

/** The recordings in the user's folders. The folders are the only record, so files may be moved in and out. */
export class Library {
  /** A booking has ended as this recording. */
  readonly finished = new Emitter<Recording>()
  /** The ids of those that cannot be deleted, because an export needs them. */
  exporting: ReadonlySet<string> = new Set()
  /** Counts every change but the growth of a running recording. */
  revision = 0
  private found = new Map<string, Found>()
  /** What this engine knows better than the disk: recordings that run, or whose sidecar could not be saved. */
  private readonly held = new Map<string, Recording>()
  private readonly deleted = new Map<string, () => Promise<void>>()
  /** By path: what was set and is in no sidecar, because the recorder has that, or there is none. */
  private readonly unsavedViewings = new Map<string, Viewing | null>()
  private scanning: Promise<void> = Promise.resolve()
  private measuring: Promise<void> = Promise.resolve()
  private listed: Recording[] | null = null

  /** `measure` gives the seconds in a file that has no sidecar. */
  constructor(
    private readonly folders: () => string[],
    private readonly measure: (path: string) => Promise<number> = () => Promise.resolve(0),
  ) {}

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

  getMany(ids: string[]): Recording[] {
    const byId = new Map(this.list().map((recording) => [recording.id, recording]))
    return [...new Set(ids)].map((id) => byId.get(id) ?? this.get(id))
  }

  running(): Recording[] {
    return this.list().filter(({ status }) => status === 'recording')
  }

  /** Those whose sidecar says that they are being recorded. */
  unfinished(): Recording[] {
    return [...this.found.values()].flatMap(({ recording }) => (recording?.status === 'recording' ? [recording] : []))
  }

  hold(recording: RecordingOnDisk): void {
    if (recording.status !== 'recording' || !this.held.has(recording.id)) this.revision++
    this.held.set(recording.id, { ...recording, viewing: null })
    this.listed = null
  }

  /** From now on the disk speaks for it. */
  async release(id: string): Promise<void> {
    await this.scan()
    const path = this.held.get(id)?.path
    this.held.delete(id)
    this.changed()
    if (path) await this.saveViewing(path).catch(() => undefined)
  }

  setViewing(id: string, viewing: Viewing | null): Promise<void> {
    return this.setViewings([id], viewing)
  }

  async setViewings(ids: string[], viewing: Viewing | null): Promise<void> {
    const recordings = this.getMany(ids)
    for (const { path } of recordings) this.unsavedViewings.set(path, viewing)
    this.changed()
    for (const { id, path } of recordings) if (!this.held.has(id)) await this.saveViewing(path)
  }

  /** The marks that it was recorded with are kept beside the user's, and null brings them back. */
  async setMarks(id: string, marks: Span[] | null): Promise<void> {
    const recording = this.get(id)
    const { path, title, duration } = recording
    if (recording.status === 'recording') throw new UserError('recording.stillRunning', { title })
    if (marks?.some(({ to }) => to > duration)) throw new UserError('recording.marksPastEnd', { title })
    await this.inTurn(async () => {
      const saved = this.held.has(id) ? null : await readSidecar(path)
      const { programme, recordedProgramme = programme, ...rest } = saved ?? sidecarOf(recording)
      await writeSidecar(path, { ...rest, programme: marks ?? recordedProgramme, ...(marks && { recordedProgramme }) })
      const facts = await fileFacts(path)
      this.found.set(path, { ...facts, recording: await readRecording(path, facts) })
      this.held.delete(id)
      this.changed()
    })
  }

  scan(): Promise<void> {
    return (this.scanning = this.scanning.then(() => this.readFolders()))
  }

  async delete(...ids: string[]): Promise<void> {
    const recordings = this.getMany(ids)
    for (const { id, status, title } of recordings) {
      if (status === 'recording') throw new UserError('recording.stillRunning', { title })
      if (this.exporting.has(id)) throw new UserError('export.inUse', { title })
    }
    try {
      for (const { id, path } of recordings) {
        const folder = this.folders().find((candidate) => path.startsWith(candidate + sep)) ?? dirname(path)
        if (path !== '') this.deleted.set(id, await this.inTurn(() => moveToTrash(path, folder)))
        this.held.delete(id)
      }
    } finally {
      await this.scan()
    }
  }

  async restore(...ids: string[]): Promise<void> {
    if (!ids.some((id) => this.deleted.has(id))) throw new UserError('recording.unknown')
    try {
      for (const id of ids) {
        await this.deleted.get(id)?.()
        this.deleted.delete(id)
      }
    } finally {
      await this.scan()
    }
  }

  private changed(): void {
    this.listed = null
    this.revision++
  }

  /** Changes take turns with each other and with the scans, so that none brings back an older value. */
  private inTurn<Result>(change: () => Promise<Result>): Promise<Result> {
    const result = this.scanning.then(change)
    this.scanning = result.then(
      () => undefined,
      () => undefined,
    )
    return result
  }

  private saveViewing(path: string): Promise<void> {
    return this.inTurn(async () => {
      const viewing = this.unsavedViewings.get(path)
      const recording = this.found.get(path)?.recording
      const saved = viewing === undefined ? undefined : await readSidecar(path).catch(() => undefined)
      const sidecar = saved === null && recording?.duration ? sidecarOf(recording) : saved
      if (!sidecar || sidecar.status === 'recording') return
      try {
        await writeSidecar(path, { ...sidecar, viewing })
      } catch (error) {
        // A file with no sidecar may be in a folder that is only for reading.
        if (saved) throw error
        return
      }
      if (recording) recording.viewing = viewing ?? null
      if (this.unsavedViewings.get(path) === viewing) this.unsavedViewings.delete(path)
    })
  }

  /** No scan waits for this, since it reads all over the file. */
  private measureLater(found: Found): void {
    const { recording } = found
    if (!recording || recording.duration > 0 || recording.size === 0 || recording.status === 'recording') return
    found.measured ??= this.measuring = this.measuring.then(async () => {
      recording.duration = await this.measure(recording.path).catch(() => 0)
      this.changed()
    })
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
    this.changed()
    for (const one of found.values()) this.measureLater(one)
  }
}

function asAbandoned(recording: Recording): Recording {
  const time = recording.timeline.at(-1)?.time ?? 0
  const timeline = [...recording.timeline, { time, message: message('timeline.notResumed') }]
  return { ...recording, status: recording.size > 0 ? 'partial' : 'failed', timeline }
}
