<script setup lang="ts">
import type { RuleDraft } from '@shared/rule'
import BookingOptions from '../../bookings/BookingOptions.vue'
import { t } from '../../i18n'
import ExportOptions from '../../recordings/export/ExportOptions.vue'
import FormField from '../../ui/FormField.vue'
import UiSwitch from '../../ui/UiSwitch.vue'

const rule = defineModel<RuleDraft>({ required: true })

function typeKeepLast(event: Event): void {
  const input = event.target as HTMLInputElement
  if (input.validity.valid) rule.value.keepLast = input.valueAsNumber
}
</script>

<template>
  <UiSwitch
    :label="t('rules.field.limitKept')"
    :hint="t('rules.field.limitKeptHint')"
    :model-value="rule.keepLast !== null"
    @update:model-value="rule.keepLast = $event ? 5 : null"
  />
  <FormField v-if="rule.keepLast !== null" v-slot="{ control }" class="count" :label="t('rules.field.keepLast')">
    <input v-bind="control" type="number" min="1" max="1000" required :value="rule.keepLast" @input="typeKeepLast" />
  </FormField>
  <UiSwitch
    :label="t('recordings.export.automatic')"
    :model-value="rule.autoExport !== undefined"
    @update:model-value="rule.autoExport = $event ? { preset: 'mp4', nfo: false } : undefined"
  />
  <ExportOptions v-if="rule.autoExport" v-model="rule.autoExport" />
  <BookingOptions v-model:priority="rule.priority" v-model:margins="rule.margins" :timer-rule="rule.kind === 'timer'" />
</template>

<style scoped>
.count {
  max-width: 10rem;
}
</style>
