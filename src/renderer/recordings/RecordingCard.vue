<script setup lang="ts">
import { CircleCheck, CircleDot, CircleX, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import type { Recording } from '@shared/recording'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { formatBytes } from '../i18n/numbers'
import { say } from '../i18n/say'
import { useClock } from '../time/clock'
import { formatDay, formatDuration, formatTime } from '../time/format'
import { titleOf } from '../ui/title'
import UiBadge from '../ui/UiBadge.vue'
import UiDisclosure from '../ui/UiDisclosure.vue'
import UiNote from '../ui/UiNote.vue'
import ExportStatus from './ExportStatus.vue'
import RecordingActions from './RecordingActions.vue'
import RecordingBar from './RecordingBar.vue'
import RecordingStory from './RecordingStory.vue'

const { recording } = defineProps<{ recording: Recording }>()
const { topics } = useEngine()
const clock = useClock()

const STATUS_LOOKS = {
  recording: { tone: 'danger', icon: CircleDot },
  complete: { tone: 'good', icon: CircleCheck },
  partial: { tone: 'warning', icon: TriangleAlert },
  failed: { tone: 'danger', icon: CircleX },
} as const

const facts = computed(() => {
  const { startedAt, channel, duration, size } = recording
  const started =
    startedAt === null
      ? []
      : [t('time.dayAndTime', { day: formatDay(startedAt, clock.minute), time: formatTime(startedAt) })]
  return [...started, channel.name, formatDuration(duration), formatBytes(size)].join(' · ')
})
const trouble = computed(() => {
  const { status, timeline } = recording
  if (status !== 'partial' && status !== 'failed') return null
  const causes = timeline.filter(({ message }) => message.key.startsWith('fault.'))
  return causes.map(({ message }) => say(message)).join(' ') || t(`recordings.${status}`)
})
const latestNews = computed(() => (recording.status === 'recording' ? recording.timeline.at(-1) : undefined))
const exports = computed(() => topics.exports.filter(({ recordingId }) => recordingId === recording.id))
const exporting = computed(() => exports.value.some(({ state }) => state === 'queued' || state === 'running'))
</script>

<template>
  <article class="recording stack" :aria-label="titleOf(recording)">
    <div class="top cluster">
      <div class="grow">
        <div class="cluster">
          <h3 class="one-line">{{ titleOf(recording) }}</h3>
          <UiBadge v-bind="STATUS_LOOKS[recording.status]" :label="t(`recordings.status.${recording.status}`)" />
        </div>
        <p class="facts soft">{{ facts }}</p>
      </div>
      <RecordingActions :recording :exporting />
    </div>
    <UiNote v-if="trouble" :tone="STATUS_LOOKS[recording.status].tone" :text="trouble" />
    <RecordingBar v-if="recording.duration > 0" :recording />
    <UiNote v-if="latestNews" :text="say(latestNews.message)" />
    <ExportStatus v-for="job in exports" :key="job.id" :job />
    <code v-if="!topics.host.desktop" class="soft">{{ recording.path }}</code>
    <UiDisclosure :label="t('recordings.timeline')" :start-open="recording.status === 'failed'">
      <RecordingStory :recording />
    </UiDisclosure>
  </article>
</template>

<style scoped>
.recording {
  gap: 0.5rem;
}
.top {
  align-items: start;
}
.facts {
  margin-top: 0.2rem;
}
code.soft {
  font-size: var(--text-xs);
}
</style>
