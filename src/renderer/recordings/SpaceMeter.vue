<script setup lang="ts">
import { computed } from 'vue'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { formatBytes } from '../i18n/numbers'
import UiNote from '../ui/UiNote.vue'
import UiProgress from '../ui/UiProgress.vue'

const { topics } = useEngine()

const meter = computed(() => {
  const { free, needed } = topics.space
  if (free === null) return null
  const sizes = { free: formatBytes(free), needed: formatBytes(needed) }
  const short = needed > free
  const text = t(`recordings.space.${short ? 'short' : needed > 0 ? 'forecast' : 'free'}`, sizes)
  return { text, short, fraction: needed / Math.max(free, 1) }
})
</script>

<template>
  <div v-if="meter" class="meter stack tight">
    <UiProgress
      v-if="meter.fraction > 0"
      :label="t('recordings.space.label')"
      :fraction="meter.fraction"
      :tone="meter.short ? 'danger' : 'accent'"
    />
    <UiNote v-if="meter.short" tone="danger" :text="meter.text" />
    <p v-else class="soft">{{ meter.text }}</p>
  </div>
  <UiNote v-else :text="t('recordings.space.unknown')" />
</template>

<style scoped>
.meter {
  padding: 0.25rem;
}
</style>
