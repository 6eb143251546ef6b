<script setup lang="ts">
import { computed } from 'vue'
import type { ScanStatus } from '@shared/scan'
import { t } from '../i18n'
import { say } from '../i18n/say'
import UiNote from '../ui/UiNote.vue'
import UiProgress from '../ui/UiProgress.vue'

const { scan } = defineProps<{ scan: ScanStatus }>()

const channelCount = computed(() => scan.found.reduce((sum, { channels }) => sum + channels.length, 0))
const activity = computed(() => {
  const { state, trying, tried, total } = scan
  if (state !== 'running') return t(`tuners.progress.${state}`)
  const key = trying.length > 0 || tried === 0 ? 'tuners.progress.trying' : 'tuners.progress.waiting'
  return t(key, { multiplexes: trying.join(', '), tried, total })
})
</script>

<template>
  <div class="stack tight">
    <h3 role="status">{{ t('tuners.progress.channels', { count: channelCount }) }}</h3>
    <UiProgress
      v-if="scan.state === 'running'"
      :label="t('tuners.progress.label')"
      :fraction="scan.tried / scan.total"
    />
    <p class="soft figures one-line">{{ activity }}</p>
    <UiNote v-if="scan.problem" :tone="scan.state === 'running' ? 'warning' : 'danger'" :text="say(scan.problem)" />
  </div>
</template>
