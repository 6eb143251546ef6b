import { open, type FileHandle } from 'node:fs/promises'
import type { Span } from '@shared/time'
import type { Pmt } from '../../si/tables/psi'
import { readError } from '../../storage/file-error'
import { ClockProbe } from './clock-probe'
import { FileIndex } from './file-index'
import { findProgram, type FoundProgram } from './find-program'
import { READ_SIZE, type Tape, type TapeMark } from './tape'

/** What the recorder knows of a file. */
export interface FileLog {
  /** While the file grows, only the bytes that the log covers are read. */
  size: number
  duration: number
  gaps: Span[]
  growing: boolean
}

async function readAt(file: FileHandle, path: string, offset: number, size: number): Promise<Uint8Array> {
  const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(READ_SIZE, size - offset)))
  try {
    return buffer.subarray(0, (await file.read(buffer, 0, buffer.length, offset)).bytesRead)
  } catch (error) {
    throw readError(path, error)
  }
}

/** A service in a recording or a capture. */
export class FileTape implements Tape {
  readonly serviceId: number
  readonly firstPmt: Pmt
  readonly stampedPid: number | null
  readonly gaps: Span[] = []
  growing = false
  private size = 0
  private index!: FileIndex
  private following: Promise<void> = Promise.resolve()

  private constructor(
    readonly path: string,
    private readonly file: FileHandle,
    program: FoundProgram,
  ) {
    this.serviceId = program.pmt.serviceId
    this.firstPmt = program.pmt
    this.stampedPid = program.stampedPid
  }

  /** Null if the file does not carry the service. */
  static async open(path: string, serviceId: number | null, log?: FileLog): Promise<FileTape | null> {
    const file = await open(path).catch((error: unknown) => Promise.reject(readError(path, error)))
    let opened: FileTape | null = null
    try {
      const { size } = await file.stat()
      const program = await findProgram((offset) => readAt(file, path, offset, size), serviceId)
      if (!program) return null
      const tape = new FileTape(path, file, program)
      const probe = new ClockProbe((offset) => readAt(file, path, offset, Infinity), program.readClock)
      const first = await probe.after(0)
      if (!first) return null
      tape.index = new FileIndex(probe, tape.gaps, first)
      await tape.follow(log ?? { size, duration: 0, gaps: [], growing: false })
      return (opened = tape)
    } finally {
      if (!opened) await file.close()
    }
  }

  get range(): Span {
    return { from: 0, to: this.index.duration }
  }

  /** Catches up with a file that is being recorded. */
  follow(log: FileLog): Promise<void> {
    const catchUp = async (): Promise<void> => {
      const size = log.growing ? log.size : (await this.file.stat()).size
      this.gaps.splice(0, Infinity, ...log.gaps)
      await this.index.extend(size, log.duration)
      this.size = Math.max(this.size, size)
      this.growing = log.growing
    }
    return (this.following = this.following.then(catchUp, catchUp))
  }

  seek(position: number): Promise<TapeMark> {
    return this.index.seek(position)
  }

  read(offset: number): Promise<Uint8Array> {
    return readAt(this.file, this.path, offset, this.size)
  }

  async close(): Promise<void> {
    await this.following.catch(() => undefined)
    await this.file.close()
  }
}
