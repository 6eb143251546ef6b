<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue'
import type { Tone } from './tone'

const { tone = 'neutral' } = defineProps<{ text: string; tone?: Tone }>()

const ICONS = { neutral: Info, accent: Info, good: CircleCheck, warning: TriangleAlert, danger: CircleAlert }
</script>

<template>
  <p class="note" :data-tone="tone">
    <component :is="ICONS[tone]" /><span>{{ text }}</span>
  </p>
</template>

<style scoped>
.note {
  display: flex;
  gap: 0.4rem;
  color: var(--tone-text);
  font-size: var(--text-sm);
}
svg {
  margin-top: 0.15em;
}
span {
  min-width: 0;
}
</style>
