import { clamp } from '@shared/clamp'
import { computed, reactive, ref, shallowRef } from 'vue'
import { markedParts, within } from '@shared/marks'
import type { Recording } from '@shared/recording'
import type { Span } from '@shared/time'
import { contains } from '../../time/spans'
import { addCut, edgesOf, endAt, moveEdge, removeCut, startAt } from './edit-marks'

/** Seconds: a frame at 25 a second. */
export const FRAME = 0.04
const ZOOM_FACTOR = 4
const SHORTEST_VIEW = 8

export interface Trimming {
  readonly duration: number
  readonly parts: Span[]
  /** Where the preview is. */
  readonly position: number
  /** The stretch that the timeline shows. */
  readonly view: Span
  /** Where a cut has been begun that has no end yet. */
  readonly cutStart: number | null
  readonly canUndo: boolean
  readonly isAsRecorded: boolean
  seek(position: number): void
  seekEdge(direction: 1 | -1): void
  zoom(direction: 1 | -1): void
  /** `continued`: it is the same drag, which one undo takes back. */
  moveEdge(edge: number, position: number, continued: boolean): void
  startHere(): void
  endHere(): void
  /** Begins a cut, or ends the one that is begun. */
  cutHere(): void
  cut(one: number, other: number): void
  removeCut(cut: number): void
  restore(): void
  undo(): void
}

export function useTrimming(recording: Recording): Trimming {
  const { duration, recordedProgramme = recording.programme } = recording
  const whole = { from: 0, to: duration }
  const inFile = (programme: Span[]): Span[] => markedParts({ programme: within(programme, whole), duration })
  const asRecorded = inFile(recordedProgramme)
  const history = shallowRef([inFile(recording.programme)])
  const parts = computed(() => history.value.at(-1)!)
  const position = ref(parts.value[0]!.from)
  const view = shallowRef<Span>(whole)
  const cutStart = ref<number | null>(null)
  const same = (a: Span[], b: Span[]): boolean => edgesOf(a).join() === edgesOf(b).join()

  function edit(next: Span[], continued = false): void {
    if (!same(next, parts.value)) history.value = [...(continued ? history.value.slice(0, -1) : history.value), next]
  }

  function centreView(length: number): void {
    const from = clamp(position.value - length / 2, 0, duration - length)
    view.value = { from, to: from + length }
  }

  function seek(to: number): void {
    position.value = clamp(Math.round(to * 1000) / 1000, 0, duration)
    const { from, to: end } = view.value
    if (!contains({ from: from - FRAME / 2, to: end + FRAME / 2 }, position.value)) centreView(end - from)
  }

  let beforeDrag = parts.value
  const trimming = reactive({
    duration,
    parts,
    position,
    view,
    cutStart,
    canUndo: computed(() => history.value.length > 1 || cutStart.value !== null),
    isAsRecorded: computed(() => same(parts.value, asRecorded)),
    seek,
    seekEdge(direction: 1 | -1) {
      const ahead = edgesOf(parts.value).filter((edge) => (edge - position.value) * direction > FRAME / 2)
      seek(ahead.at(direction > 0 ? 0 : -1) ?? position.value)
    },
    zoom(direction: 1 | -1) {
      const length = (view.value.to - view.value.from) / ZOOM_FACTOR ** direction
      centreView(Math.min(duration, Math.max(SHORTEST_VIEW, length)))
    },
    moveEdge(edge: number, to: number, continued: boolean) {
      if (!continued) beforeDrag = parts.value
      edit(moveEdge(parts.value, edge, Math.round(to * 1000) / 1000, duration), parts.value !== beforeDrag)
      seek(edgesOf(parts.value)[edge]!)
    },
    startHere: () => edit(startAt(parts.value, position.value, duration)),
    endHere: () => edit(endAt(parts.value, position.value)),
    cutHere() {
      if (cutStart.value !== null) edit(addCut(parts.value, cutStart.value, position.value))
      cutStart.value = cutStart.value === null ? position.value : null
    },
    cut: (one: number, other: number) => edit(addCut(parts.value, one, other)),
    removeCut: (cut: number) => edit(removeCut(parts.value, cut)),
    restore: () => edit(asRecorded),
    undo() {
      if (cutStart.value !== null) cutStart.value = null
      else if (history.value.length > 1) history.value = history.value.slice(0, -1)
    },
  })
  return trimming
}

/** How far an arrow or page key moves; null for any other key. */
export function stepOf({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): number | null {
  const arrow = shiftKey ? 10 : ctrlKey || metaKey ? FRAME : 1
  const steps: Record<string, number> = { ArrowLeft: -arrow, ArrowRight: arrow, PageDown: -60, PageUp: 60 }
  return { ...steps, ArrowDown: -arrow, ArrowUp: arrow, Home: -Infinity, End: Infinity }[key] ?? null
}
