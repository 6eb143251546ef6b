<script setup lang="ts">
import { useId } from 'vue'
import { EXPORT_PRESETS, type ExportOrder } from '@shared/export-job'
import { t } from '../../i18n'
import UiSwitch from '../../ui/UiSwitch.vue'

const order = defineModel<ExportOrder>({ required: true })
const name = useId()
</script>

<template>
  <fieldset>
    <legend class="label">{{ t('recordings.export.format') }}</legend>
    <label v-for="preset in EXPORT_PRESETS" :key="preset" class="preset">
      <input type="radio" :name :checked="order.preset === preset" @change="order = { ...order, preset }" />
      <span class="label">{{ t(`recordings.export.preset.${preset}`) }}</span>
      <span class="soft">{{ t(`recordings.export.about.${preset}`) }}</span>
    </label>
  </fieldset>
  <UiSwitch
    v-if="order.preset !== 'srt'"
    :label="t('recordings.export.nfo')"
    :model-value="order.nfo"
    @update:model-value="order = { ...order, nfo: $event }"
  />
</template>

<style scoped>
legend {
  margin-bottom: 0.25rem;
}
.preset {
  display: grid;
  grid-template-columns: auto 1fr;
  column-gap: 0.625rem;
  padding: 0.375rem 0.625rem;
  border-radius: var(--radius);
  cursor: pointer;
}
.preset:hover {
  background: var(--hover);
}
.preset:has(:checked) {
  background: var(--accent-soft);
}
input {
  grid-row: span 2;
  margin: 0.2rem 0 0;
  accent-color: var(--accent);
}
</style>
