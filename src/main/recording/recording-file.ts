import { open, rm, type FileHandle } from 'node:fs/promises'
import { UserError } from '@shared/messages'
import { PACKET_SIZE } from '../mpeg/packet'
import { writeError } from '../storage/file-error'
import { exists } from '../storage/folders'
import { writeSidecar, type Sidecar } from './sidecar'

/** What may wait for a slow disk. Beyond it blocks are dropped, and show as a gap. */
const BACKLOG_LIMIT = 256 * 1024 * 1024

export interface OpenedFile {
  path: string
  handle: FileHandle
}

/** Never over a file that is there. */
export async function createFile(path: string): Promise<OpenedFile> {
  try {
    return { path, handle: await open(path, 'wx') }
  } catch (error) {
    throw writeError(path, error)
  }
}

export async function reopenFile(path: string): Promise<OpenedFile> {
  try {
    return { path, handle: await open(path, 'r+') }
  } catch (error) {
    throw writeError(path, error)
  }
}

/** A recording's two files. Writes are queued in order and never throw; the first fault is kept in `failure`. */
export class RecordingFile {
  /** Null until the file is open. */
  path: string | null = null
  size = 0
  failure: UserError | null = null
  private handle: FileHandle | null = null
  private backlog = 0
  private queue: Promise<void>
  private saving: Promise<void> = Promise.resolve()
  private saveWaiting = false

  constructor(opening: Promise<OpenedFile>) {
    this.queue = this.attempt(async () => {
      const { path, handle } = await opening
      this.path = path
      this.handle = handle
      // A crash may have left part of a packet, which is written over.
      const { size } = await handle.stat()
      this.size = size - (size % PACKET_SIZE)
    })
  }

  /** Returns whether it was taken. */
  write(bytes: Uint8Array): boolean {
    if (this.failure || this.backlog > BACKLOG_LIMIT) return false
    this.backlog += bytes.length
    this.enqueue(async () => {
      this.backlog -= bytes.length
      await this.append(bytes)
    })
    return true
  }

  writeAll(chunks: AsyncIterable<Uint8Array>): void {
    this.enqueue(async () => {
      for await (const bytes of chunks) await this.append(bytes)
    })
  }

  /** Saves the sidecar beside the queue of packets, so that a slow flush never holds them up. */
  checkpoint(describe: () => Sidecar): void {
    if (this.saveWaiting) return
    this.saveWaiting = true
    this.saving = Promise.all([this.queue, this.saving]).then(() =>
      this.attempt(async () => {
        this.saveWaiting = false
        const { path, handle } = this
        if (!path || !handle) return
        // Writing to a file that was deleted, or whose disk was detached, can succeed for ever.
        const requireFile = async (): Promise<void> => {
          if (!(await exists(path))) throw new UserError('recording.fileVanished', { path })
        }
        await requireFile()
        await writeSidecar(path, describe()).finally(requireFile)
        await handle.datasync()
      }),
    )
  }

  settled(): Promise<void> {
    return this.queue
  }

  /** Leaves whole packets, or no file if there are none. */
  async close(): Promise<void> {
    await this.queue
    await this.saving
    const { path, handle, size } = this
    if (!path || !handle) return
    await handle.truncate(size - (size % PACKET_SIZE)).catch(() => undefined)
    await handle.close().catch((error: unknown) => (this.failure ??= writeError(path, error)))
    if (size < PACKET_SIZE) await rm(path, { force: true }).catch(() => undefined)
  }

  private async append(bytes: Uint8Array): Promise<void> {
    for (let at = 0; at < bytes.length;) {
      const { bytesWritten } = await this.handle!.write(bytes, at, bytes.length - at, this.size)
      at += bytesWritten
      this.size += bytesWritten
    }
  }

  private enqueue(work: () => Promise<void>): void {
    this.queue = this.queue.then(() => this.attempt(work))
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      if (!this.failure) await work()
    } catch (error) {
      this.failure ??= writeError(this.path ?? '', error)
    }
  }
}
