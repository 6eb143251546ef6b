<script setup lang="ts">
import { X } from '@lucide/vue'
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'
import { t } from '../i18n'
import UiButton from './UiButton.vue'
import UiNote from './UiNote.vue'

defineProps<{ title: string; wide?: boolean; error?: string | null }>()
const emit = defineEmits<{ close: []; submit: [] }>()
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="scrim" />
      <!-- A stray click outside must not throw away what was typed. -->
      <DialogContent as-child :aria-describedby="undefined" @interact-outside.prevent>
        <div class="dialog" :class="{ wide }">
          <DialogTitle class="title">{{ title }}</DialogTitle>
          <form @submit.prevent="emit('submit')">
            <div class="body stack"><slot /></div>
            <UiNote v-if="error" class="error" role="alert" tone="danger" :text="error" />
            <div class="actions cluster"><slot name="actions" /></div>
          </form>
          <UiButton class="close" variant="quiet" icon-only :icon="X" :label="t('ui.close')" @click="emit('close')" />
        </div>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.scrim {
  position: fixed;
  z-index: 20;
  inset: 0;
  background: var(--scrim);
}
.dialog {
  position: fixed;
  z-index: 20;
  inset: 0;
  display: flex;
  flex-direction: column;
  width: min(31rem, 100vw - 1rem);
  height: fit-content;
  max-height: calc(100dvh - 1.5rem);
  margin: auto;
  border-radius: var(--radius-lg);
  background: var(--surface);
  box-shadow: var(--shadow);
}
.wide {
  width: min(60rem, 100vw - 1rem);
}
.title {
  padding: 1.125rem 3.25rem 0.5rem 1.25rem;
}
form {
  display: contents;
}
.body {
  position: relative;
  padding: 0.375rem 1.25rem 1.125rem;
  overflow-y: auto;
}
.error {
  padding: 0.625rem 1.25rem;
  background: var(--danger-soft);
}
.actions {
  justify-content: flex-end;
  padding: 0.75rem 1.25rem;
  border-top: 1px solid var(--line);
}
.close {
  position: absolute;
  top: 0.75rem;
  right: 0.75rem;
}
</style>
