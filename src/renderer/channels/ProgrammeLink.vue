<script setup lang="ts">
import { computed } from 'vue'
import type { Channel } from '@shared/channel'
import { eventSpan, type TimedEvent } from '@shared/event'
import MarkBadge from '../bookings/MarkBadge.vue'
import { useBookings } from '../bookings/store'
import { t } from '../i18n'
import { formatTimeRange } from '../time/format'
import { titleOf } from '../ui/title'

const { channel, event } = defineProps<{ channel: Channel; event: TimedEvent; when: 'now' | 'next' }>()
const emit = defineEmits<{ select: [event: TimedEvent] }>()
const bookings = useBookings()
const mark = computed(() => bookings.index.find(channel.id, event)?.mark)
</script>

<template>
  <div class="programme" :class="when">
    <div class="heading">
      <button
        type="button"
        class="one-line"
        :aria-label="t(`channels.${when}Programme`, { title: titleOf(event) })"
        @click="emit('select', event)"
      >
        {{ titleOf(event) }}
      </button>
      <MarkBadge v-if="mark" class="mark" :mark />
    </div>
    <div class="timing">
      <span class="times figures">{{ formatTimeRange(eventSpan(event)) }}</span>
      <slot />
    </div>
  </div>
</template>

<style scoped>
.programme {
  position: relative;
  min-width: 0;
  padding: 0.4rem 0.625rem;
  border-radius: var(--radius);
}
.programme:hover {
  background: var(--hover);
}
.programme:has(:focus-visible) {
  outline: 2px solid var(--accent-text);
}
.heading {
  display: flex;
  gap: 0.5rem;
  overflow: hidden;
}
button {
  outline: none;
}
button::after {
  position: absolute;
  z-index: 0;
  inset: 0;
  content: '';
}
.now button {
  font-weight: 560;
}
.timing {
  display: grid;
  grid-template-columns: auto minmax(0, 20rem);
  justify-content: start;
  gap: 0.625rem;
  margin-top: 0.125rem;
}
.times {
  color: var(--text-soft);
  font-size: var(--text-xs);
  white-space: nowrap;
}
@container (max-width: 54rem) {
  .now .timing {
    grid-template-columns: minmax(0, 1fr);
  }
  .now .times {
    display: none;
  }
  .heading > .mark {
    gap: 0;
    padding-inline: 0.25rem;
    font-size: 0;
  }
  .mark :deep(svg) {
    font-size: var(--text-xs);
  }
}
</style>
