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
  bottom: 1.25rem;
  left: 50%;
  width: min(29rem, 100vw - 1rem);
  translate: -50%;
}
@media (max-width: 640px) {
  .toasts {
    bottom: 4.25rem;
  }
}
</style>
