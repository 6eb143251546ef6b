import type { DecodingContext } from '../../si/context'
import { firstOf } from '../descriptor-space'
import { identification, readDownloadMessage, type DownloadInfo, type DownloadMessage } from '../dsmcc/download'
import { describeModule, readCarouselTop, type CarouselTop, type ModuleDescription } from '../dsmcc/module-info'
import { Budget, LIMITS } from '../limits'
import { Module, OVERHEAD } from './module'

/** The PID that a service of PID `from` has under a component or association tag; null if no PMT says. */
export type TagResolver = (from: number, tag: number) => number | null

/** One DII. */
export interface Listing extends Omit<DownloadInfo, 'modules' | 'message'> {
  pid: number
  modules: ModuleDescription[]
  cancelled: boolean
}

export interface PlacedModule {
  pid: number
  downloadId: number
  module: Module
}

const cost = ({ modules }: Pick<Listing, 'modules'>): number => (modules.length + 1) * OVERHEAD

/** The download messages of a whole multiplex, since a carousel may be spread over several PIDs. */
export class Downloads {
  /** The DSI of each PID. */
  readonly tops = new Map<number, CarouselTop>()
  /** Modules or DIIs were dropped for their number. */
  crowded = false
  private moduleCount = 0
  private readonly byIdentity = new Map<string, Listing>()
  /** By download and module, then by the PID of the blocks. */
  private readonly placed = new Map<string, Map<number, PlacedModule>>()

  constructor(
    readonly resolveTag: TagResolver,
    readonly budget = new Budget(LIMITS.heldBytes),
  ) {}

  /** Takes an intact section, and keeps views of any but a block. Throws `MalformedError` if it is no download message. */
  push(pid: number, section: Uint8Array, context: DecodingContext): DownloadMessage['message'] {
    const message = readDownloadMessage(section)
    if (message.message === 'block') this.module(pid, message.downloadId, message.moduleId)?.addBlock(message)
    else if (message.message === 'serverInitiate') this.setTop(pid, readCarouselTop(message, context))
    else if (message.message === 'info') {
      const modules = message.modules.map((module) => describeModule(module, context))
      this.setListing({ ...message, pid, modules, cancelled: false })
    } else {
      for (const listing of this.listings())
        listing.cancelled ||= listing.pid === pid && listing.downloadId === message.downloadId
    }
    return message.message
  }

  listings(): Listing[] {
    return [...this.byIdentity.values()]
  }

  modules(): PlacedModule[] {
    return [...this.placed.values()].flatMap((byPid) => [...byPid.values()])
  }

  /** A listing's modules. Asking again finds those whose PID has only since become known. */
  modulesOf(listing: Listing, isNews = false): Module[] {
    return listing.modules.flatMap((description) => {
      const module = this.module(this.blocksPid(listing, description), listing.downloadId, description.moduleId)
      // A stale listing must not take a module back to its own version.
      if (isNews || !module?.expected) module?.describe(description, listing.blockSize)
      return module ?? []
    })
  }

  private blocksPid(
    { pid, downloadId }: Listing,
    { moduleId, associationTag, descriptors }: ModuleDescription,
  ): number {
    const tag = associationTag ?? firstOf(descriptors, 'location')?.componentTag
    if (tag === undefined) return pid
    const signalled = this.resolveTag(pid, tag)
    if (signalled !== null) return signalled
    // With no PMT, the blocks are beside their DII if any are, or else on a PID that has nothing but blocks.
    const fed = [...(this.placed.get(`${downloadId} ${moduleId}`)?.values() ?? [])].filter(
      ({ module }) => module.hasBlocks || module.content,
    )
    if (fed.some((other) => other.pid === pid)) return pid
    return (
      fed.find((other) => !this.tops.has(other.pid) && !this.listings().some((one) => one.pid === other.pid))?.pid ??
      pid
    )
  }

  private module(pid: number, downloadId: number, moduleId: number): Module | null {
    const key = `${downloadId} ${moduleId}`
    const byPid = this.placed.get(key) ?? new Map<number, PlacedModule>()
    if (!byPid.has(pid)) {
      if (!this.hasRoom(this.moduleCount, LIMITS.modules)) return null
      this.moduleCount++
      this.placed.set(key, byPid.set(pid, { pid, downloadId, module: new Module(moduleId, this.budget) }))
    }
    return byPid.get(pid)!.module
  }

  private hasRoom(count: number, limit: number): boolean {
    this.crowded ||= count >= limit
    return count < limit
  }

  private setListing(listing: Listing): void {
    const key = `${listing.pid} ${listing.downloadId} ${identification(listing.transactionId)}`
    const previous = this.byIdentity.get(key)
    if (!previous && !this.hasRoom(this.byIdentity.size, LIMITS.tableSections)) return
    if (!this.budget.take(cost(listing))) return
    this.byIdentity.set(key, listing)
    if (previous) this.retire(previous, listing.modules)
    this.modulesOf(listing, true)
  }

  private setTop(pid: number, top: CarouselTop): void {
    const groupsOf = (one?: CarouselTop): number[] =>
      one && 'groups' in one ? one.groups.map(({ groupId }) => identification(groupId)) : []
    const kept = groupsOf(top)
    const withdrawn = groupsOf(this.tops.get(pid)).filter((id) => !kept.includes(id))
    this.tops.set(pid, top)
    if (withdrawn.length === 0) return
    for (const [key, listing] of this.byIdentity) {
      if (listing.pid !== pid || !withdrawn.includes(identification(listing.transactionId))) continue
      this.byIdentity.delete(key)
      this.retire(listing, [])
    }
  }

  /** Frees the modules that a listing had, unless its successor or another listing has them. */
  private retire(listing: Listing, successor: ModuleDescription[]): void {
    this.budget.give(cost(listing))
    const without = (modules: ModuleDescription[], others: ModuleDescription[]): ModuleDescription[] => {
      const ids = new Set(others.map(({ moduleId }) => moduleId))
      return modules.filter(({ moduleId }) => !ids.has(moduleId))
    }
    const dropped = without(listing.modules, successor)
    if (dropped.length === 0) return
    const siblings = this.listings().filter(({ downloadId }) => downloadId === listing.downloadId)
    for (const description of without(
      dropped,
      siblings.flatMap(({ modules }) => modules),
    )) {
      const key = `${listing.downloadId} ${description.moduleId}`
      const byPid = this.placed.get(key)
      const pid = this.blocksPid(listing, description)
      byPid?.get(pid)?.module.release()
      if (byPid?.delete(pid)) this.moduleCount--
      if (byPid?.size === 0) this.placed.delete(key)
    }
  }
}
