<script setup lang="ts">
import { computed } from 'vue'
import type { TunerStatus } from '@shared/contract/tuners'
import { t } from '../i18n'
import { formatPercent } from '../i18n/numbers'
import { say } from '../i18n/say'
import UiBadge from '../ui/UiBadge.vue'
import UiNote from '../ui/UiNote.vue'
import { useSchedule } from './store'

const { tuner } = defineProps<{ tuner: TunerStatus }>()
const schedule = useSchedule()

const reception = computed(() => {
  const { signal, tunedTo } = tuner
  const levels = (['strength', 'quality'] as const).map((level) => {
    const value = signal?.[level] ?? null
    return value !== null && t(`schedule.signal.${level}`, { value: formatPercent(value) })
  })
  const parts = signal?.locked === false ? [tunedTo, t('schedule.signal.noLock')] : [tunedTo, ...levels]
  return parts.filter(Boolean).join(' · ')
})
</script>

<template>
  <li class="card padded stack tight">
    <div class="cluster">
      <h3>{{ schedule.tunerName(tuner.id) }}</h3>
      <UiBadge
        v-for="purpose in new Set(tuner.purposes)"
        :key="purpose"
        :tone="purpose === 'recording' ? 'danger' : 'accent'"
        :label="t(`schedule.purpose.${purpose}`)"
      />
      <UiBadge v-if="tuner.purposes.length === 0" :label="t('schedule.idle')" />
    </div>
    <p class="soft">{{ reception || tuner.sourceName }}</p>
    <UiNote v-if="tuner.problem" tone="danger" :text="say(tuner.problem)" />
  </li>
</template>
