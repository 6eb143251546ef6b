<script setup lang="ts">
import { computed } from 'vue'
import type { Recording } from '@shared/recording'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { say } from '../i18n/say'
import { formatDuration, formatMoment } from '../time/format'
import FactList from '../ui/FactList.vue'
import { totalLength } from './bar-parts'
import { healthFaults } from './health-text'

const { recording } = defineProps<{ recording: Recording }>()
const { topics } = useEngine()

const facts = computed(() => {
  const lengths = {
    programme: formatDuration(totalLength(recording.programme)),
    file: formatDuration(recording.duration),
  }
  return [
    { name: t('recordings.length'), text: t('recordings.lengthText', lengths) },
    {
      name: t('recordings.health.label'),
      text: healthFaults(recording.health).join(' · ') || t('recordings.health.clean'),
    },
    ...(topics.host.desktop ? [{ name: t('recordings.file'), text: recording.path }] : []),
  ]
})
</script>

<template>
  <div class="story stack">
    <p v-if="recording.event?.summary">{{ recording.event.summary }}</p>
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
