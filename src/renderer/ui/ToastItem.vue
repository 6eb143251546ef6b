<script setup lang="ts">
import { X } from '@lucide/vue'
import { useElementHover, useFocusWithin, useTimeoutFn } from '@vueuse/core'
import { useTemplateRef, watch } from 'vue'
import { SECOND } from '@shared/time'
import { t } from '../i18n'
import type { Toast } from './toasts'
import UiButton from './UiButton.vue'
import UiNote from './UiNote.vue'

const { toast } = defineProps<{ toast: Toast }>()
const emit = defineEmits<{ dismiss: [] }>()

const SECONDS_SHOWN = { good: 7, accent: 7, neutral: 12, warning: 12, danger: 20 }

const root = useTemplateRef('root')
const timeout = useTimeoutFn(() => emit('dismiss'), SECONDS_SHOWN[toast.tone] * SECOND)
watch([useElementHover(root), useFocusWithin(root).focused], (held) =>
  held.includes(true) ? timeout.stop() : timeout.start(),
)

async function act(): Promise<void> {
  await toast.action?.run()
  emit('dismiss')
}
</script>

<template>
  <div ref="root" class="toast" :role="toast.tone === 'danger' ? 'alert' : 'status'">
    <UiNote class="grow" :tone="toast.tone" :text="toast.text" />
    <UiButton v-if="toast.action" :label="toast.action.label" :action="act" />
    <UiButton variant="quiet" icon-only :icon="X" :label="t('ui.dismiss')" @click="emit('dismiss')" />
  </div>
</template>

<style scoped>
.toast {
  display: flex;
  align-items: center;
  gap: 0.375rem;
  padding: 0.5rem 0.5rem 0.5rem 0.875rem;
  border-radius: var(--radius-lg);
  background: var(--raised);
  box-shadow: var(--shadow);
  animation: rise 0.18s ease-out;
}
.toast :deep(.note span) {
  color: var(--text);
}
@keyframes rise {
  from {
    opacity: 0;
    translate: 0 0.5rem;
  }
}
</style>
