<script setup lang="ts">
import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from '@lucide/vue'
import { computed } from 'vue'
import { t } from '../i18n'
import { useClock } from '../time/clock'
import { formatDay } from '../time/format'
import UiButton from '../ui/UiButton.vue'
import { ZOOMS } from './grid/geometry'
import { useGuide } from './store'

const clock = useClock()
const guide = useGuide()

const day = computed({ get: () => guide.shownDay, set: guide.showDay })
const days = computed(() => [...new Set([...guide.days, guide.shownDay])].sort((a, b) => a - b))
const earlier = computed(() => guide.days.findLast((other) => other < day.value))
const later = computed(() => guide.days.find((other) => other > day.value))
</script>

<template>
  <UiButton :label="t('guide.now')" @click="guide.showNow()" />
  <div class="group days">
    <UiButton
      class="step"
      variant="quiet"
      icon-only
      :icon="ChevronLeft"
      :label="t('guide.earlierDay')"
      :unavailable="earlier === undefined"
      :action="() => (day = earlier ?? day)"
    />
    <select v-model="day" :aria-label="t('guide.day')">
      <option v-for="option in days" :key="option" :value="option">{{ formatDay(option, clock.minute) }}</option>
    </select>
    <UiButton
      class="step"
      variant="quiet"
      icon-only
      :icon="ChevronRight"
      :label="t('guide.laterDay')"
      :unavailable="later === undefined"
      :action="() => (day = later ?? day)"
    />
  </div>
  <div class="group">
    <UiButton
      variant="quiet"
      icon-only
      :icon="ZoomOut"
      :label="t('guide.zoomOut')"
      :unavailable="guide.zoomLevel <= 0"
      @click="guide.zoomTo(guide.zoomLevel - 1)"
    />
    <UiButton
      variant="quiet"
      icon-only
      :icon="ZoomIn"
      :label="t('guide.zoomIn')"
      :unavailable="guide.zoomLevel >= ZOOMS.length - 1"
      @click="guide.zoomTo(guide.zoomLevel + 1)"
    />
  </div>
</template>

<style scoped>
.group {
  display: flex;
  gap: 0.125rem;
}
.days select {
  width: 9rem;
  border-color: var(--line-strong);
  font-size: var(--text-sm);
  font-weight: 560;
}
@media (max-width: 640px) {
  .days .step {
    display: none;
  }
  .days select {
    width: 7.25rem;
  }
}
</style>
