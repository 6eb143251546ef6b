<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue'
import { ref, type Component } from 'vue'
import { useToasts } from './toasts'

const props = defineProps<{
  label: string
  icon?: Component
  /** Shows the icon alone; the label becomes the name and the tooltip. */
  iconOnly?: boolean
  variant?: 'plain' | 'primary' | 'record' | 'quiet'
  submit?: boolean
  busy?: boolean
  /** Unlike `disabled`, this leaves the focus on the button. */
  unavailable?: boolean
  /** The button is busy until this settles, and a failure is shown as a toast. */
  action?: () => unknown
}>()

const toasts = useToasts()
const acting = ref(false)

async function press(event: MouseEvent): Promise<void> {
  if (props.unavailable || props.busy || acting.value) return event.preventDefault()
  if (!props.action) return
  acting.value = true
  await toasts.attempt(props.action)
  acting.value = false
}
</script>

<template>
  <button
    :type="submit ? 'submit' : 'button'"
    class="button"
    :class="[variant ?? 'plain', { square: iconOnly }]"
    :aria-label="iconOnly ? label : undefined"
    :title="iconOnly ? label : undefined"
    :aria-disabled="unavailable || busy || acting || undefined"
    @click="press"
  >
    <LoaderCircle v-if="busy || (acting && icon)" class="spinner" />
    <component :is="icon" v-else-if="icon" />
    <span v-if="!iconOnly" class="one-line">{{ label }}</span>
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 0.4rem;
  max-width: 100%;
  height: var(--control-height);
  padding: 0 0.75rem;
  border: 1px solid transparent;
  border-radius: var(--radius);
  font-size: var(--text-sm);
  font-weight: 560;
  transition: background-color 0.12s;
}
.square {
  width: var(--control-height);
  padding: 0;
  font-size: var(--text-md);
}
.plain {
  border-color: var(--line-strong);
  background: var(--raised);
  color: var(--text);
}
.plain:hover {
  background: var(--sunken);
}
.quiet {
  color: var(--text-soft);
}
.quiet:hover {
  background: var(--hover);
  color: var(--text);
}
.primary {
  background: var(--accent);
  color: var(--on-solid);
}
.primary:hover {
  background: var(--accent-hover);
}
.record {
  background: var(--record);
  color: var(--on-solid);
}
.record:hover {
  background: var(--record-hover);
}
[aria-disabled='true'] {
  opacity: 0.55;
  cursor: default;
}
.spinner {
  animation: spin 0.9s linear infinite;
}
@keyframes spin {
  to {
    rotate: 1turn;
  }
}
</style>
