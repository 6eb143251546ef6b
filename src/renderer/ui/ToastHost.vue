<script setup lang="ts">
import { t } from '../i18n'
import ToastItem from './ToastItem.vue'
import { useToasts } from './toasts'

const toasts = useToasts()
</script>

<template>
  <section class="toasts stack tight" aria-live="polite" :aria-label="t('ui.messages')">
    <ToastItem v-for="toast in toasts.shown" :key="toast.id" :toast @dismiss="toasts.dismiss(toast.id)" />
  </section>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 15;
  right: 1.25rem;
  bottom: 1.25rem;
  width: min(24rem, 100vw - 1rem);
}
@media (max-width: 640px) {
  .toasts {
    right: 0.5rem;
    bottom: 4.25rem;
  }
}
</style>
