<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { ref } from 'vue'

const props = defineProps<{ label: string; startOpen?: boolean }>()
const open = ref(props.startOpen)
</script>

<template>
  <div class="stack tight">
    <button type="button" class="soft" :aria-expanded="open" @click="open = !open"><ChevronRight />{{ label }}</button>
    <slot v-if="open" />
  </div>
</template>

<style scoped>
button {
  display: flex;
  align-items: center;
  align-self: start;
  gap: 0.25rem;
  min-height: 1.5rem;
  border-radius: 4px;
  font-weight: 560;
}
button:hover {
  color: var(--text);
}
[aria-expanded='true'] > svg {
  rotate: 90deg;
}
</style>
