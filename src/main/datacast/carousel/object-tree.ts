import { hex } from '@shared/data'
import { message, type Message } from '@shared/messages'
import type { Binding, StreamObject } from '../dsmcc/biop'
import type { LocalObject, ObjectKind, RemoteObject } from '../dsmcc/object-reference'
import { LIMITS } from '../limits'
import type { Module } from './module'
import { refusal, Tree, type NewEntry, type TreeEntry } from './tree'

export type ModuleFinder = (location: LocalObject) => Module | undefined

function entryKind(kind: ObjectKind | null): TreeEntry['kind'] {
  return kind === 'gateway' || kind === 'directory' ? 'folder' : (kind ?? 'file')
}

function streamNotes({ description, associationTags, events }: StreamObject): Message[] {
  return [
    ...(description ? [message('data.quoted', { text: description })] : []),
    ...associationTags.map((tag) => message('data.onComponent', { tag: hex(tag, 2) })),
    ...events.map(({ name, eventId }) => message('data.event', { name, eventId })),
  ]
}

function remoteNote({ carouselId, serviceId, transportStreamId, path }: RemoteObject): Message {
  return message('data.elsewhere', { carouselId, serviceId, transportStreamId, path: path.join('/') })
}

/** Why an object is not there. */
function absent(kind: TreeEntry['kind'], stated: number | null, module: Module | undefined): NewEntry {
  if (module?.complete) return refusal(kind, message('data.noSuchObject', { moduleId: module.moduleId }))
  // Real directories give every file the size 0, or its size with the bytes reversed.
  const size = stated && stated <= (module?.contentSize ?? 0) ? stated : null
  return {
    kind,
    size,
    state: module?.refused ? 'refused' : 'incomplete',
    notes: module?.problem ? [module.problem] : [],
  }
}

/** The files below a service gateway (EN 301 192 §11.2). */
export function objectTree(gateway: LocalObject, findModule: ModuleFinder): Tree {
  const tree = new Tree()

  /** `above` holds the bindings of each directory on the way here. */
  function add(parent: TreeEntry | null, { name, kind, size, location }: Binding, above: Binding[][]): void {
    const put = (entry: NewEntry): TreeEntry | null => tree.add(parent, name, entry)
    if (!location) return void put(refusal(entryKind(kind), message('data.notBroadcast')))
    if (location.where === 'elsewhere')
      return void put({ kind: entryKind(kind), state: 'elsewhere', notes: [remoteNote(location)] })
    const module = findModule(location)
    const object = module?.object(location.objectKey)
    if (!module || !object) return void put(absent(entryKind(kind), size, module))

    const state = module.complete ? 'complete' : 'outdated'
    if (object.kind === 'file') put({ kind: 'file', state, content: [object.content], mediaType: object.mediaType })
    else if (object.kind !== 'directory') put({ kind: object.kind, state, notes: streamNotes(object) })
    else if (above.includes(object.bindings)) put(refusal('folder', message('data.loop')))
    else if (above.length > LIMITS.treeDepth)
      put(refusal('folder', message('data.tooDeep', { limit: LIMITS.treeDepth })))
    else addAll(put({ kind: 'folder', state }), [...above, object.bindings])
  }

  function addAll(folder: TreeEntry | null, above: Binding[][]): void {
    for (const binding of above.at(-1)!) {
      if (tree.full) return
      add(folder, binding, above)
    }
  }

  const top = findModule(gateway)?.object(gateway.objectKey)
  if (top?.kind === 'directory') addAll(null, [top.bindings])
  else tree.notes.push(message('data.noGateway'))
  return tree
}
