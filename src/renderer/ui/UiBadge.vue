<script setup lang="ts">
import type { Component } from 'vue'
import type { Tone } from './tone'

const { tone = 'neutral', icon = undefined } = defineProps<{ label: string; tone?: Tone; icon?: Component }>()
</script>

<template>
  <span class="badge" :data-tone="tone"><component :is="icon" v-if="icon" />{{ label }}</span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 0.3rem;
  padding: 0.125rem 0.5rem;
  border-radius: 1rem;
  background: var(--tone-soft);
  color: var(--tone-text);
  font-size: var(--text-xs);
  font-weight: 580;
  white-space: nowrap;
}
</style>
