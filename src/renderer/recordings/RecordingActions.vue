<script setup lang="ts">
import { Eye, EyeOff, FileOutput, FolderOpen, Scissors, Square, Trash2 } from '@lucide/vue'
import type { Recording } from '@shared/recording'
import { useBookings } from '../bookings/store'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import WatchButton from '../player/WatchButton.vue'
import { titleOf } from '../ui/title'
import UiButton from '../ui/UiButton.vue'
import { useRecordings } from './store'

const { recording } = defineProps<{ recording: Recording }>()
const { topics } = useEngine()
const bookings = useBookings()
const recordings = useRecordings()

async function stop(): Promise<void> {
  if (recording.bookingId !== null) await bookings.stop(recording.bookingId, titleOf(recording))
}
</script>

<template>
  <div class="actions cluster">
    <WatchButton
      v-if="recording.size > 0"
      variant="primary"
      :subject="{ kind: 'recording', id: recording.id }"
      :verb="recording.viewing?.position ? 'resume' : 'play'"
    />
    <UiButton
      v-if="recording.status === 'recording' && recording.bookingId !== null"
      :icon="Square"
      :label="t('bookings.stop')"
      :action="stop"
    />
    <template v-if="recording.status !== 'recording' && recording.size > 0">
      <UiButton :icon="FileOutput" :label="t('recordings.export.start')" @click="recordings.toExport = [recording]" />
      <UiButton
        v-if="recording.duration > 0"
        variant="quiet"
        icon-only
        :icon="Scissors"
        :label="t('recordings.trim.open')"
        @click="recordings.toTrim = recording"
      />
      <UiButton
        variant="quiet"
        icon-only
        :icon="recording.viewing?.watched ? EyeOff : Eye"
        :label="t(recording.viewing?.watched ? 'recordings.markUnwatched' : 'recordings.markWatched')"
        :action="() => recordings.markWatched([recording], !recording.viewing?.watched)"
      />
    </template>
    <UiButton
      v-if="topics.host.desktop"
      variant="quiet"
      icon-only
      :icon="FolderOpen"
      :label="t('recordings.showInFolder')"
      :action="() => call('recordings.showInFolder', { id: recording.id })"
    />
    <UiButton
      v-if="recording.status !== 'recording'"
      variant="quiet"
      icon-only
      :icon="Trash2"
      :label="t('ui.delete')"
      :action="() => recordings.remove([recording])"
    />
  </div>
</template>

<style scoped>
.actions {
  gap: 0.25rem;
}
</style>
