<script setup lang="ts">
import { FolderOpen, X } from '@lucide/vue'
import { computed } from 'vue'
import type { ExportJob } from '@shared/export-job'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { formatPercent } from '../i18n/numbers'
import { say } from '../i18n/say'
import { formatDuration } from '../time/format'
import UiButton from '../ui/UiButton.vue'
import UiNote from '../ui/UiNote.vue'
import UiProgress from '../ui/UiProgress.vue'

const { job } = defineProps<{ job: ExportJob }>()
const { topics } = useEngine()

const TONES = { queued: 'neutral', running: 'accent', done: 'good', failed: 'danger', cancelled: 'neutral' } as const

const ended = computed(() => job.state !== 'queued' && job.state !== 'running')
const progressText = computed(() => {
  const left = job.secondsLeft === null ? [] : [t('time.left', { duration: formatDuration(job.secondsLeft) })]
  return [formatPercent(job.progress), ...left].join(' · ')
})
</script>

<template>
  <div class="export cluster" :data-tone="TONES[job.state]">
    <div class="grow stack tight">
      <div class="cluster">
        <UiNote role="status" :tone="TONES[job.state]" :text="t(`recordings.export.${job.state}`)" />
        <span v-if="job.state === 'running'" class="soft figures">{{ progressText }}</span>
      </div>
      <UiProgress v-if="job.state === 'running'" :label="t('recordings.export.running')" :fraction="job.progress" />
      <code v-if="job.state === 'done'">{{ job.path }}</code>
      <p v-if="job.error">{{ say(job.error) }}</p>
    </div>
    <UiButton
      v-if="job.state === 'done' && topics.host.desktop"
      variant="quiet"
      icon-only
      :icon="FolderOpen"
      :label="t('recordings.export.show')"
      :action="() => call('exports.showInFolder', { id: job.id })"
    />
    <UiButton
      variant="quiet"
      :icon-only="ended"
      :icon="X"
      :label="t(ended ? 'recordings.export.dismiss' : 'recordings.export.cancel')"
      :action="() => call('exports.cancel', { id: job.id })"
    />
  </div>
</template>

<style scoped>
.export {
  padding: 0.5rem 0.375rem 0.5rem 0.75rem;
  border-radius: var(--radius);
  background: var(--tone-soft);
  font-size: var(--text-sm);
}
</style>
