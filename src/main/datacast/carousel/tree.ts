import type { CarouselEntry } from '@shared/data'
import { message, type Message } from '@shared/messages'
import { LIMITS, MEBIBYTE } from '../limits'

export interface TreeEntry extends CarouselEntry {
  /** The id of its folder; null at the top. */
  parent: string | null
  /** A whole file's bytes, in order. */
  content: Uint8Array[] | null
}

export type NewEntry = Pick<TreeEntry, 'kind' | 'state'> &
  Partial<Pick<TreeEntry, 'size' | 'mediaType' | 'notes' | 'content'>>

/** A carousel's files and folders as they are found, held to the limits. */
export class Tree {
  readonly entries: TreeEntry[] = []
  readonly notes: Message[] = []
  private readonly uses = new Map<string, number>()
  private bytes = 0

  get full(): boolean {
    return this.entries.length >= LIMITS.treeEntries
  }

  /** Null once the tree is full. */
  add(parent: TreeEntry | null, name: string, fields: NewEntry): TreeEntry | null {
    if (this.full) return null
    const entry: TreeEntry = {
      id: this.uniqueId(`${parent?.id ?? ''}/${encodeURIComponent(name.replace(/\p{Cs}/gu, ''))}`),
      parent: parent?.id ?? null,
      path: [...(parent?.path ?? []), name],
      size: null,
      mediaType: null,
      notes: [],
      content: null,
      ...fields,
    }
    if (entry.content) {
      entry.size = entry.content.reduce((sum, { length }) => sum + length, 0)
      this.bytes += entry.size
      if (this.bytes > LIMITS.treeBytes) {
        Object.assign(entry, refusal('file', message('data.treeTooLarge', { limit: LIMITS.treeBytes / MEBIBYTE })))
      }
    }
    this.entries.push(entry)
    if (this.full) this.notes.push(message('data.tooManyEntries', { limit: LIMITS.treeEntries }))
    return entry
  }

  private uniqueId(id: string): string {
    const uses = (this.uses.get(id) ?? 0) + 1
    this.uses.set(id, uses)
    return uses === 1 ? id : `${id}#${uses}`
  }
}

export function refusal(kind: TreeEntry['kind'], why: Message): NewEntry {
  return { kind, state: 'refused', notes: [why], content: null }
}
