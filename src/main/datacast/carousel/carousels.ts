import type { Carousel } from '@shared/data'
import { message } from '@shared/messages'
import { firstOf } from '../descriptor-space'
import { identification } from '../dsmcc/download'
import type { Group } from '../dsmcc/module-info'
import type { LocalObject } from '../dsmcc/object-reference'
import { pidName } from '../spool'
import { oneLayerTree, twoLayerTree } from './data-tree'
import type { Downloads, Listing } from './downloads'
import type { Module } from './module'
import { objectTree } from './object-tree'
import { Tree, type TreeEntry } from './tree'

export interface ReceivedCarousel extends Carousel {
  entries: TreeEntry[]
}

interface Found extends Pick<Carousel, 'kind' | 'pid' | 'downloadId'> {
  tree: Tree
  modules: Module[]
}

type DownloadOnPid = Pick<Listing, 'pid' | 'downloadId'>

function byDownload<Item extends DownloadOnPid>(items: Item[]): Map<string, [Item, ...Item[]]> {
  const groups = new Map<string, [Item, ...Item[]]>()
  for (const item of items) {
    const group = groups.get(downloadKey(item))
    if (group) group.push(item)
    else groups.set(downloadKey(item), [item])
  }
  return groups
}

function downloadKey({ pid, downloadId }: DownloadOnPid): string {
  return `${pidName(pid)}-${downloadId.toString(16)}`
}

function noted(note: 'data.noServerInitiate' | 'data.noListing', tree = new Tree()): Tree {
  tree.notes.push(message(note))
  return tree
}

/** Works out which messages make up which carousel. One serves for a single look at the downloads. */
class Sorter {
  private readonly modules: Map<Listing, Module[]>
  private readonly listings: Map<string, Listing[]>
  private readonly claimed = new Set<Listing>()

  constructor(private readonly downloads: Downloads) {
    this.modules = new Map(downloads.listings().map((listing) => [listing, downloads.modulesOf(listing)]))
    this.listings = byDownload(downloads.listings())
  }

  sort(): Found[] {
    const announced = [...this.downloads.tops].map(([pid, top]) =>
      'gateway' in top ? this.objectCarousel(pid, top.gateway) : this.twoLayerCarousel(pid, top.groups),
    )
    const unclaimed = byDownload(this.downloads.listings().filter((listing) => !this.claimed.has(listing)))
    const all = [...announced, ...[...unclaimed.values()].map((listings) => this.headlessCarousel(listings))]
    return [...all, ...this.strayBlocks(all)]
  }

  private claim(listings: Listing[], tree?: Tree): Module[] {
    for (const listing of listings) this.claimed.add(listing)
    if (listings.some(({ cancelled }) => cancelled)) tree?.notes.push(message('data.cancelled'))
    return [...new Set(listings.flatMap((listing) => this.modules.get(listing) ?? []))]
  }

  private objectCarousel(pid: number, gateway: LocalObject): Found {
    const { downloads } = this
    const downloadId = gateway.carouselId
    const indexes = new Map<number, Map<number, Module>>()
    const listingsOn = (on: number): Listing[] => this.listings.get(downloadKey({ pid: on, downloadId })) ?? []
    const indexOf = (on: number): Map<number, Module> => {
      if (!indexes.has(on)) indexes.set(on, new Map(this.claim(listingsOn(on)).map((one) => [one.moduleId, one])))
      return indexes.get(on)!
    }
    // With no PMT to say where a tap leads, any PID that does not head a carousel of its own may be meant.
    const guesses = downloads.listings().filter((one) => one.downloadId === downloadId && !downloads.tops.has(one.pid))

    indexOf(pid)
    const tree = objectTree(gateway, ({ carouselId, moduleId, associationTag }) => {
      if (carouselId !== downloadId) return undefined
      const signalled = associationTag === null ? null : downloads.resolveTag(pid, associationTag)
      const near = indexOf(signalled ?? pid).get(moduleId)
      if (near || signalled !== null) return near
      const guess = guesses.find(({ modules }) => modules.some((one) => one.moduleId === moduleId))
      return guess && indexOf(guess.pid).get(moduleId)
    })
    return { kind: 'object', pid, downloadId, tree, modules: this.claim([...indexes.keys()].flatMap(listingsOn), tree) }
  }

  private twoLayerCarousel(pid: number, groups: Group[]): Found {
    const all = this.downloads.listings()
    const used: Listing[] = []
    const tree = twoLayerTree(groups, ({ groupId, descriptors }) => {
      const tag = firstOf(descriptors, 'location')?.componentTag
      const on = tag === undefined ? pid : this.downloads.resolveTag(pid, tag)
      const candidates = all.filter(
        (one) => (on ?? one.pid) === one.pid && identification(one.transactionId) === identification(groupId),
      )
      const listing = candidates.find(({ transactionId }) => transactionId === groupId) ?? candidates.at(-1)
      // Where the downloadId follows the transactionId, as in a software update, earlier versions linger under theirs.
      if (on !== null) this.claim(candidates)
      if (listing) used.push(listing)
      return listing ? this.claim([listing]) : null
    })
    return { kind: 'twoLayer', pid, downloadId: used[0]?.downloadId ?? 0, tree, modules: this.claim(used, tree) }
  }

  /** DIIs that no DSI leads to: a one-layer carousel, or part of another whose DSI has not come. */
  private headlessCarousel(listings: [Listing, ...Listing[]]): Found {
    const [{ pid, downloadId, transactionId, modules }] = listings
    const kind = modules.some(({ holdsObjects }) => holdsObjects)
      ? 'object'
      : identification(transactionId) === 0
        ? 'oneLayer'
        : 'twoLayer'
    const tree = kind === 'object' ? new Tree() : oneLayerTree(this.claim(listings))
    if (kind !== 'oneLayer') noted('data.noServerInitiate', tree)
    return { kind, pid, downloadId, tree, modules: this.claim(listings, tree) }
  }

  /** Blocks that no DII describes join the carousel of their PID and download, or stand for one that is unknown. */
  private strayBlocks(found: Found[]): Found[] {
    const homes = byDownload(found)
    const strays = byDownload(this.downloads.modules().filter(({ module }) => !module.expected && module.hasBlocks))
    return [...strays].flatMap(([key, placed]): Found | [] => {
      const modules = placed.map(({ module }) => module)
      const home = homes.get(key)?.[0]
      if (!home)
        return {
          kind: 'unknown',
          pid: placed[0].pid,
          downloadId: placed[0].downloadId,
          tree: noted('data.noListing'),
          modules,
        }
      if (!isWhole(home)) home.modules = [...home.modules, ...modules]
      return []
    })
  }
}

function isWhole({ tree, modules }: Found): boolean {
  const settled = tree.entries.every(({ state }) => state === 'complete' || state === 'elsewhere')
  return settled && tree.notes.length === 0 && modules.every(({ complete }) => complete)
}

export function findCarousels(downloads: Downloads): ReceivedCarousel[] {
  const uses = new Map<string, number>()
  return new Sorter(downloads)
    .sort()
    .sort((a, b) => a.pid - b.pid || a.downloadId - b.downloadId)
    .map((found) => {
      const { kind, pid, downloadId, tree, modules } = found
      const key = downloadKey(found)
      const use = uses.set(key, (uses.get(key) ?? 0) + 1).get(key)!
      return {
        id: `carousel-${key}${use > 1 ? `-${use}` : ''}`,
        kind,
        pid,
        downloadId,
        complete: isWhole(found),
        notes: tree.notes,
        modules: modules.map((module) => module.report()).sort((a, b) => a.moduleId - b.moduleId),
        entries: tree.entries,
      }
    })
}
