<script setup lang="ts">
import { SwitchRoot, SwitchThumb } from 'reka-ui'
import { useId } from 'vue'

defineProps<{ label: string; hint?: string; hideLabel?: boolean }>()
const on = defineModel<boolean>({ required: true })
const id = useId()
</script>

<template>
  <div class="switch">
    <SwitchRoot :id v-model="on" class="track" :aria-label="label" :aria-describedby="hint && `${id}-hint`">
      <SwitchThumb class="thumb" />
    </SwitchRoot>
    <div v-if="!hideLabel">
      <label :for="id">{{ label }}</label>
      <p v-if="hint" :id="`${id}-hint`" class="soft">{{ hint }}</p>
    </div>
  </div>
</template>

<style scoped>
.switch {
  position: relative;
  display: flex;
  gap: 0.625rem;
}
.switch :deep(.track) {
  flex: none;
  width: 2.125rem;
  height: 1.25rem;
  padding: 0.125rem;
  border-radius: 1rem;
  background: var(--line-control);
  transition: background-color 0.12s;
}
.switch :deep(.track[data-state='checked']) {
  background: var(--accent);
}
.thumb {
  display: block;
  width: 1rem;
  height: 1rem;
  border-radius: 50%;
  background: var(--on-solid);
  transition: translate 0.12s;
}
.thumb[data-state='checked'] {
  translate: 0.875rem;
}
</style>
