<script setup lang="ts">
import { computed } from 'vue'
import type { Channel } from '@shared/channel'
import { eventSpan, type TimedEvent } from '@shared/event'
import MarkBadge from '../bookings/MarkBadge.vue'
import { useBookings } from '../bookings/store'
import ChannelLabel from '../channels/ChannelLabel.vue'
import AiringProgress from '../guide/details/AiringProgress.vue'
import { useClock } from '../time/clock'
import { formatDay, formatTimeRange } from '../time/format'
import { contains } from '../time/spans'
import { titleOf } from '../ui/title'
import AiringButtons from './AiringButtons.vue'
import type { Hit } from './query'

/** The event is absent until it is loaded. */
const { hit, channel, event = undefined } = defineProps<{ hit: Hit; channel: Channel; event?: TimedEvent }>()
const emit = defineEmits<{ open: [] }>()

/** More than the widest row shows. */
const LONGEST_LINE = 300

const bookings = useBookings()
const clock = useClock()
const mark = computed(() => event && bookings.index.find(channel.id, event)?.mark)
const line = computed(() => [event?.summary, event?.description].filter(Boolean).join(' · ').slice(0, LONGEST_LINE))
</script>

<template>
  <li class="airing-row" :data-genre="event?.genres[0] ?? ''">
    <div class="when">
      <p class="one-line figures">{{ formatTimeRange(eventSpan(hit)) }}</p>
      <AiringProgress v-if="event && contains(eventSpan(hit), clock.now)" class="progress" :event />
      <p v-else class="day one-line soft">{{ formatDay(hit.start, clock.minute) }}</p>
    </div>
    <ChannelLabel class="where" :channel />
    <div class="what">
      <div class="heading">
        <button type="button" class="title one-line" @click="emit('open')">{{ titleOf(hit) }}</button>
        <MarkBadge v-if="mark" :mark />
      </div>
      <p class="line one-line soft">{{ line }}</p>
    </div>
    <AiringButtons v-if="event" class="actions" :channel :event />
  </li>
</template>

<style scoped>
.airing-row {
  position: absolute;
  display: grid;
  grid-template: 'when where what actions' / 9.5rem minmax(8rem, 12rem) minmax(0, 1fr) calc(2 * var(--control-height));
  align-items: center;
  gap: 0 1rem;
  width: 100%;
  padding: 0 0.75rem 0 var(--gutter);
  border-bottom: 1px solid var(--line);
}
.airing-row:hover {
  background: var(--hover);
}
.airing-row[aria-current='true'] {
  background: var(--accent-soft);
}
.airing-row:has(.title:focus-visible) {
  outline: 2px solid var(--accent-text);
  outline-offset: -2px;
}
.when {
  grid-area: when;
  min-width: 0;
  font-size: var(--text-sm);
  font-weight: 540;
}
.when > :last-child {
  font-weight: 400;
}
.when > .progress {
  grid-template-columns: 2.5rem auto;
}
.where {
  grid-area: where;
}
.what {
  grid-area: what;
  min-width: 0;
  padding-left: 0.625rem;
  box-shadow: inset 3px 0 var(--genre);
}
.actions {
  grid-area: actions;
}
.heading {
  display: flex;
  gap: 0.5rem;
}
.title {
  outline: none;
  font-weight: 600;
}
.title::after {
  position: absolute;
  inset: 0;
  content: '';
}
@container (max-width: 46rem) {
  .airing-row {
    grid-template: 'what what actions' 'when where actions' / auto minmax(0, 1fr) auto;
    align-content: center;
    gap: 0.2rem 0.5rem;
    padding-right: 0.25rem;
  }
  .when {
    display: flex;
    flex-direction: row-reverse;
    gap: 0.375rem;
  }
  .when,
  .day,
  .where {
    font-size: var(--text-xs);
  }
  .line,
  .when > .progress,
  .where :deep(.number) {
    display: none;
  }
  .where :deep(.name) {
    font-weight: 400;
    -webkit-line-clamp: 1;
  }
}
</style>
