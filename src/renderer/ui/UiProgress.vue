<script setup lang="ts">
import { clamp } from '@shared/clamp'
import { ProgressIndicator, ProgressRoot } from 'reka-ui'
import { computed } from 'vue'
import type { Tone } from './tone'

const { fraction, tone = 'accent' } = defineProps<{ label: string; fraction: number; tone?: Tone }>()
const percent = computed(() => clamp(Math.round(fraction * 100), 0, 100))
</script>

<template>
  <ProgressRoot class="track" :data-tone="tone" :model-value="percent" :get-value-label="() => label">
    <ProgressIndicator class="fill" :style="{ width: `${percent}%` }" />
  </ProgressRoot>
</template>

<style scoped>
.track {
  flex: none;
  height: 0.25rem;
  overflow: hidden;
  border-radius: 1rem;
  background: color-mix(in srgb, var(--text-soft) 20%, transparent);
}
.fill {
  height: 100%;
  border-radius: inherit;
  background: var(--tone-text);
}
</style>
