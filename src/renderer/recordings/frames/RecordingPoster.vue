<script setup lang="ts">
import { Clapperboard, Lock } from '@lucide/vue'
import { computed } from 'vue'
import type { Recording } from '@shared/recording'
import { call } from '../../engine/bridge'
import { useEngine } from '../../engine/store'
import FramePicture from './FramePicture.vue'

const { recording } = defineProps<{ recording: Recording }>()
const { topics } = useEngine()

const locked = computed(() => (recording.event?.minimumAge ?? 0) >= (topics.parentalLock?.age ?? Infinity))
const order = computed(() => {
  const { id, size, duration, programme } = recording
  if (size === 0 || duration === 0 || locked.value) return null
  return { key: JSON.stringify([id, size, programme]), request: () => call('recordings.thumbnail', { id }) }
})
</script>

<template>
  <FramePicture class="poster" :order :icon="locked ? Lock : Clapperboard" />
</template>

<style scoped>
.poster {
  aspect-ratio: 16 / 9;
  border-radius: var(--radius);
}
</style>
