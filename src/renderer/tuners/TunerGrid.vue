<script setup lang="ts">
import type { TunerStatus } from '@shared/contract/tuners'
import TunerCard from '../schedule/TunerCard.vue'

defineProps<{ tuners: TunerStatus[] }>()
</script>

<template>
  <ul>
    <TunerCard v-for="tuner in tuners" :key="tuner.id" :tuner />
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr));
  gap: 0.75rem;
}
</style>
