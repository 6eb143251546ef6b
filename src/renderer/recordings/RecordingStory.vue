<script setup lang="ts">
import { computed } from 'vue'
import { markedParts, totalLength } from '@shared/marks'
import type { Recording } from '@shared/recording'
import { t } from '../i18n'
import { say } from '../i18n/say'
import { formatDuration, formatMoment } from '../time/format'
import FactList from '../ui/FactList.vue'
import { healthFaults, isUndescribed } from './health-text'

const { recording } = defineProps<{ recording: Recording }>()

const facts = computed(() => {
  const lengths = {
    programme: formatDuration(totalLength(markedParts(recording))),
    file: formatDuration(recording.duration),
  }
  const reception = healthFaults(recording.health).join(' · ') || t('recordings.health.clean')
  return [
    { name: t('recordings.length'), text: t('recordings.lengthText', lengths) },
    ...(isUndescribed(recording) ? [] : [{ name: t('recordings.health.label'), text: reception }]),
    { name: t('recordings.file'), text: recording.path },
  ]
})
</script>

<template>
  <div class="story stack">
    <p v-if="recording.event?.summary">{{ recording.event.summary }}</p>
    <p v-if="recording.event?.description">{{ recording.event.description }}</p>
    <ol>
      <li v-for="({ time, message }, index) in recording.timeline" :key="index">
        <span v-if="recording.startedAt !== null" class="soft figures">
          {{ formatMoment({ instant: time, show: 'second' }) }}
        </span>
        <span>{{ say(message) }}</span>
      </li>
    </ol>
    <FactList :facts />
  </div>
</template>

<style scoped>
.story {
  padding: 0.75rem;
  border-radius: var(--radius);
  background: var(--canvas);
  font-size: var(--text-sm);
}
li {
  display: flex;
  gap: 0.875rem;
  padding: 0.15rem 0;
}
li .figures {
  flex: none;
}
li span {
  min-width: 0;
}
</style>
