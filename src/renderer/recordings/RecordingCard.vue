<script setup lang="ts">
import { CircleCheck, CircleDot, CircleX, Eye, FileOutput, Scissors, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { markedParts, totalLength, within } from '@shared/marks'
import type { Recording } from '@shared/recording'
import { t } from '../i18n'
import { formatBytes } from '../i18n/numbers'
import { say } from '../i18n/say'
import { useClock } from '../time/clock'
import { formatDay, formatDuration, formatTime } from '../time/format'
import { titleOf } from '../ui/title'
import UiBadge from '../ui/UiBadge.vue'
import UiDisclosure from '../ui/UiDisclosure.vue'
import UiNote from '../ui/UiNote.vue'
import UiProgress from '../ui/UiProgress.vue'
import RecordingPoster from './frames/RecordingPoster.vue'
import { isUndescribed } from './health-text'
import RecordingActions from './RecordingActions.vue'
import RecordingBar from './RecordingBar.vue'
import RecordingStory from './RecordingStory.vue'
import { useRecordings } from './store'

const { recording } = defineProps<{ recording: Recording }>()
const recordings = useRecordings()
const clock = useClock()

const STATUS_LOOKS = {
  recording: { tone: 'danger', icon: CircleDot },
  complete: { tone: 'good', icon: CircleCheck },
  partial: { tone: 'warning', icon: TriangleAlert },
  failed: { tone: 'danger', icon: CircleX },
} as const

const running = computed(() => recording.status === 'recording')
const length = computed(() => (running.value ? recording.duration : totalLength(markedParts(recording))))
const facts = computed(() => {
  const { startedAt, channel, size } = recording
  const started =
    startedAt !== null && t('time.dayAndTime', { day: formatDay(startedAt, clock.minute), time: formatTime(startedAt) })
  return [started, channel.name, length.value > 0 && formatDuration(length.value), formatBytes(size)]
    .filter(Boolean)
    .join(' · ')
})
const trouble = computed(() => {
  const { status, timeline } = recording
  if ((status !== 'partial' && status !== 'failed') || isUndescribed(recording)) return null
  const causes = timeline.filter(({ message }) => message.key.startsWith('fault.'))
  return causes.map(({ message }) => say(message)).join(' ') || t(`recordings.${status}`)
})
const latestNews = computed(() => (running.value ? recording.timeline.at(-1) : undefined))
const watchedShare = computed(() => {
  const seen = within(markedParts(recording), { from: 0, to: recording.viewing?.position ?? 0 })
  return totalLength(seen) / length.value || 0
})
</script>

<template>
  <article class="recording" :class="{ running }" :aria-label="titleOf(recording)">
    <div v-if="!running" class="picture stack tight">
      <RecordingPoster :recording />
      <UiProgress v-if="watchedShare > 0" :label="t('recordings.watchedShare')" :fraction="watchedShare" />
    </div>
    <div class="heading">
      <div class="cluster">
        <h3 class="one-line">{{ titleOf(recording) }}</h3>
        <UiBadge
          v-if="!isUndescribed(recording)"
          v-bind="STATUS_LOOKS[recording.status]"
          :label="t(`recordings.status.${recording.status}`)"
        />
        <UiBadge v-if="recording.viewing?.watched" :icon="Eye" :label="t('recordings.watched')" />
        <UiBadge v-if="recording.recordedProgramme" :icon="Scissors" :label="t('recordings.trimmed')" />
        <UiBadge
          v-if="recordings.exportingIds.has(recording.id)"
          tone="accent"
          :icon="FileOutput"
          :label="t('recordings.export.running')"
        />
      </div>
      <p v-if="recording.event?.summary" class="summary one-line">{{ recording.event.summary }}</p>
      <p class="soft">{{ facts }}</p>
    </div>
    <RecordingActions class="actions" :recording />
    <div class="more stack tight">
      <UiNote v-if="trouble" :tone="STATUS_LOOKS[recording.status].tone" :text="trouble" />
      <RecordingBar v-if="running && recording.duration > 0" :recording />
      <UiNote v-if="latestNews" :text="say(latestNews.message)" />
      <UiDisclosure :label="t('recordings.timeline')" :start-open="recording.status === 'failed'">
        <RecordingBar v-if="!running && recording.programme.length > 0" :recording />
        <RecordingStory :recording />
      </UiDisclosure>
    </div>
  </article>
</template>

<style scoped>
.recording {
  display: grid;
  grid-template:
    'picture heading'
    'picture actions'
    'more more' / min(8rem, 25%) minmax(0, 1fr);
  align-items: start;
  gap: 0.375rem 0.875rem;
}
.running {
  grid-template: 'heading actions' 'more more' / minmax(0, 1fr) auto;
}
.picture {
  grid-area: picture;
}
.heading {
  grid-area: heading;
}
.heading .cluster {
  row-gap: 0.125rem;
  margin-bottom: 0.125rem;
}
.actions {
  grid-area: actions;
}
.more {
  grid-area: more;
}
.summary {
  font-size: var(--text-sm);
}
@container (max-width: 30rem) {
  .recording {
    grid-template-areas: 'picture heading' 'actions actions' 'more more';
  }
  .running {
    grid-template: 'heading' 'actions' 'more' / minmax(0, 1fr);
  }
}
@container (min-width: 56rem) {
  .recording:not(.running) {
    grid-template: 'picture heading actions' 'picture more more' 1fr / 8rem minmax(0, 1fr) auto;
  }
}
</style>
