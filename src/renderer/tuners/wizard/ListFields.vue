<script setup lang="ts">
import { onUnmounted, shallowRef } from 'vue'
import { message } from '@shared/messages'
import { LIST_SIZE_LIMIT, type ListSummary } from '@shared/scan'
import type { ScanPlan } from '@shared/scan-plan'
import { call, Refusal } from '../../engine/bridge'
import { t } from '../../i18n'
import { say } from '../../i18n/say'
import { fileToBase64 } from '../../ui/file-base64'
import FormField from '../../ui/FormField.vue'
import UiDisclosure from '../../ui/UiDisclosure.vue'
import UiNote from '../../ui/UiNote.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import { useTask } from '../../ui/use-task'
import DishFields from './DishFields.vue'

const plan = defineModel<Extract<ScanPlan, { kind: 'list' }> | null>({ required: true })
const summary = shallowRef<ListSummary | null>(null)
const task = useTask()
onUnmounted(() => (plan.value = null))

/** The file's bytes travel, and not its path, since the engine may be on another computer. */
async function read(event: Event): Promise<void> {
  plan.value = summary.value = null
  const chosen = (event.target as HTMLInputElement).files?.[0]
  if (!chosen) return
  const { name, size } = chosen
  if (size > LIST_SIZE_LIMIT)
    throw new Refusal(message('list.tooLarge', { name, megabytes: LIST_SIZE_LIMIT / 2 ** 20 }))
  const file = { name, base64: await fileToBase64(chosen) }
  const found = (summary.value = await call('scan.readList', file))
  const dishes = found.satellites.slice(0, 1).map((satellite) => ({ satellite, position: 1 }))
  plan.value = { kind: 'list', file, dishes, adoptOrder: found.channelCount > 0 }
}
</script>

<template>
  <FormField v-slot="{ control }" :label="t('tuners.list.file')" :hint="t('tuners.list.hint')" :error="task.error">
    <input v-bind="control" type="file" @change="task.run(() => read($event))" />
  </FormField>
  <template v-if="plan && summary">
    <UiNote role="status" tone="good" :text="t('tuners.list.multiplexes', { count: summary.multiplexCount })" />
    <UiDisclosure
      v-if="summary.problemCount > 0"
      :start-open="summary.problemCount <= 3"
      :label="t('tuners.list.problems', { count: summary.problemCount })"
    >
      <UiNote
        v-for="{ line, cause } in summary.problems"
        :key="line"
        tone="warning"
        :text="t('tuners.list.line', { line, cause: say(cause) })"
      />
    </UiDisclosure>
    <DishFields
      v-if="summary.satellites.length > 0"
      :satellites="summary.satellites"
      :model-value="plan.dishes"
      @update:model-value="plan = { ...plan, dishes: $event }"
    />
    <UiSwitch
      v-if="summary.channelCount > 0"
      :label="t('tuners.list.adopt')"
      :model-value="plan.adoptOrder"
      @update:model-value="plan = { ...plan, adoptOrder: $event }"
    />
  </template>
</template>

<style scoped>
input[type='file'] {
  height: auto;
  padding: 0.3rem;
}
::file-selector-button {
  margin-right: 0.625rem;
  padding: 0.25rem 0.625rem;
  border: 0;
  border-radius: var(--radius);
  background: var(--sunken);
  color: inherit;
  font: inherit;
  cursor: pointer;
}
</style>
