import { randomUUID } from 'node:crypto'
import { mkdir, readFile, rm, rmdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Instant, Span } from '@shared/time'
import type { Backlog } from '../../recording/backlog'
import type { Block, BlockFacts } from '../../recording/block'
import { FileTimeline } from '../../recording/file-timeline'
import { BUFFER_FOLDER } from '../../recording/rolling-buffer'
import { READ_SIZE, type Tape, type TapeMark } from './tape'

const SEGMENT_SIZE = 4 * 1024 * 1024
/** What may stay in memory when the disk is slow or refuses it. */
const MEMORY_LIMIT = 16 * SEGMENT_SIZE

export interface BufferLimits {
  seconds: number
  bytes: number
}

interface Segment {
  blocks: { mark: TapeMark; facts: BlockFacts }[]
  offset: number
  size: number
  path: string
  /** Null once they are on the disk. */
  bytes: Buffer | null
}

/** What has been received of a live service, on disk and within limits. The oldest goes first. */
export class LiveBuffer implements Tape {
  readonly firstPmt = null
  readonly stampedPid = null
  readonly growing = true
  private readonly folder: string
  private readonly timeline = new FileTimeline()
  private readonly segments: Segment[] = []
  private end: TapeMark | null = null
  private lastRead: { segment: Segment; bytes: Buffer } | null = null
  private diskWork: Promise<unknown> = Promise.resolve()
  /** Recordings that are copying from it. No file is removed under them. */
  private readonly loans = new Set<Promise<void>>()

  constructor(
    readonly serviceId: number,
    recordingsFolder: string,
  ) {
    this.folder = join(recordingsFolder, BUFFER_FOLDER)
  }

  get gaps(): Span[] {
    return this.timeline.state.health.gaps
  }

  get range(): Span {
    return { from: this.segments[0]?.blocks[0]?.mark.position ?? 0, to: this.timeline.duration }
  }

  get size(): number {
    return (this.end?.offset ?? 0) - (this.segments[0]?.offset ?? 0)
  }

  add({ bytes, ...facts }: Block, limits: BufferLimits): void {
    const mark = this.end ?? { offset: 0, position: 0, ticks: facts.pcr?.first ?? null }
    const segment = this.segmentWithRoom(mark.offset, bytes.length)
    segment.bytes!.set(bytes, segment.size)
    segment.size += bytes.length
    segment.blocks.push({ mark, facts })
    this.timeline.add(facts)
    const position = this.timeline.state.duration
    this.end = { offset: mark.offset + bytes.length, position, ticks: facts.pcr?.last ?? null }

    const inMemory = (): number => this.segments.reduce((sum, held) => sum + (held.bytes?.length ?? 0), 0)
    while (this.segments[1]) {
      const heldWithoutOldest = position - this.segments[1].blocks[0]!.mark.position
      if (heldWithoutOldest < limits.seconds && this.size <= limits.bytes && inMemory() <= MEMORY_LIMIT) break
      this.remove(this.segments.shift()!)
    }
  }

  seek(position: number): Promise<TapeMark> {
    const isBefore = ({ mark }: Segment['blocks'][number]): boolean => mark.position <= position
    const block = this.segments.findLast(({ blocks }) => isBefore(blocks[0]!))?.blocks.findLast(isBefore)
    return Promise.resolve((block ?? this.segments[0]?.blocks[0])?.mark ?? { offset: 0, position: 0, ticks: null })
  }

  async read(offset: number): Promise<Uint8Array | null> {
    if (offset >= (this.end?.offset ?? 0)) return new Uint8Array(0)
    const segment = this.segments.findLast((candidate) => candidate.offset <= offset)
    if (!segment) return null
    try {
      const bytes = this.lastRead?.segment === segment ? this.lastRead.bytes : await bytesOf(segment)
      this.lastRead = { segment, bytes }
      return bytes.subarray(offset - segment.offset, Math.min(segment.size, offset - segment.offset + READ_SIZE))
    } catch {
      // Its file is gone, so the buffer now begins after it.
      for (const lost of this.segments.splice(0, this.segments.indexOf(segment) + 1)) this.remove(lost)
      return null
    }
  }

  /** What is held from a moment on, for a recording to begin with. */
  since(time: Instant): Backlog {
    const parts = this.segments.flatMap((segment) => {
      const blocks = segment.blocks.filter(({ facts }) => facts.to > time)
      return blocks[0] ? [{ segment, blocks, from: blocks[0].mark.offset - segment.offset, to: segment.size }] : []
    })
    async function* read(): AsyncIterable<Uint8Array> {
      for (const { segment, from, to } of parts) yield (await bytesOf(segment)).subarray(from, to)
    }
    let release!: () => void
    const loan: Promise<void> = new Promise<void>((resolve) => (release = resolve)).then(
      () => void this.loans.delete(loan),
    )
    this.loans.add(loan)
    return { blocks: parts.flatMap(({ blocks }) => blocks.map(({ facts }) => facts)), bytes: read(), release }
  }

  async settled(): Promise<void> {
    await this.diskWork
  }

  async dispose(): Promise<void> {
    for (const segment of this.segments.splice(0)) this.remove(segment)
    await Promise.all(this.loans)
    this.onDisk(() => rmdir(this.folder))
    await this.diskWork
  }

  private segmentWithRoom(offset: number, size: number): Segment {
    const last = this.segments.at(-1)
    if (last?.bytes && last.size + size <= last.bytes.length) return last
    if (last) this.store(last)
    const bytes = Buffer.allocUnsafeSlow(Math.max(SEGMENT_SIZE, size))
    this.segments.push({ blocks: [], offset, size: 0, path: join(this.folder, randomUUID()), bytes })
    return this.segments.at(-1)!
  }

  private store(segment: Segment): void {
    this.onDisk(async () => {
      await mkdir(this.folder, { recursive: true })
      await writeFile(segment.path, segment.bytes!.subarray(0, segment.size))
      segment.bytes = null
    })
  }

  private remove({ path }: Segment): void {
    const removeFile = (): void => this.onDisk(() => rm(path, { force: true }))
    if (this.loans.size === 0) removeFile()
    else void Promise.all(this.loans).then(removeFile)
  }

  /** Watching goes on when the disk fails, with only as much to rewind as memory holds. */
  private onDisk(work: () => Promise<void>): void {
    this.diskWork = this.diskWork.then(work).catch(() => undefined)
  }
}

async function bytesOf({ bytes, path }: Segment): Promise<Buffer> {
  return bytes ?? readFile(path)
}
