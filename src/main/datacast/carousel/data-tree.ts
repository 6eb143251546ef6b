import { hex } from '@shared/data'
import { message, type Message } from '@shared/messages'
import { firstOf } from '../descriptor-space'
import { identification } from '../dsmcc/download'
import { LinkPosition, type CarouselDescriptor, type Group } from '../dsmcc/module-info'
import { asBuffer } from '../fields'
import type { Module } from './module'
import { Tree, type TreeEntry } from './tree'

const FIRST_PRIVATE_TAG = 0x80

interface Link {
  position: number
  next: number
}

interface Chain<Member> {
  members: Member[]
  /** It runs from a first member to a last. */
  whole: boolean
}

/** Sorts modules or groups into their chains (EN 301 192 §10.2.5, §10.2.9). One with no link is a chain by itself. */
function chainsOf<Member>(members: Map<number, Member>, linkOf: (member: Member) => Link | undefined): Chain<Member>[] {
  const taken = new Set<Member>()
  const follow = (first: Member): Chain<Member> => {
    const chain: Member[] = []
    for (let member: Member | undefined = first; member && !taken.has(member);) {
      const link = linkOf(member)
      if (member !== first && (!link || link.position === LinkPosition.first)) break
      taken.add(member)
      chain.push(member)
      if (!link || link.position === LinkPosition.last) return { members: chain, whole: beginsChain(first) }
      member = members.get(link.next)
    }
    return { members: chain, whole: false }
  }
  const beginsChain = (member: Member): boolean =>
    (linkOf(member)?.position ?? LinkPosition.first) === LinkPosition.first
  const all = [...members.values()]
  return [...all.filter(beginsChain), ...all].flatMap((member) => (taken.has(member) ? [] : follow(member)))
}

function notesOf(descriptors: CarouselDescriptor[]): Message[] {
  return descriptors.flatMap((one) => {
    if (one.kind === 'info') return message('data.quoted', { text: one.text })
    if (one.kind === 'estimatedDownloadTime') return message('data.downloadTime', { seconds: one.seconds })
    if (one.kind === 'location') return message('data.onComponent', { tag: hex(one.componentTag, 2) })
    if (one.kind !== 'unknown' || one.tag < FIRST_PRIVATE_TAG) return []
    return message('data.privateDescriptor', { tag: hex(one.tag, 2), bytes: asBuffer(one.bytes).toString('hex') })
  })
}

const descriptorsOf = (module: Module): CarouselDescriptor[] => module.expected?.descriptors ?? []

function moduleLink(module: Module): Link | undefined {
  const link = firstOf(descriptorsOf(module), 'moduleLink')
  return link && { position: link.position, next: link.moduleId }
}

/** A file for each module, or for each chain of them. */
function addModules(tree: Tree, folder: TreeEntry | null, modules: Module[]): void {
  for (const { members, whole } of chainsOf(new Map(modules.map((one) => [one.moduleId, one])), moduleLink)) {
    const first = members[0]!
    const descriptors = descriptorsOf(first)
    const complete = whole && members.every((one) => one.complete)
    // An earlier version is kept only where it cannot be mixed with parts of a later one.
    const outdated = !complete && !moduleLink(first) && first.content !== null
    const waiting = members.some(({ refused }) => refused) ? 'refused' : 'incomplete'
    tree.add(
      folder,
      firstOf(descriptors, 'name')?.name || `module-${first.moduleId.toString(16).padStart(4, '0')}.bin`,
      {
        kind: 'file',
        state: complete ? 'complete' : outdated ? 'outdated' : waiting,
        size: whole ? members.reduce((sum, one) => sum + one.contentSize, 0) : null,
        mediaType: firstOf(descriptors, 'type')?.mediaType ?? null,
        content: complete || outdated ? members.map(({ content }) => content!) : null,
        notes: [
          ...(whole ? [] : [message('data.brokenChain')]),
          ...members.flatMap(({ problem }) => problem ?? []),
          ...notesOf(descriptors),
        ],
      },
    )
  }
}

export function oneLayerTree(modules: Module[]): Tree {
  const tree = new Tree()
  addModules(tree, null, modules)
  return tree
}

function groupLink({ descriptors }: Group): Link | undefined {
  const link = firstOf(descriptors, 'groupLink')
  return link && { position: link.position, next: identification(link.groupId) }
}

/** A folder for each group, or for each chain of them. `modulesOf` gives null while a group's DII has not come. */
export function twoLayerTree(groups: Group[], modulesOf: (group: Group) => Module[] | null): Tree {
  const tree = new Tree()
  for (const { members, whole } of chainsOf(
    new Map(groups.map((one) => [identification(one.groupId), one])),
    groupLink,
  )) {
    const { descriptors, groupId } = members[0]!
    const lists = members.map(modulesOf)
    const folder = tree.add(null, firstOf(descriptors, 'name')?.name || `group-${identification(groupId)}`, {
      kind: 'folder',
      state: whole && !lists.includes(null) ? 'complete' : 'incomplete',
      size: members.reduce((sum, { size }) => sum + size, 0),
      mediaType: firstOf(descriptors, 'type')?.mediaType ?? null,
      notes: notesOf(descriptors),
    })
    addModules(
      tree,
      folder,
      lists.flatMap((list) => list ?? []),
    )
  }
  return tree
}
