<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; title: string; text: string }>()
</script>

<template>
  <div class="empty stack tight">
    <span class="icon"><component :is="icon" /></span>
    <p class="title">{{ title }}</p>
    <p class="soft">{{ text }}</p>
    <div v-if="$slots.default" class="actions cluster"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  flex: 1;
  align-items: center;
  justify-content: center;
  padding: 2rem 1.25rem;
  text-align: center;
}
.icon {
  display: grid;
  margin-bottom: 0.375rem;
  padding: 0.75rem;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent-text);
  font-size: var(--text-xl);
}
.title {
  font-size: var(--text-lg);
  font-weight: 620;
}
.soft {
  max-width: 27rem;
}
.actions {
  justify-content: center;
  margin-top: 0.625rem;
}
</style>
