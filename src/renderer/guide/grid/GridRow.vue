<script setup lang="ts">
import { clamp } from '@shared/clamp'
import { computed } from 'vue'
import type { Channel } from '@shared/channel'
import type { TimedEvent } from '@shared/event'
import { overlap, type Instant, type Span } from '@shared/time'
import ChannelLabel from '../../channels/ChannelLabel.vue'
import { contains } from '../../time/spans'
import { useGuide } from '../store'
import { layOutRow, type Cell } from './cells'
import { timeAcross, widthOf } from './geometry'
import GridCell from './GridCell.vue'

const props = defineProps<{
  channel: Channel
  /** Pixels. */
  top: number
  /** Absent until they are loaded. */
  events?: readonly TimedEvent[]
  loadedSpan: Span
  drawn: Span
  narrow: boolean
  cursor?: { id?: string; time: Instant }
}>()
const emit = defineEmits<{ pick: [cell: Cell, time: Instant] }>()

const guide = useGuide()
const cells = computed(() => (props.events ? layOutRow(props.events, props.loadedSpan, guide.timeline) : []))
const drawnCells = computed(() => cells.value.filter((cell) => overlap(cell, props.drawn) > 0))

/** The cell at the left edge of the view, and how much of it lies under the channel column. */
const covered = computed(() => {
  const edge = guide.view.from
  const cell = drawnCells.value.find((one) => contains(one, edge))
  return cell && { cell, pixels: widthOf({ from: cell.from, to: edge }, guide.timeline) }
})

function pick(cell: Cell, event: MouseEvent): void {
  const x = event.clientX - (event.currentTarget as HTMLElement).getBoundingClientRect().left
  emit('pick', cell, clamp(cell.from + timeAcross(x, guide.timeline), cell.from, cell.to - 1))
}
</script>

<template>
  <div class="row" role="row" :style="{ top: `${top}px` }">
    <ChannelLabel class="header" role="rowheader" :channel :stacked="narrow" />
    <GridCell
      v-for="cell in drawnCells"
      :key="cell.from"
      :cell
      :channel
      :covered="covered?.cell === cell ? covered.pixels : 0"
      :cursor-id="cursor && contains(cell, cursor.time) ? cursor.id : undefined"
      @pick="pick"
    />
  </div>
</template>

<style scoped>
.row {
  position: absolute;
  left: 0;
  width: 100%;
  height: var(--row);
}
.row > .header {
  position: sticky;
  z-index: 2;
  left: 0;
  width: var(--column);
  height: 100%;
  padding: 0 0.5rem;
  border: solid var(--line);
  border-width: 0 1px 1px 0;
  background: var(--surface);
}
</style>
