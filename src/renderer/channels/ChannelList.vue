<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { serviceKey } from '@shared/service'
import { HOUR } from '@shared/time'
import { useEvents } from '../db/use-events'
import type { Selection } from '../guide/selection'
import { t } from '../i18n'
import { useClock } from '../time/clock'
import { useRem } from '../ui/use-rem'
import { useVirtualRows } from '../ui/use-virtual-rows'
import ChannelRow from './ChannelRow.vue'
import { useChannels } from './store'

const emit = defineEmits<{ select: [selection: Selection] }>()

const channels = useChannels()
const clock = useClock()
const rem = useRem()
const rowHeight = (): number => 4.25 * rem.value
const rows = useVirtualRows(useTemplateRef('scroller'), () => channels.found, rowHeight)
const loaded = useEvents(
  () => rows.value.map(({ item }) => serviceKey(item.service)),
  () => ({ from: clock.minute, to: clock.minute + 12 * HOUR }),
)
</script>

<template>
  <div ref="scroller" class="list">
    <div class="line headings soft" aria-hidden="true">
      <span>{{ t('channels.channel') }}</span>
      <span>{{ t('channels.now') }}</span>
      <span class="next">{{ t('channels.next') }}</span>
    </div>
    <ul :aria-label="t('channels.title')" :style="{ height: `${channels.found.length * rowHeight()}px` }">
      <ChannelRow
        v-for="{ item, index, top } in rows"
        :key="item.id"
        class="line"
        :aria-posinset="index + 1"
        :aria-setsize="channels.found.length"
        :style="{ top: `${top}px`, height: `${rowHeight()}px` }"
        :channel="item"
        :events="loaded.byService.get(serviceKey(item.service))"
        @select="emit('select', { channel: item, event: $event })"
      />
    </ul>
  </div>
</template>

<style scoped>
.list {
  flex: 1;
  min-width: 0;
  overflow-y: auto;
  isolation: isolate;
  scroll-padding-top: 2.5rem;
  background: var(--surface);
  container-type: inline-size;
}
ul {
  position: relative;
}
.line {
  position: absolute;
  display: grid;
  grid-template-columns: 11.5rem minmax(0, 5fr) minmax(0, 4fr) var(--control-height) 7.75rem;
  align-items: center;
  gap: 0.75rem;
  width: 100%;
  padding: 0 var(--gutter) 0 calc(var(--gutter) - 0.5rem);
  border-bottom: 1px solid var(--line);
}
.headings {
  position: sticky;
  z-index: 1;
  top: 0;
  height: 2.25rem;
  background: var(--surface);
  font-size: var(--text-xs);
  font-weight: 560;
}
.headings span {
  padding-left: 0.625rem;
}
@container (max-width: 46rem) {
  .line {
    grid-template-columns: minmax(6.5rem, 1fr) minmax(0, 2fr) auto auto;
    gap: 0.25rem;
  }
  .headings .next {
    visibility: hidden;
  }
}
</style>
