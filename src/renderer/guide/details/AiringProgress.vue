<script setup lang="ts">
import { computed } from 'vue'
import { eventSpan, type TimedEvent } from '@shared/event'
import { MINUTE, SECOND } from '@shared/time'
import { t } from '../../i18n'
import { useClock } from '../../time/clock'
import { formatDuration } from '../../time/format'
import { fractionOf } from '../../time/spans'
import UiProgress from '../../ui/UiProgress.vue'

const { event } = defineProps<{ event: TimedEvent }>()
const clock = useClock()
const secondsLeft = computed(() => (Math.ceil((eventSpan(event).to - clock.now) / MINUTE) * MINUTE) / SECOND)
</script>

<template>
  <div class="airing">
    <UiProgress :label="t('guide.details.onNow')" :fraction="fractionOf(eventSpan(event), clock.now)" />
    <span class="figures">{{ t('time.left', { duration: formatDuration(secondsLeft) }) }}</span>
  </div>
</template>

<style scoped>
.airing {
  display: grid;
  grid-template-columns: minmax(1.5rem, 1fr) minmax(5.75rem, auto);
  align-items: center;
  gap: 0.5rem;
  color: var(--text-soft);
  font-size: var(--text-xs);
  white-space: nowrap;
}
</style>
