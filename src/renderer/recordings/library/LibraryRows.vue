<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { useResizeObserver } from '@vueuse/core'
import { computed, ref, useTemplateRef } from 'vue'
import { t } from '../../i18n'
import { titleOf } from '../../ui/title'
import { useRem } from '../../ui/use-rem'
import RecordingCard from '../RecordingCard.vue'
import SeriesCard from './SeriesCard.vue'
import { seriesTitle, type Row } from './shelves'
import { useLibrary } from './store'

const USUAL_ROW_REMS = { series: 6, recording: 10.5 }

const library = useLibrary()
const rem = useRem()
const list = useTemplateRef('list')
// The list scrolls with the whole view, below whatever else that holds.
const page = computed(() => list.value?.closest<HTMLElement>('.page') ?? null)
const listTop = ref(0)
useResizeObserver(
  () => page.value?.firstElementChild as HTMLElement | null,
  () => {
    if (!list.value || !page.value) return
    listTop.value =
      list.value.getBoundingClientRect().top - page.value.getBoundingClientRect().top + page.value.scrollTop
  },
)

const virtualizer = useVirtualizer(
  computed(() => {
    const { rows } = library
    const scroller = page.value
    return {
      count: rows.length,
      getScrollElement: () => scroller,
      getItemKey: (index: number) => rows[index]?.key ?? index,
      estimateSize: (index: number) => USUAL_ROW_REMS[rows[index]?.kind ?? 'recording'] * rem.value,
      scrollMargin: listTop.value,
      overscan: 3,
    }
  }),
)
const shown = computed(() =>
  virtualizer.value.getVirtualItems().flatMap(({ index, start }) => {
    const row = library.rows[index]
    return row ? [{ row, index, top: start - listTop.value, ...selectionOf(row) }] : []
  }),
)

function selectionOf(row: Row): { checked: boolean; partly: boolean; title: string } {
  const recordings = row.kind === 'series' ? row.series.episodes : [row.recording]
  const count = recordings.filter(({ id }) => library.selectedIds.has(id)).length
  const title = row.kind === 'series' ? seriesTitle(row.series) : titleOf(row.recording)
  return { checked: count === recordings.length, partly: count > 0 && count < recordings.length, title }
}

function measure(element: unknown): void {
  // Vue hands it over before it is in the page, where it has no height yet.
  if (element instanceof Element) queueMicrotask(() => element.isConnected && virtualizer.value.measureElement(element))
}
</script>

<template>
  <ul ref="list" :aria-label="t('recordings.finished')" :style="{ height: `${virtualizer.getTotalSize()}px` }">
    <li
      v-for="{ row, index, top, checked, partly, title } in shown"
      :key="row.key"
      :ref="measure"
      :data-index="index"
      :class="{ checked, nested: row.kind === 'recording' && row.nested }"
      :aria-posinset="index + 1"
      :aria-setsize="library.rows.length"
      :style="{ top: `${top}px` }"
    >
      <input
        type="checkbox"
        :aria-label="t('recordings.library.select', { title })"
        :checked
        :indeterminate="partly"
        @click="library.pick(row.key, !checked, $event.shiftKey)"
      />
      <SeriesCard
        v-if="row.kind === 'series'"
        :series="row.series"
        :open="row.open"
        @toggle="library.setOpen(row.key, !row.open)"
      />
      <RecordingCard v-else :recording="row.recording" />
    </li>
  </ul>
</template>

<style scoped>
ul {
  position: relative;
  overflow: clip;
  border-radius: 0 0 var(--radius-lg) var(--radius-lg);
  container-type: inline-size;
}
li {
  position: absolute;
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 0.75rem;
  width: 100%;
  padding: 0.75rem 0.875rem;
  box-shadow: 0 -1px var(--line);
}
li :deep(:focus-visible) {
  scroll-margin: 4rem;
}
li > input {
  margin-top: 0.25rem;
}
.nested {
  padding-left: 1.75rem;
  background: var(--canvas);
}
.checked {
  background: var(--accent-soft);
  box-shadow: 0 -1px var(--line-strong);
}
@container (max-width: 30rem) {
  li,
  .nested {
    gap: 0.5rem;
    padding-inline: 0.875rem 0.25rem;
  }
}
</style>
