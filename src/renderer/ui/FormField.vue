<script setup lang="ts">
import { computed, useId } from 'vue'
import UiNote from './UiNote.vue'

const props = defineProps<{ label: string; hint?: string; error?: string | null }>()

const id = useId()
/** The attributes that tie the slot's control to the label, the hint and the error. */
const control = computed(() => ({
  id,
  'aria-invalid': Boolean(props.error),
  'aria-describedby': props.error ? `${id}-error` : props.hint ? `${id}-hint` : undefined,
}))
</script>

<template>
  <div class="stack tight">
    <label class="label" :for="id">{{ label }}</label>
    <slot :control />
    <UiNote v-if="error" :id="`${id}-error`" role="alert" tone="danger" :text="error" />
    <p v-if="hint" :id="`${id}-hint`" class="soft">{{ hint }}</p>
  </div>
</template>
