<script setup lang="ts">
import { useId } from 'vue'
import { formatNumber } from '../i18n/numbers'
import UiBadge from './UiBadge.vue'

defineProps<{ title: string; count?: number }>()
const id = useId()
</script>

<template>
  <section class="section stack" :aria-labelledby="id">
    <div class="cluster">
      <h2 :id>{{ title }}</h2>
      <UiBadge v-if="count" :label="formatNumber(count)" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
.section {
  gap: 0.625rem;
}
</style>
