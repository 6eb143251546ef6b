import { useLocalStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Recording } from '@shared/recording'
import { useRecordings } from '../store'
import { matching, rowsOf, seriesKeys, SORT_ORDERS, sorted, type SortOrder, type WatchFilter } from './shelves'

function toggled(set: ReadonlySet<string>, keys: string[], on: boolean): ReadonlySet<string> {
  const next = new Set(set)
  for (const key of keys) next[on ? 'add' : 'delete'](key)
  return next
}

/** How the finished recordings are listed, and which of them are selected. */
export const useLibrary = defineStore('library', () => {
  const recordings = useRecordings()
  const query = ref('')
  const filter = ref<WatchFilter>('all')
  const order = useLocalStorage<SortOrder>('library.v1.order', 'newest')
  const grouped = useLocalStorage('library.v1.grouped', true)
  const openSeries = shallowRef<ReadonlySet<string>>(new Set())
  const selectedIds = shallowRef<ReadonlySet<string>>(new Set())
  let lastPicked: string | null = null

  const all = computed(() => sorted(recordings.finished, SORT_ORDERS.includes(order.value) ? order.value : 'newest'))
  const found = computed(() => matching(all.value, query.value, filter.value))
  const keys = computed(() => (grouped.value ? seriesKeys(recordings.finished) : null))
  const rows = computed(() => rowsOf(found.value, keys.value, openSeries.value))
  /** What a search hides is not acted on. */
  const selected = computed(() => found.value.filter(({ id }) => selectedIds.value.has(id)))

  function select(chosen: Recording[], on: boolean): void {
    const ids = chosen.map(({ id }) => id)
    selectedIds.value = toggled(selectedIds.value, ids, on)
  }

  /** `asRange`: with every row back to the one that was picked before. */
  function pick(rowKey: string, on: boolean, asRange: boolean): void {
    const indexOf = (wanted: string | null): number => rows.value.findIndex(({ key }) => key === wanted)
    const [here, before] = [indexOf(rowKey), asRange ? indexOf(lastPicked) : -1]
    const picked = rows.value.slice(Math.min(here, before < 0 ? here : before), Math.max(here, before) + 1)
    const chosen = picked.flatMap((row) => {
      if (row.kind === 'recording') return row.recording
      return row.open && picked.length > 1 ? [] : row.series.episodes
    })
    select(chosen, on)
    lastPicked = rowKey
  }

  function clearSelection(): void {
    selectedIds.value = new Set()
  }

  function setOpen(seriesKey: string, open: boolean): void {
    openSeries.value = toggled(openSeries.value, [seriesKey], open)
  }

  return { query, filter, order, grouped, found, rows, selectedIds, selected, select, pick, clearSelection, setOpen }
})
