<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; text: string }>()
</script>

<template>
  <div class="notice card stack">
    <component :is="icon" class="icon" />
    <p role="status">{{ text }}</p>
    <div v-if="$slots.default" class="cluster"><slot /></div>
  </div>
</template>

<style scoped>
.notice {
  position: absolute;
  inset: 0;
  align-items: center;
  width: fit-content;
  max-width: min(30rem, 100vw - 2rem);
  height: fit-content;
  margin: auto;
  padding: 1.5rem 1.75rem;
  font-size: var(--text-lg);
  text-align: center;
}
.icon {
  color: var(--text-soft);
  font-size: 1.75rem;
}
.cluster {
  justify-content: center;
}
</style>
