import { open, rm, type FileHandle } from 'node:fs/promises'
import { UserError } from '@shared/messages'
import { PACKET_SIZE } from '../mpeg/packet'
import { writeError } from '../storage/file-error'
import { exists } from '../storage/folders'
import { BlockingWriter } from './blocking-writer'
import { writeSidecar, type Sidecar } from './sidecar'

/** What may wait for a slow disk. Beyond it blocks are dropped, and show as a gap. */
const BACKLOG_LIMIT = 256 * 1024 * 1024
const BATCH_SIZE = 1024 * 1024
/** Buffers are used again, as fresh memory costs more than the copy into it. */
const MOST_SPARES = 4

interface Batch {
  buffer: Uint8Array
  size: number
}

export interface OpenedFile {
  path: string
  handle: FileHandle
  /** The thread may wait for the disk, since no broadcast is being received. */
  blocking?: boolean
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
  private blocking = false
  /** Takes over from the queue once that is empty, if the thread may wait. */
  private writer: BlockingWriter | null = null
  private queued = 0
  private backlog = 0
  /** The last batch in the queue, while it has room. */
  private filling: Batch | null = null
  private readonly spares: Uint8Array[] = []
  private queue: Promise<void>
  private saving: Promise<void> = Promise.resolve()
  private saveWaiting = false

  constructor(opening: Promise<OpenedFile>) {
    this.queue = this.attempt(async () => {
      const { path, handle, blocking = false } = await opening
      this.path = path
      this.handle = handle
      // A crash may have left part of a packet, which is written over.
      const { size } = await handle.stat()
      this.size = size - (size % PACKET_SIZE)
      this.blocking = blocking
    })
  }

  /** Takes a copy, and returns whether it did. What comes while the disk is busy goes into one write. */
  write(bytes: Uint8Array): boolean {
    if (this.failure || this.backlog > BACKLOG_LIMIT) return false
    if (this.blocking && this.queued === 0) return this.writeNow((writer) => writer.write(bytes))
    for (let at = 0; at < bytes.length;) {
      const batch = (this.filling ??= this.queueBatch())
      const part = bytes.subarray(at, at + BATCH_SIZE - batch.size)
      batch.buffer.set(part, batch.size)
      batch.size += part.length
      at += part.length
      if (batch.size === BATCH_SIZE) this.filling = null
    }
    return true
  }

  writeAll(chunks: AsyncIterable<Uint8Array>): void {
    this.filling = null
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
        // What comes from a file can be had again.
        if (!this.blocking) await handle.datasync()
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
    if (this.writer) this.writeNow((writer) => writer.flush())
    const { path, handle, size } = this
    if (!path || !handle) return
    await handle.truncate(size - (size % PACKET_SIZE)).catch(() => undefined)
    await handle.close().catch((error: unknown) => (this.failure ??= writeError(path, error)))
    if (size < PACKET_SIZE) await rm(path, { force: true }).catch(() => undefined)
  }

  private queueBatch(): Batch {
    const batch = { buffer: this.spares.pop() ?? Buffer.allocUnsafeSlow(BATCH_SIZE), size: 0 }
    this.backlog += BATCH_SIZE
    this.enqueue(async () => {
      if (this.filling === batch) this.filling = null
      this.backlog -= BATCH_SIZE
      await this.append(batch.buffer.subarray(0, batch.size))
      if (this.spares.length < MOST_SPARES) this.spares.push(batch.buffer)
    })
    return batch
  }

  private async append(bytes: Uint8Array): Promise<void> {
    for (let at = 0; at < bytes.length;) {
      const { bytesWritten } = await this.handle!.write(bytes, at, bytes.length - at, this.size)
      at += bytesWritten
      this.size += bytesWritten
    }
  }

  private writeNow(work: (writer: BlockingWriter) => void): boolean {
    const writer = (this.writer ??= new BlockingWriter(this.handle!.fd, this.size))
    try {
      work(writer)
    } catch (error) {
      this.failure ??= writeError(this.path ?? '', error)
    }
    this.size = writer.size
    return this.failure === null
  }

  private enqueue(work: () => Promise<void>): void {
    this.queued++
    this.queue = this.queue.then(() => this.attempt(work)).then(() => void this.queued--)
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      if (!this.failure) await work()
    } catch (error) {
      this.failure ??= writeError(this.path ?? '', error)
    }
  }
}
