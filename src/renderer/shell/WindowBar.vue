<script setup lang="ts">
import type { Tone } from '../ui/tone'

defineProps<{ tone: Tone; text: string; tag?: string }>()
</script>

<template>
  <div class="bar cluster" :data-tone="tone">
    <p>
      <strong v-if="tag">{{ tag }}</strong>
      {{ text }}
    </p>
    <div v-if="$slots.default" class="cluster"><slot /></div>
  </div>
</template>

<style scoped>
.bar {
  --control-height: 1.875rem;
  flex: none;
  min-height: 2.75rem;
  padding: 0.375rem var(--gutter);
  border-bottom: 1px solid var(--line);
  background: var(--tone-soft);
  font-size: var(--text-sm);
}
p {
  flex: 1 1 15rem;
  min-width: 0;
}
strong {
  margin-right: 0.375rem;
  padding: 0.125rem 0.45rem;
  border-radius: 5px;
  background: var(--tone-text);
  color: var(--tone-soft);
  font-size: 0.6875rem;
  letter-spacing: 0.04em;
  text-transform: uppercase;
}
</style>
