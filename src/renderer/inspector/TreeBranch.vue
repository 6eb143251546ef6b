<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { ref } from 'vue'

const props = defineProps<{ label: string; note?: string; startOpen?: boolean }>()
const open = ref(props.startOpen)
</script>

<template>
  <li>
    <button type="button" :aria-expanded="open" @click="open = !open">
      <ChevronRight /><span class="name">{{ label }}</span> <span class="soft one-line">{{ note }}</span>
    </button>
    <ul v-if="open">
      <slot />
    </ul>
  </li>
</template>

<style scoped>
button {
  display: flex;
  align-items: center;
  gap: 0.375rem;
  width: 100%;
  min-height: 1.625rem;
  border-radius: 4px;
  text-align: start;
}
button:hover {
  background: var(--hover);
}
.name {
  flex: none;
  font-weight: 560;
}
svg {
  flex: none;
  color: var(--text-soft);
}
[aria-expanded='true'] > svg {
  rotate: 90deg;
}
ul {
  margin-inline-start: 0.45rem;
  padding-inline-start: 0.6rem;
  border-inline-start: 1px solid var(--line);
}
</style>
