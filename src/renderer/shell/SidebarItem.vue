<script setup lang="ts">
import { computed, type Component } from 'vue'
import { t } from '../i18n'
import type { View } from './views'

const { href = undefined, alert = undefined } = defineProps<{
  label: string
  icon: Component
  href?: string
  alert?: View['alert']
}>()

const count = computed(() => alert?.count() ?? 0)
const alertText = computed(() => (alert && count.value > 0 ? t(alert.text, { count: count.value }) : undefined))
</script>

<template>
  <component :is="href ? 'a' : 'button'" class="item" :href :title="alertText" draggable="false">
    <component :is="icon" />
    <span class="words">{{ label }}</span>
    <span v-if="count > 0" class="count figures" aria-hidden="true">{{ count }}</span>
  </component>
</template>

<style scoped>
.item {
  position: relative;
  display: flex;
  flex: none;
  align-items: center;
  gap: 0.625rem;
  padding: 0.5rem 0.75rem;
  border-radius: var(--radius);
  outline-offset: -2px;
  color: var(--text-soft);
  font-weight: 540;
  text-align: left;
  text-decoration: none;
}
.item:hover {
  background: var(--hover);
  color: var(--text);
}
.item[aria-current] {
  background: var(--raised);
  box-shadow: 0 0 0 1px var(--line);
  color: var(--text);
}
.item[aria-current] svg {
  color: var(--accent-text);
}
svg {
  font-size: 0.9375rem;
}
.count {
  min-width: 1.125rem;
  margin-left: auto;
  padding: 0 0.3rem;
  border-radius: 1rem;
  background: var(--record);
  color: var(--on-solid);
  font-size: 0.6875rem;
  font-weight: 650;
  line-height: 1.125rem;
  text-align: center;
}
@media (max-width: 1100px) {
  .item {
    flex-direction: column;
    justify-content: center;
    gap: 0.2rem;
    padding: clamp(0.25rem, 3vh - 0.85rem, 0.5rem) 0.125rem;
    font-size: 0.6875rem;
    line-height: 1.2;
    text-align: center;
  }
  .count {
    position: absolute;
    top: 0.125rem;
    left: calc(50% + 0.4rem);
  }
}
@media (max-width: 640px) {
  .item {
    padding-block: 0.5rem;
    font-size: 0.625rem;
  }
}
</style>
