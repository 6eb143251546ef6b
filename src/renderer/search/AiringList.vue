<script setup lang="ts">
import { clamp } from '@shared/clamp'
import { nextTick, useTemplateRef } from 'vue'
import type { Selection } from '../guide/selection'
import { useRem } from '../ui/use-rem'
import { useVirtualRows } from '../ui/use-virtual-rows'
import AiringRow from './AiringRow.vue'
import type { Hit } from './query'
import { useScope } from './scope'
import { useHitEvents } from './use-hit-events'

const { hits, selection } = defineProps<{ label: string; hits: readonly Hit[]; selection: Selection | null }>()
const emit = defineEmits<{ select: [selection: Selection] }>()

const scope = useScope()
const rem = useRem()
const scroller = useTemplateRef('scroller')
const rowHeight = (): number => 3.75 * rem.value
const rows = useVirtualRows(scroller, () => hits, rowHeight)
const eventOf = useHitEvents(() => rows.value.map(({ item }) => item))

function open(hit: Hit): void {
  const [channel, event] = [scope.channelsByService.get(hit.service), eventOf(hit)]
  if (channel && event) emit('select', { channel, event })
}

function isSelected({ service, start }: Hit): boolean {
  return selection?.event.start === start && selection.channel.id === scope.channelsByService.get(service)?.id
}

/** Rows just beyond the view are drawn too, so the next one is always there. */
async function focusRow(index: number): Promise<void> {
  await nextTick()
  const row = scroller.value?.querySelector(`[aria-posinset="${clamp(index, 0, hits.length - 1) + 1}"]`)
  row?.querySelector<HTMLElement>('.title')?.focus({ preventScroll: true })
  row?.scrollIntoView({ block: 'nearest' })
}

defineExpose({ focus: () => focusRow(rows.value[0]?.index ?? 0), rewind: () => scroller.value?.scrollTo({ top: 0 }) })
</script>

<template>
  <div ref="scroller" class="airings">
    <ul :aria-label="label" :style="{ height: `${hits.length * rowHeight()}px` }">
      <template v-for="{ item, index, top } in rows" :key="`${item.dayKey}/${item.start}/${item.eventId}`">
        <AiringRow
          v-if="scope.channelsByService.has(item.service)"
          :aria-posinset="index + 1"
          :aria-setsize="hits.length"
          :aria-current="isSelected(item)"
          :style="{ top: `${top}px`, height: `${rowHeight()}px` }"
          :hit="item"
          :channel="scope.channelsByService.get(item.service)!"
          :event="eventOf(item)"
          @open="open(item)"
          @keydown.down.prevent="focusRow(index + 1)"
          @keydown.up.prevent="focusRow(index - 1)"
        />
      </template>
    </ul>
  </div>
</template>

<style scoped>
.airings {
  flex: 1;
  min-height: 0;
  overflow-y: auto;
  container-type: inline-size;
}
ul {
  position: relative;
  max-width: 96rem;
}
</style>
