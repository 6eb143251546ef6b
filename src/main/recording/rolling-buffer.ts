import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, readFile, rm, rmdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Instant } from '@shared/time'
import type { Block, BlockFacts } from './block'

/** Inside the recordings folder, whose disk is the one with room for television. */
export const BUFFER_FOLDER = '.nownext-buffer'

const SEGMENT_SIZE = 8 * 1024 * 1024
/** While the disk takes nothing, the newest 256 MB wait in memory. */
const MOST_SEGMENTS_IN_MEMORY = 32

interface Segment {
  blocks: BlockFacts[]
  path: string
  place: 'underWay' | 'disk' | 'memory'
  /** Gives the bytes back if they could not be put on the disk. */
  stored: Promise<Uint8Array | null>
}

/** The last minutes of a service, for a programme that begins early. All but the newest few megabytes are on disk. */
export class RollingBuffer {
  private readonly folder: string
  private segments: Segment[] = []
  private newest: Block[] = []
  private newestSize = 0
  private diskWork: Promise<unknown> = Promise.resolve()

  constructor(recordingsFolder: string) {
    this.folder = join(recordingsFolder, BUFFER_FOLDER)
  }

  add(block: Block): void {
    this.newest.push({ ...block, bytes: block.bytes.slice() })
    this.newestSize += block.size
    if (this.newestSize < SEGMENT_SIZE) return
    const path = join(this.folder, randomUUID())
    const bytes = Buffer.concat(this.newest.map((held) => held.bytes))
    const stored = this.onDisk(async () => {
      await mkdir(this.folder, { recursive: true })
      await writeFile(path, bytes)
      return null
    }, bytes)
    const blocks = this.newest.map((held) => ({ ...held, bytes: null }))
    const segment: Segment = { blocks, path, place: 'underWay', stored }
    void stored.then((kept) => (segment.place = kept ? 'memory' : 'disk'))
    this.segments.push(segment)
    this.dropThrough(this.segments.filter(({ place }) => place === 'memory').at(-MOST_SEGMENTS_IN_MEMORY))
    this.newest = []
    this.newestSize = 0
  }

  dropBefore(time: Instant): void {
    while (this.segments[0] && this.segments[0].blocks.at(-1)!.to <= time) {
      const { path } = this.segments.shift()!
      void this.onDisk(() => rm(path, { force: true }), undefined)
    }
    while (this.newest[0] && this.newest[0].to <= time) this.newestSize -= this.newest.shift()!.size
  }

  /** What is held from a moment on: the facts at once, and the bytes as they are read back. */
  since(time: Instant): { blocks: BlockFacts[]; bytes: AsyncIterable<Uint8Array> } {
    this.dropBefore(time)
    // The disk may have been swapped or tidied meanwhile, which must cost no more than what it held.
    this.dropThrough(this.segments.findLast(({ place, path }) => place === 'disk' && !existsSync(path)))
    const { segments, newest } = this
    const isWanted = (block: BlockFacts): boolean => block.to > time
    async function* read(): AsyncIterable<Uint8Array> {
      for (const { blocks, path, stored } of segments) {
        const unwanted = blocks.reduce((sum, block) => sum + (isWanted(block) ? 0 : block.size), 0)
        yield ((await stored) ?? (await readFile(path))).subarray(unwanted)
      }
      for (const { bytes } of newest) yield bytes
    }
    return { blocks: [...segments.flatMap(({ blocks }) => blocks).filter(isWanted), ...newest], bytes: read() }
  }

  /** Resolves when the disk has caught up. */
  async settled(): Promise<void> {
    await this.diskWork
  }

  async dispose(): Promise<void> {
    this.dropBefore(Infinity)
    await this.onDisk(() => rmdir(this.folder), undefined)
  }

  private dropThrough(segment: Segment | undefined): void {
    if (segment) this.dropBefore(segment.blocks.at(-1)!.to)
  }

  /** A fault here must not cost the recording, which will meet and report it if it lasts. */
  private onDisk<Result, Fallback>(work: () => Promise<Result>, fallback: Fallback): Promise<Result | Fallback> {
    const done = this.diskWork.then(work).catch(() => fallback)
    this.diskWork = done
    return done
  }
}
