<script setup lang="ts">
import { FILE_NAME_FIELDS, FILE_NAME_PRESETS } from '@shared/file-name-template'
import { LONGEST } from '../bookings/limits'
import MarginFields from '../bookings/MarginFields.vue'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import DurationField from '../ui/DurationField.vue'
import UiButton from '../ui/UiButton.vue'
import UiNote from '../ui/UiNote.vue'
import UiSwitch from '../ui/UiSwitch.vue'
import { useSettings } from './store'
import TextSetting from './TextSetting.vue'

const { topics } = useEngine()
const settings = useSettings()
const fields = FILE_NAME_FIELDS.map((field) => `{${field}}`).join(' ')
</script>

<template>
  <div class="card divided">
    <UiNote v-if="topics.workspace.kind === 'demo'" :text="t('settings.demoApart')" />
    <TextSetting setting="recordingsFolder" browse="folder" :label="t('settings.folder')" />
    <div class="stack tight">
      <MarginFields :model-value="settings.values.margins" @update:model-value="settings.save('margins', $event)" />
      <UiNote v-if="settings.errors.margins" role="alert" tone="danger" :text="settings.errors.margins" />
      <p class="soft">{{ t('settings.marginsHint') }}</p>
    </div>
    <div class="stack tight">
      <DurationField
        :label="t('settings.overrunCap')"
        :hint="t('settings.overrunHint')"
        :most="LONGEST.overrunCap"
        :model-value="settings.values.overrunCap"
        @update:model-value="settings.save('overrunCap', $event)"
      />
      <UiNote v-if="settings.errors.overrunCap" role="alert" tone="danger" :text="settings.errors.overrunCap" />
    </div>
    <TextSetting
      v-slot="{ commit }"
      setting="fileNameTemplate"
      :label="t('settings.fileName.label')"
      :hint="t('settings.fileName.fields', { fields })"
    >
      <div class="presets cluster" role="group" :aria-label="t('settings.fileName.presets')">
        <UiButton
          v-for="(template, preset) in FILE_NAME_PRESETS"
          :key="preset"
          :label="t(`settings.fileName.${preset}`)"
          :variant="template === settings.values.fileNameTemplate ? 'primary' : 'plain'"
          :aria-pressed="template === settings.values.fileNameTemplate"
          :action="() => commit(template)"
        />
      </div>
    </TextSetting>
    <UiSwitch
      :label="t('data.keep.label')"
      :hint="t('data.keep.hint')"
      :model-value="settings.values.keepData"
      @update:model-value="settings.choose({ keepData: $event })"
    />
  </div>
</template>

<style scoped>
.presets {
  width: 100%;
}
</style>
