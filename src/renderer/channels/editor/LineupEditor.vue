<script setup lang="ts">
import { computed, onBeforeUpdate, onUpdated, ref, useTemplateRef } from 'vue'
import type { LineupEntry } from '@shared/channel'
import { call } from '../../engine/bridge'
import { useEngine } from '../../engine/store'
import { t } from '../../i18n'
import { useToasts } from '../../ui/toasts'
import { useRem } from '../../ui/use-rem'
import { useVirtualRows } from '../../ui/use-virtual-rows'
import { passes } from '../filter'
import { findChannels } from '../find'
import { useChannels } from '../store'
import LineupRow from './LineupRow.vue'
import LineupTools from './LineupTools.vue'

const { topics } = useEngine()
const channels = useChannels()
const toasts = useToasts()
const rem = useRem()
const dragged = ref<string | null>(null)

const entries = computed(() =>
  findChannels(topics.lineup.entries, channels.query).filter((entry) => passes(entry, channels.filter)),
)
const rowHeight = (): number => 3.5 * rem.value
const rows = useVirtualRows(useTemplateRef('scroller'), () => entries.value, rowHeight)

function movable(index: number): LineupEntry | undefined {
  const entry = entries.value[index]
  return entry?.status === 'gone' ? undefined : entry
}

async function move(id: string | null, target: LineupEntry | undefined): Promise<void> {
  if (id !== null && target) await toasts.attempt(() => call('channels.move', { id, toPlaceOf: target.id }))
}

// A row that is moved in the document loses the focus.
let focused: Element | null = null
onBeforeUpdate(() => (focused = document.activeElement))
onUpdated(() => {
  if (focused instanceof HTMLElement && focused !== document.activeElement) focused.focus()
})
</script>

<template>
  <div class="editor">
    <LineupTools :entries />
    <div ref="scroller" class="list">
      <ul :aria-label="t('channels.edit.list')" :style="{ height: `${entries.length * rowHeight()}px` }">
        <LineupRow
          v-for="{ item, index, top } in rows"
          :key="item.id"
          :entry="item"
          :can-rise="Boolean(movable(index - 1))"
          :can-sink="Boolean(movable(index + 1))"
          :class="{ dragged: dragged === item.id }"
          :aria-posinset="index + 1"
          :aria-setsize="entries.length"
          :style="{ top: `${top}px`, height: `${rowHeight()}px` }"
          @step="move(item.id, movable(index + $event))"
          @dragstart="dragged = item.id"
          @dragend="dragged = null"
          @dragover.prevent
          @drop.prevent="move(dragged, movable(index))"
        />
      </ul>
    </div>
  </div>
</template>

<style scoped>
.editor {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
.list {
  flex: 1;
  overflow-y: auto;
  background: var(--surface);
  container-type: inline-size;
}
ul {
  position: relative;
}
.dragged {
  opacity: 0.4;
}
</style>
