<script setup lang="ts">
import { computed } from 'vue'
import { serviceKey, type ServiceIds } from '@shared/service'
import { useEngine } from '../engine/store'

const { service } = defineProps<{ service: ServiceIds }>()
const { topics } = useEngine()
const source = computed(() => topics.serviceExtras[serviceKey(service)]?.logo)
</script>

<template>
  <img v-if="source" :src="source" alt="" />
</template>

<style scoped>
/* Some sizes have pixels that are not square, and all are meant to be seen at this shape. */
img {
  flex: none;
  width: 2rem;
  height: 1.125rem;
  border-radius: 2px;
}
</style>
