<script setup lang="ts">
import { Download, FolderOpen, RotateCw, X } from '@lucide/vue'
import { computed } from 'vue'
import { DOWNLOAD_PATH, isUnfinished, type ExportJob } from '@shared/export-job'
import { call } from '../../engine/bridge'
import { useEngine } from '../../engine/store'
import { t } from '../../i18n'
import { formatPercent } from '../../i18n/numbers'
import { say } from '../../i18n/say'
import { formatDuration } from '../../time/format'
import { titleOf } from '../../ui/title'
import UiButton from '../../ui/UiButton.vue'
import UiNote from '../../ui/UiNote.vue'
import UiProgress from '../../ui/UiProgress.vue'

const { job } = defineProps<{ job: ExportJob }>()
const { topics } = useEngine()

const TONES = { queued: 'neutral', running: 'accent', done: 'good', failed: 'danger', cancelled: 'neutral' } as const

const stateText = computed(() =>
  [t(`recordings.export.${job.state}`), t(`recordings.export.preset.${job.preset}`)].join(' · '),
)
const progressText = computed(() => {
  const left = job.secondsLeft === null ? [] : [t('time.left', { duration: formatDuration(job.secondsLeft) })]
  return [formatPercent(job.progress), ...left].join(' · ')
})

async function download(): Promise<void> {
  // A file that has gone is told of here, and not by the browser's list of downloads.
  await call('exports.locate', { id: job.id })
  Object.assign(document.createElement('a'), { href: DOWNLOAD_PATH + job.id, download: '' }).click()
}

async function retry(): Promise<void> {
  const { id, recordingId, preset, nfo } = job
  await call('exports.start', { recordingIds: [recordingId], preset, nfo })
  await call('exports.cancel', { ids: [id] })
}
</script>

<template>
  <div class="export stack tight">
    <div class="head">
      <div class="grow">
        <h3 class="one-line">{{ titleOf(job) }}</h3>
        <UiNote role="status" :tone="TONES[job.state]" :text="stateText" />
      </div>
      <template v-if="job.state === 'done'">
        <UiButton
          v-if="topics.host.desktop"
          variant="quiet"
          icon-only
          :icon="FolderOpen"
          :label="t('recordings.export.show')"
          :action="() => call('exports.showInFolder', { id: job.id })"
        />
        <UiButton v-else icon-only :icon="Download" :label="t('recordings.export.download')" :action="download" />
      </template>
      <UiButton
        v-else-if="!isUnfinished(job)"
        variant="quiet"
        icon-only
        :icon="RotateCw"
        :label="t('recordings.export.retry')"
        :action="retry"
      />
      <UiButton
        variant="quiet"
        icon-only
        :icon="X"
        :label="t(isUnfinished(job) ? 'recordings.export.cancel' : 'recordings.export.dismiss')"
        :action="() => call('exports.cancel', { ids: [job.id] })"
      />
    </div>
    <template v-if="job.state === 'running'">
      <UiProgress :label="t('recordings.export.running')" :fraction="job.progress" />
      <span class="soft figures">{{ progressText }}</span>
    </template>
    <code v-if="job.state === 'done'" class="soft">{{ job.path }}</code>
    <UiNote v-if="job.caveat" tone="warning" :text="say(job.caveat)" />
    <p v-if="job.error" class="soft">{{ say(job.error) }}</p>
  </div>
</template>

<style scoped>
.head {
  display: flex;
  align-items: start;
  gap: 0.25rem;
}
code.soft {
  font-size: var(--text-xs);
}
</style>
