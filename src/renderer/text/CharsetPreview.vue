<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { ref } from 'vue'
import type { CharsetRule } from '@shared/text-settings'
import { call } from '../engine/bridge'
import { errorText } from '../engine/error-text'
import { t } from '../i18n'
import UiNote from '../ui/UiNote.vue'

const { rule } = defineProps<{ rule: CharsetRule }>()

const error = ref<string | null>(null)
const samples = computedAsync(
  () => {
    error.value = null
    return call('text.preview', rule)
  },
  null,
  { onError: (cause) => (error.value = errorText(cause)) },
)
</script>

<template>
  <div class="stack tight" aria-live="polite">
    <UiNote v-if="error" tone="danger" :text="error" />
    <UiNote v-else-if="samples?.length === 0" :text="t('text.editor.noText')" />
    <template v-else-if="samples">
      <table>
        <thead>
          <tr>
            <th scope="col">{{ t('text.editor.before') }}</th>
            <th scope="col">{{ t('text.editor.after') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ before, after }, index) in samples" :key="index">
            <td class="soft" dir="auto">{{ before }}</td>
            <td dir="auto">{{ after }}</td>
          </tr>
        </tbody>
      </table>
      <UiNote v-if="samples.every(({ before, after }) => before === after)" :text="t('text.editor.noChange')" />
    </template>
  </div>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  font-size: var(--text-sm);
  table-layout: fixed;
}
th,
td {
  padding: 0.3rem 0.75rem 0.3rem 0;
  border-bottom: 1px solid var(--line);
  text-align: start;
  vertical-align: top;
}
th {
  font-weight: 560;
}
</style>
