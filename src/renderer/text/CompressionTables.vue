<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { useTemplateRef } from 'vue'
import { message } from '@shared/messages'
import { COMPRESSION_TABLE_IDS, LARGEST_TABLE_FILE } from '@shared/text-settings'
import { call, Refusal } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { fileToBase64 } from '../ui/file-base64'
import UiButton from '../ui/UiButton.vue'
import UiNote from '../ui/UiNote.vue'
import { useTask } from '../ui/use-task'

type TableId = (typeof COMPRESSION_TABLE_IDS)[number]

const { topics } = useEngine()
const task = useTask()
const picker = useTemplateRef('picker')
let wanted: TableId = 1

function choose(id: TableId): void {
  wanted = id
  picker.value?.click()
}

async function send(id: TableId, file: File): Promise<void> {
  const { name, size } = file
  if (size > LARGEST_TABLE_FILE) throw new Refusal(message('text.tableTooLarge', { name }))
  await call('text.setTable', { id, name, base64: await fileToBase64(file) })
}

async function take({ target }: Event): Promise<void> {
  const input = target as HTMLInputElement
  const file = input.files?.[0]
  if (file) await task.run(() => send(wanted, file))
  // The same file may be chosen again once it is mended.
  input.value = ''
}
</script>

<template>
  <div class="stack tight">
    <h3 class="label">{{ t('text.tables.title') }}</h3>
    <p class="soft">{{ t('text.tables.hint') }}</p>
    <div v-for="id in COMPRESSION_TABLE_IDS" :key="id" class="cluster">
      <span>{{ t('text.tables.label', { id }) }}</span>
      <span class="grow soft one-line">{{ topics.text.tableNames[id] ?? t('text.tables.none') }}</span>
      <UiButton
        v-if="topics.text.tableNames[id]"
        variant="quiet"
        icon-only
        :icon="Trash2"
        :label="t('text.tables.remove', { id })"
        :action="() => call('text.removeTable', { id })"
      />
      <UiButton :label="t('text.tables.choose', { id })" :unavailable="task.busy" :action="() => choose(id)" />
    </div>
    <input ref="picker" type="file" hidden @change="take" />
    <UiNote v-if="task.error" role="alert" tone="danger" :text="task.error" />
  </div>
</template>
