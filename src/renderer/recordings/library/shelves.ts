import { foldText } from '@shared/fold-text'
import { markedParts, totalLength } from '@shared/marks'
import type { Recording } from '@shared/recording'

export const SORT_ORDERS = ['newest', 'oldest', 'title', 'longest', 'largest'] as const
export const WATCH_FILTERS = ['all', 'unwatched', 'watched'] as const
export type SortOrder = (typeof SORT_ORDERS)[number]
export type WatchFilter = (typeof WATCH_FILTERS)[number]

export interface Series {
  key: string
  /** At least two, in the order of the list. */
  episodes: Recording[]
}

export type Row = { key: string } & (
  { kind: 'series'; series: Series; open: boolean } | { kind: 'recording'; recording: Recording; nested: boolean }
)

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' })
const lengthOf = (recording: Recording): number => totalLength(markedParts(recording))

const COMPARISONS: Record<SortOrder, (a: Recording, b: Recording) => number> = {
  newest: (a, b) => (b.startedAt ?? 0) - (a.startedAt ?? 0),
  oldest: (a, b) => (a.startedAt ?? 0) - (b.startedAt ?? 0),
  title: (a, b) => collator.compare(a.title, b.title),
  longest: (a, b) => lengthOf(b) - lengthOf(a),
  largest: (a, b) => b.size - a.size,
}

/** By id, because the engine's list arrives as new objects whenever any of it changes. */
const searchTexts = new Map<string, { title: string; text: string }>()

function searchTextOf({ id, title, channel, event }: Recording): string {
  const known = searchTexts.get(id)
  if (known?.title === title) return known.text
  const texts = [
    title,
    channel.name,
    event?.summary,
    event?.description,
    ...(event?.items ?? []).map(({ text }) => text),
  ]
  const text = foldText(texts.join(' '))
  searchTexts.set(id, { title, text })
  return text
}

export function isWatched({ viewing }: Recording): boolean {
  return viewing?.watched ?? false
}

export function totalSize(recordings: readonly Recording[]): number {
  return recordings.reduce((sum, { size }) => sum + size, 0)
}

export function sorted(recordings: readonly Recording[], order: SortOrder): Recording[] {
  return recordings.toSorted(COMPARISONS[order])
}

/** Each word of the query must be in the title, the channel's name or the programme's texts. */
export function matching(recordings: readonly Recording[], query: string, filter: WatchFilter): Recording[] {
  const words = foldText(query).split(' ').filter(Boolean)
  return recordings.filter(
    (recording) =>
      (filter === 'all' || isWatched(recording) === (filter === 'watched')) &&
      words.every((word) => searchTextOf(recording).includes(word)),
  )
}

/** By recording id. Those with the same title are one series, and so are those to which the broadcaster gives one id. */
export function seriesKeys(recordings: readonly Recording[]): Map<string, string> {
  const joinedTo = new Map<string, string>()
  const rootOf = (key: string): string => {
    let root = key
    while (joinedTo.has(root)) root = joinedTo.get(root)!
    return root
  }
  const titled = recordings.map(({ id, title, event }) => {
    const key = title === '' ? `id ${id}` : `title ${foldText(title)}`
    const [own, named] = [rootOf(key), event?.seriesCrid ? rootOf(`crid ${event.seriesCrid}`) : null]
    if (named !== null && named !== own) joinedTo.set(own, named)
    return { id, key }
  })
  return new Map(titled.map(({ id, key }) => [id, rootOf(key)]))
}

/** A series stands where the first of its episodes would. With no keys, nothing is grouped. */
export function rowsOf(recordings: Recording[], keys: Map<string, string> | null, open: ReadonlySet<string>): Row[] {
  const groups = new Map<string, Recording[]>()
  for (const recording of recordings) {
    const key = keys?.get(recording.id) ?? `id ${recording.id}`
    if (!groups.get(key)?.push(recording)) groups.set(key, [recording])
  }
  return [...groups].flatMap(([key, episodes]): Row[] => {
    const nested = episodes.length > 1
    const shown = nested && !open.has(key) ? [] : episodes
    const rows = shown.map((recording): Row => ({ kind: 'recording', key: recording.id, recording, nested }))
    return nested ? [{ kind: 'series', key, series: { key, episodes }, open: open.has(key) }, ...rows] : rows
  })
}

/** What the episodes' titles have in common, as "Tatort" of "Tatort: Borowski"; or else the first of them. */
export function seriesTitle({ episodes }: Series): string {
  const stems = episodes.map(({ title }) => title.split(/: | [-–] | ?[(（#＃「]/)[0]!)
  const [first] = episodes
  if (episodes.every(({ title }) => title === first!.title)) return first!.title
  return (stems.every((stem) => stem === stems[0]) && stems[0]) || first!.title
}
