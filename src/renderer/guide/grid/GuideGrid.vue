<script setup lang="ts">
import { computed, useId, useTemplateRef } from 'vue'
import { serviceKey } from '@shared/service'
import { useChannels } from '../../channels/store'
import { useEvents } from '../../db/use-events'
import { t } from '../../i18n'
import { useVirtualRows } from '../../ui/use-virtual-rows'
import { useGuide } from '../store'
import { timeAcross, widthOf } from './geometry'
import GridRow from './GridRow.vue'
import NowLine from './NowLine.vue'
import TimeRuler from './TimeRuler.vue'
import { useGridCursor } from './use-grid-cursor'
import { useGridScroll } from './use-grid-scroll'

const emit = defineEmits<{ enterDetails: [] }>()

/** Cells are drawn this far beyond both edges, since the browser scrolls before the script hears of it. */
const OVERSCAN_PIXELS = 400

const channels = useChannels()
const guide = useGuide()
const id = useId()
const scroller = useTemplateRef('scroller')
const scroll = useGridScroll(scroller)
const { sizes } = scroll
const { cursor, bringIntoView, press, pick } = useGridCursor(scroll, () => emit('enterDetails'))

const rows = useVirtualRows(
  scroller,
  () => channels.filtered,
  () => sizes.value.row,
)
const drawn = computed(() => {
  const overscan = timeAcross(OVERSCAN_PIXELS, guide.timeline)
  return { from: guide.view.from - overscan, to: guide.view.to + overscan }
})
const loaded = useEvents(
  () => rows.value.map(({ item }) => serviceKey(item.service)),
  () => drawn.value,
)
const cursorId = computed(() => (cursor.value ? `${id}-${cursor.value.row}-${cursor.value.time}` : undefined))

defineExpose({ focus: () => scroller.value?.focus() })

function onFocus(): void {
  if (scroller.value?.matches(':focus-visible')) bringIntoView()
}
</script>

<template>
  <div
    ref="scroller"
    class="guide-grid"
    role="grid"
    tabindex="0"
    :aria-label="t('guide.grid')"
    :aria-description="t('guide.keys')"
    :aria-rowcount="channels.filtered.length"
    :aria-activedescendant="cursorId"
    :style="{ '--row': `${sizes.row}px`, '--ruler': `${sizes.ruler}px`, '--column': `${sizes.column}px` }"
    @keydown="press"
    @focus="onFocus"
  >
    <div class="sheet" :style="{ width: `${sizes.column + widthOf(guide.timeline, guide.timeline)}px` }">
      <TimeRuler :drawn />
      <div class="rows" role="rowgroup" :style="{ height: `${channels.filtered.length * sizes.row}px` }">
        <GridRow
          v-for="{ item, index, top } in rows"
          :key="item.id"
          :aria-rowindex="index + 1"
          :top
          :channel="item"
          :events="loaded.byService.get(serviceKey(item.service))"
          :loaded-span="loaded.span"
          :drawn
          :narrow="sizes.narrow"
          :cursor="cursor?.row === index ? { id: cursorId, time: cursor.time } : undefined"
          @pick="(cell, time) => pick({ row: index, time }, cell)"
        />
        <NowLine />
      </div>
    </div>
  </div>
</template>

<style scoped>
.guide-grid {
  flex: 1;
  min-width: 0;
  overflow: scroll;
  overflow-anchor: none;
  overscroll-behavior: contain;
  isolation: isolate;
  outline: none;
  background: var(--grid);
  user-select: none;
}
.rows {
  position: relative;
  overflow: clip;
}
</style>
