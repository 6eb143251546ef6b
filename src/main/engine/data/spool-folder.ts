import { createReadStream } from 'node:fs'
import { appendFile } from 'node:fs/promises'
import { UserError } from '@shared/messages'
import { MEBIBYTE } from '../../datacast/limits'
import type { Spool } from '../../datacast/spool'
import { writeError } from '../../storage/file-error'
import { NewFiles } from './new-files'

/** What may wait in memory for a disk that has stalled. */
const MOST_WAITING = 256 * MEBIBYTE

/** Keeps datagrams and streams in a folder. What is appended waits in memory until `flush`. */
export class SpoolFolder implements Spool {
  /** Those on disk, by the names that they were asked for under. */
  readonly files = new Map<string, { path: string; size: number }>()
  private readonly newFiles = new NewFiles()
  private waiting = new Map<string, Uint8Array[]>()
  private writing: Promise<void> = Promise.resolve()
  private appended = 0
  private written = 0

  constructor(
    private readonly folder: string,
    private readonly limit = Infinity,
  ) {}

  /** Throws past the limits, between one append and the next, so that no record is cut. */
  append(file: string, bytes: Uint8Array): void {
    if (this.appended + bytes.length > this.limit)
      throw new UserError('data.spoolFull', { limit: Math.floor(this.limit / MEBIBYTE) })
    if (this.appended - this.written > MOST_WAITING) throw new UserError('data.diskTooSlow', { path: this.folder })
    this.appended += bytes.length
    const parts = this.waiting.get(file)
    if (parts) parts.push(new Uint8Array(bytes))
    else this.waiting.set(file, [new Uint8Array(bytes)])
  }

  /** After a failure nothing more is written, since a file with a hole in it would pass for whole. */
  flush(): Promise<void> {
    const { waiting } = this
    if (waiting.size === 0) return this.writing
    this.waiting = new Map()
    return (this.writing = this.writing.then(async () => {
      for (const [file, parts] of waiting) await this.write(file, Buffer.concat(parts))
    }))
  }

  /** A file as far as it has been written. */
  async *read(file: string): AsyncIterable<Uint8Array> {
    const kept = this.files.get(file)
    if (!kept) throw new UserError('data.nothingToSave')
    yield* createReadStream(kept.path, { end: kept.size - 1 })
  }

  private async write(file: string, bytes: Uint8Array): Promise<void> {
    const kept = this.files.get(file)
    if (kept) await appendFile(kept.path, bytes).catch((error: unknown) => Promise.reject(writeError(kept.path, error)))
    const path = kept?.path ?? (await this.newFiles.file(this.folder, file, [bytes]))
    this.files.set(file, { path, size: (kept?.size ?? 0) + bytes.length })
    this.written += bytes.length
  }
}
