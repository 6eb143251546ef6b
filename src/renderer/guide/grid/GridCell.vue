<script setup lang="ts">
import { BellRing, ZoomIn } from '@lucide/vue'
import { computed } from 'vue'
import type { Channel } from '@shared/channel'
import { eventSpan } from '@shared/event'
import { MARK_LOOKS } from '../../bookings/mark-looks'
import { useBookings } from '../../bookings/store'
import { t } from '../../i18n'
import { useReminders } from '../../reminders/store'
import { useClock } from '../../time/clock'
import { formatTime, formatTimeRange } from '../../time/format'
import { titleOf } from '../../ui/title'
import { useGuide } from '../store'
import { eventsIn, type Cell } from './cells'
import { widthOf, xOf } from './geometry'

const {
  cell,
  channel,
  covered,
  cursorId = undefined,
} = defineProps<{ cell: Cell; channel: Channel; covered: number; cursorId?: string }>()
const emit = defineEmits<{ pick: [cell: Cell, event: MouseEvent] }>()

const LEAST_TEXT_PIXELS = { gap: 120, group: 60, event: 30 }
const LEAST_PIXELS_FOR = { start: 52, range: 112 }

const bookings = useBookings()
const clock = useClock()
const guide = useGuide()
const reminders = useReminders()

const width = computed(() => widthOf(cell, guide.timeline))
const room = computed(() => width.value - covered)
const showsRange = computed(() => room.value >= LEAST_PIXELS_FOR.range)
const start = computed(() => formatTime(cell.from))
const past = computed(() => cell.to <= clock.now)
const dimmed = computed(() => {
  const { genre } = guide
  return genre !== null && cell.kind !== 'gap' && !eventsIn(cell).some(({ genres }) => genres.includes(genre))
})
const reminded = computed(() => eventsIn(cell).some((event) => reminders.find(channel, event)))
const selected = computed(() => {
  const { selection } = guide
  if (cell.kind !== 'event' || selection?.channel.id !== channel.id) return false
  return selection.event.eventId === cell.event.eventId && selection.event.start === cell.event.start
})
/** In a group, the booking that matters most. */
const booked = computed(() => {
  const found = eventsIn(cell).flatMap((event) => bookings.index.find(channel.id, event) ?? [])
  return found.find(({ mark }) => mark === 'recording' || mark === 'conflict') ?? found[0]
})
const mark = computed(() => booked.value?.mark)
const text = computed(() => {
  if (cell.kind === 'gap') return { title: t(guide.awaited ? 'guide.waiting' : 'guide.noInformation'), detail: '' }
  if (cell.kind === 'event') return { title: titleOf(cell.event), detail: formatTimeRange(eventSpan(cell.event)) }
  const detail = booked.value ? titleOf(booked.value.booking) : formatTimeRange(cell)
  return { title: t('guide.shortProgrammes', { count: cell.events.length }), detail }
})
/** A narrow cell shows only its start, and its name must hold what it shows. */
const spokenDetail = computed(() =>
  !showsRange.value && cell.kind !== 'gap'
    ? t('time.range', {
        from: start.value,
        to: formatTime(cell.kind === 'event' ? eventSpan(cell.event).to : cell.to),
      })
    : text.value.detail,
)
const name = computed(() =>
  [
    text.value.title,
    spokenDetail.value,
    mark.value && t(`bookings.mark.${mark.value}`),
    reminded.value && t('reminders.label'),
    dimmed.value && t('guide.otherGenre'),
  ]
    .filter(Boolean)
    .join(', '),
)
</script>

<template>
  <div
    :id="cursorId"
    class="cell"
    :class="[cell.kind, cell.kind === 'event' && mark && ['marked', mark], { past, dimmed, cursor: cursorId }]"
    role="gridcell"
    :aria-label="name"
    :aria-selected="selected"
    :title="cell.kind === 'group' ? t('guide.zoomToSee') : cell.kind === 'event' ? name : undefined"
    :data-genre="cell.kind === 'event' ? (guide.genre ?? cell.event.genres[0] ?? '') : ''"
    :data-tone="mark && MARK_LOOKS[mark].tone"
    :style="{ left: `calc(var(--column) + ${xOf(guide.timeline, cell.from)}px)`, width: `${Math.max(width - 2, 2)}px` }"
    @click="emit('pick', cell, $event)"
  >
    <div
      v-if="room >= LEAST_TEXT_PIXELS[cell.kind]"
      class="text"
      :class="{ pinned: covered > 0 }"
      :style="{ maxWidth: `${room - 2}px` }"
    >
      <!-- The space keeps title and time apart for voice control, which matches the visible text. -->
      <div class="title one-line">{{ `${text.title} ` }}</div>
      <div v-if="text.detail" class="detail">
        <component :is="MARK_LOOKS[mark].icon" v-if="mark" class="mark" />
        <ZoomIn v-else-if="cell.kind === 'group'" />
        <BellRing v-if="reminded" class="bell" />
        <span v-if="showsRange" class="one-line">{{ text.detail }}</span>
        <span v-else-if="room >= LEAST_PIXELS_FOR.start" class="one-line">{{ start }}</span>
      </div>
    </div>
  </div>
</template>

<style scoped>
.cell {
  --tint: var(--genre-tint);
  position: absolute;
  top: 2px;
  bottom: 1px;
  display: flex;
  align-items: center;
  margin-left: 1px;
  border-radius: 6px;
}
.event,
.group {
  background: color-mix(in srgb, var(--genre) var(--tint), var(--surface));
  box-shadow: inset 3px 0 var(--genre);
  cursor: pointer;
}
.group {
  background-image: repeating-linear-gradient(90deg, transparent 0 10px, var(--hover) 10px 11px);
}
.past {
  --tint: 6%;
  box-shadow: inset 3px 0 color-mix(in srgb, var(--genre) 40%, var(--surface));
}
.dimmed {
  background: none;
  box-shadow: inset 0 0 0 1px var(--line);
}
.cell:hover {
  --tint: calc(var(--genre-tint) + 7%);
}
.gap {
  box-shadow: none;
}
.marked:where(:not(.skipped)) {
  box-shadow: inset 0 0 0 2px var(--tone-text);
}
.conflict {
  outline: 2px dashed var(--danger-text);
  outline-offset: -2px;
  box-shadow: none;
}
.recording {
  background: var(--danger-soft);
}
.cell[aria-selected='true'] {
  --text: var(--on-solid);
  --text-soft: var(--on-solid);
  --tone-text: var(--on-solid);
  background: var(--accent);
  box-shadow: none;
}
.guide-grid:focus-visible .cursor {
  outline: 2px solid var(--text);
  outline-offset: -2px;
}
.guide-grid:focus-visible .cursor[aria-selected='true'] {
  outline-offset: -4px;
}
/* Keeps the title of a programme that began left of the view beside the channel column. Only such a title is
   sticky, since each one costs the browser a layer. */
.pinned {
  position: sticky;
  left: var(--column);
}
.text {
  min-width: 0;
  padding: 0 0.25rem 0 0.625rem;
}
.title {
  color: var(--text);
  font-size: var(--text-sm);
  font-weight: 580;
}
.past .title,
.dimmed .title,
.gap .title {
  color: var(--text-soft);
  font-weight: 450;
}
.detail {
  display: flex;
  align-items: center;
  gap: 0.25rem;
  height: 1.125rem;
  color: var(--text-soft);
  font-size: var(--text-xs);
}
.bell {
  color: var(--text);
}
.mark {
  color: var(--tone-text);
  stroke-width: 2.75;
}
</style>
