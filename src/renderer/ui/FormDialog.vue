<script setup lang="ts">
import { t } from '../i18n'
import UiButton from './UiButton.vue'
import UiDialog from './UiDialog.vue'
import { useTask } from './use-task'

const props = defineProps<{
  title: string
  submitLabel: string
  wide?: boolean
  /** A failure is shown in the dialog, which stays open. So it does when this gives false. */
  action: () => Promise<unknown>
}>()
const emit = defineEmits<{ close: [] }>()
const task = useTask()

async function submit(): Promise<void> {
  await task.run(async () => {
    if ((await props.action()) !== false) emit('close')
  })
}
</script>

<template>
  <UiDialog :title :wide :error="task.error" @close="emit('close')" @submit="submit">
    <slot />
    <template #actions>
      <UiButton :label="t('ui.cancel')" @click="emit('close')" />
      <UiButton submit variant="primary" :label="submitLabel" :busy="task.busy" />
    </template>
  </UiDialog>
</template>
