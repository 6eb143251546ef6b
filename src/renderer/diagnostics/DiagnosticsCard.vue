<script setup lang="ts">
import { ClipboardCopy } from '@lucide/vue'
import { nextTick, ref, useTemplateRef } from 'vue'
import { call } from '../engine/bridge'
import { t } from '../i18n'
import { useToasts } from '../ui/toasts'
import UiButton from '../ui/UiButton.vue'

const toasts = useToasts()
const report = ref('')
const field = useTemplateRef('field')

/** The clipboard API needs a secure page and a permission, and copying a selection needs neither. */
async function copy(): Promise<void> {
  report.value = await call('diagnostics.report', {})
  await nextTick()
  field.value?.select()
  const copied = document.execCommand('copy')
  toasts.show({ tone: copied ? 'good' : 'warning', text: t(copied ? 'diagnostics.copied' : 'diagnostics.copyByHand') })
}
</script>

<template>
  <div class="card padded stack">
    <p class="soft">{{ t('diagnostics.hint') }}</p>
    <div><UiButton :icon="ClipboardCopy" :label="t('diagnostics.copy')" :action="copy" /></div>
    <textarea v-if="report" ref="field" :value="report" :aria-label="t('diagnostics.title')" rows="10" readonly />
  </div>
</template>

<style scoped>
textarea {
  font: 0.8rem monospace;
  resize: vertical;
}
</style>
