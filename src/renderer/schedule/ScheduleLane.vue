<script setup lang="ts">
import { ref } from 'vue'
import type { Span } from '@shared/time'
import { t } from '../i18n'
import { formatTime } from '../time/format'
import { fractionOf } from '../time/spans'
import UiButton from '../ui/UiButton.vue'
import { hourMarks, type Lane } from './plan'
import ScheduleEntry from './ScheduleEntry.vue'
import { useSchedule } from './store'

defineProps<{ lane: Lane; hours: Span }>()

const ENTRIES_AT_A_TIME = 20

const schedule = useSchedule()
const shown = ref(ENTRIES_AT_A_TIME)
</script>

<template>
  <div class="stack tight" role="group" :aria-label="schedule.tunerName(lane.tunerId)">
    <div class="line">
      <h3>{{ schedule.tunerName(lane.tunerId) }}</h3>
      <div class="marks soft figures" aria-hidden="true">
        <span v-for="mark in hourMarks(hours)" :key="mark" :style="{ left: `${fractionOf(hours, mark) * 100}%` }">
          {{ formatTime(mark) }}
        </span>
      </div>
    </div>
    <ul class="stack tight">
      <ScheduleEntry v-for="booking in lane.bookings.slice(0, shown)" :key="booking.id" class="line" :booking :hours />
    </ul>
    <UiButton
      v-if="lane.bookings.length > shown"
      variant="quiet"
      :label="t('ui.showMore', { count: lane.bookings.length - shown })"
      @click="shown += ENTRIES_AT_A_TIME"
    />
  </div>
</template>

<style scoped>
.line {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  align-items: center;
  gap: 0.25rem 1rem;
}
h3 {
  color: var(--accent-text);
  font-size: var(--text-sm);
}
.marks {
  position: relative;
  height: 1.125rem;
  font-size: var(--text-xs);
}
.marks span {
  position: absolute;
  padding-left: 0.3rem;
  border-left: 1px solid var(--line-strong);
  white-space: nowrap;
}
@container (max-width: 44rem) {
  .line {
    grid-template-columns: minmax(0, 1fr);
  }
  .marks span:nth-child(even) {
    display: none;
  }
}
</style>
