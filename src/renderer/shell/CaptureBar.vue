<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { formatFullDate, formatTime } from '../time/format'
import UiButton from '../ui/UiButton.vue'
import WindowBar from './WindowBar.vue'

const { topics } = useEngine()
const text = computed(() => {
  const { name, frozenAt } = topics.workspace
  if (frozenAt === null) return name
  return t('shell.capture.asOf', { name, date: formatFullDate(frozenAt), time: formatTime(frozenAt) })
})
</script>

<template>
  <WindowBar tone="good" role="region" :aria-label="t('shell.capture.label')" :tag="t('shell.capture.label')" :text>
    <UiButton :icon="X" :label="t('shell.capture.close')" :action="() => call('capture.close', {})" />
  </WindowBar>
</template>
