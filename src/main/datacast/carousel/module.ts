import { inflateSync } from 'node:zlib'
import type { CarouselModule } from '@shared/data'
import { message, type Message } from '@shared/messages'
import { crc32 } from '../../mpeg/crc'
import { firstOf } from '../descriptor-space'
import { readObjects, type BiopObject } from '../dsmcc/biop'
import type { DownloadBlock } from '../dsmcc/download'
import type { ModuleDescription } from '../dsmcc/module-info'
import { LIMITS, MEBIBYTE, type Budget } from '../limits'

/** What keeping anything costs beyond its bytes, so that a flood of tiny things also meets the limit. */
export const OVERHEAD = 512
const MOST_BLOCKS = 0x10000

interface Expected extends ModuleDescription {
  blockSize: number
  blockCount: number
}

function sizeProblem({ size, blockCount, descriptors }: Expected): Message | null {
  const declared = Math.max(size, firstOf(descriptors, 'compressedModule')?.originalSize ?? 0)
  if (declared > LIMITS.moduleBytes)
    return message('data.moduleTooLarge', { size: declared, limit: LIMITS.moduleBytes / MEBIBYTE })
  return blockCount > MOST_BLOCKS ? message('data.badBlockSize') : null
}

/** Null unless it inflates to just the size that was declared, which also bounds the work. */
function inflate(bytes: Uint8Array, originalSize: number): Uint8Array | null {
  try {
    const content = inflateSync(bytes, { maxOutputLength: Math.max(originalSize, 1) })
    return content.length === originalSize ? content : null
  } catch {
    return null
  }
}

/** A module's blocks and what a DII says of it, which come in any order. */
export class Module {
  expected: Expected | null = null
  /** The latest version that was whole, decompressed. It stays until a newer one is. */
  content: Uint8Array | null = null
  /** `content` is that of the version now announced. */
  complete = false
  problem: Message | null = null
  /** Its problem is with what is declared, so waiting will not mend it. */
  refused = false
  private readonly versions = new Map<number, Map<number, Uint8Array>>()
  private parsed: Map<string, BiopObject> | null = null
  private identity = ''

  constructor(
    readonly moduleId: number,
    private readonly budget: Budget,
  ) {}

  get hasBlocks(): boolean {
    return this.versions.size > 0
  }

  /** As declared, after decompression. */
  get contentSize(): number {
    const { descriptors = [], size = 0 } = this.expected ?? {}
    return firstOf(descriptors, 'compressedModule')?.originalSize ?? size
  }

  describe(description: ModuleDescription, blockSize: number): void {
    const { version, size, descriptors } = description
    const blockCount = size === 0 ? 0 : Math.ceil(size / blockSize)
    const identity = [version, size, blockSize, firstOf(descriptors, 'crc32')?.crc].join()
    const keepsVersion = this.expected?.version === version
    this.expected = { ...description, blockSize, blockCount }
    if (identity === this.identity) return
    this.identity = identity
    this.complete = false
    this.problem = sizeProblem(this.expected)
    this.refused = this.problem !== null
    // Blocks that came ahead of their description count, unless the content changed under one version number.
    const early = keepsVersion ? [] : [...(this.versions.get(version) ?? [])]
    this.dropBlocks()
    for (const [blockNumber, data] of early) this.addBlock({ version, blockNumber, data })
    if (blockCount === 0 && !this.refused) this.assemble(this.expected, [])
  }

  addBlock({ version, blockNumber, data }: Pick<DownloadBlock, 'version' | 'blockNumber' | 'data'>): void {
    const expected = this.expected?.version === version ? this.expected : null
    if (expected) {
      const size = Math.min(expected.blockSize, expected.size - blockNumber * expected.blockSize)
      if (this.complete || this.refused || size === 0 || data.length !== size) return
    }
    const blocks = this.versions.get(version) ?? new Map<number, Uint8Array>()
    if (blocks.has(blockNumber) || !this.budget.take(data.length + OVERHEAD)) return
    this.versions.set(version, blocks.set(blockNumber, new Uint8Array(data)))
    if (blocks.size === expected?.blockCount) {
      this.assemble(
        expected,
        Array.from({ length: blocks.size }, (_, number) => blocks.get(number)!),
      )
    }
  }

  object(key: string): BiopObject | undefined {
    if (this.content) this.parsed ??= readObjects(this.content, LIMITS.treeEntries)
    return this.parsed?.get(key)
  }

  report(): CarouselModule {
    const { moduleId, expected, complete, problem, versions } = this
    const version = expected?.version ?? [...versions.keys()].at(-1) ?? 0
    const blocks = [...(versions.get(version)?.values() ?? [])]
    const received = complete ? expected!.size : blocks.reduce((sum, { length }) => sum + length, 0)
    return { moduleId, version, size: expected?.size ?? null, received, complete, problem }
  }

  release(): void {
    this.dropBlocks()
    this.budget.give(this.content?.length ?? 0)
    this.content = this.parsed = null
  }

  private assemble({ descriptors }: Expected, blocks: Uint8Array[]): void {
    const bytes = Buffer.concat(blocks)
    this.dropBlocks()
    const crc = firstOf(descriptors, 'crc32')?.crc
    // The next round of the carousel may bring it undamaged.
    if (crc !== undefined && crc32(bytes) !== crc) return void (this.problem = message('data.badCrc'))

    const originalSize = firstOf(descriptors, 'compressedModule')?.originalSize
    const size = originalSize ?? bytes.length
    if (!this.budget.take(size)) return this.refuse(message('data.memoryFull', { limit: this.budget.limit / MEBIBYTE }))
    const content = originalSize === undefined ? bytes : inflate(bytes, originalSize)
    if (!content) {
      this.budget.give(size)
      return this.refuse(message('data.badCompression', { size }))
    }
    this.release()
    this.content = content
    this.complete = true
    this.problem = null
  }

  private refuse(problem: Message): void {
    this.problem = problem
    this.refused = true
  }

  private dropBlocks(): void {
    for (const blocks of this.versions.values())
      for (const { length } of blocks.values()) this.budget.give(length + OVERHEAD)
    this.versions.clear()
  }
}
