<script setup lang="ts">
import { onMounted, shallowRef } from 'vue'
import type { Preview } from '@shared/contract/data'
import type { CarouselEntry } from '@shared/data'
import { call } from '../engine/bridge'
import { t } from '../i18n'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'
import UiNote from '../ui/UiNote.vue'
import { useTask } from '../ui/use-task'
import { useData } from './store'

const { carouselId, entry } = defineProps<{ carouselId: string; entry: CarouselEntry }>()
const emit = defineEmits<{ close: [] }>()
const data = useData()
const task = useTask()
const preview = shallowRef<Preview | null>(null)
const name = entry.path.join('/')

onMounted(() =>
  task.run(async () => {
    preview.value = await call('data.preview', { id: data.sessionId, carouselId, entryId: entry.id })
  }),
)

function save(): void {
  emit('close')
  data.save({ kind: 'carousel', carouselId, entryId: entry.id }, name)
}
</script>

<template>
  <UiDialog wide :title="name" :error="task.error" @close="emit('close')">
    <template v-if="preview?.kind === 'text'">
      <pre tabindex="0">{{ preview.text }}</pre>
      <UiNote v-if="preview.cut" :text="t('data.preview.cut')" />
    </template>
    <img
      v-else-if="preview?.kind === 'picture'"
      :src="`data:${preview.mediaType};base64,${preview.base64}`"
      :alt="name"
      @error="preview = { kind: 'binary' }"
    />
    <UiNote v-else-if="preview" :text="t(`data.preview.${preview.kind}`)" />
    <template #actions>
      <UiButton variant="primary" :label="t('data.save.action')" @click="save" />
    </template>
  </UiDialog>
</template>

<style scoped>
pre {
  max-height: 55vh;
  margin: 0;
  padding: 0.75rem;
  overflow: auto;
  border-radius: var(--radius);
  background: var(--sunken);
  font: var(--text-sm) / 1.5 var(--font-mono);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
  tab-size: 4;
}
img {
  align-self: center;
  max-width: 100%;
  max-height: 55vh;
  object-fit: contain;
  /* Broadcast graphics are often white or black on nothing, whatever the theme. */
  background: repeating-conic-gradient(#777 0 25%, #888 0 50%) 0 0 / 1rem 1rem;
}
</style>
