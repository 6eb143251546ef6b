<script setup lang="ts">
import { computed } from 'vue'
import { CLOCKS, type Language } from '@shared/language'
import { OFFERED_LANGUAGES } from '@shared/messages/translations'
import { t } from '.'
import { useSettings } from '../settings/store'
import ChipGroup from '../ui/ChipGroup.vue'

/** Each in its own words, so that someone who cannot read the present language finds theirs. */
const NAMES: Record<Language, string> = { en: 'English', de: 'Deutsch', ja: '日本語' }

const settings = useSettings()
const languages = computed(() => [
  { value: 'system' as const, label: t('shell.language.system') },
  ...OFFERED_LANGUAGES.map((value) => ({ value, label: NAMES[value] })),
])
</script>

<template>
  <ChipGroup
    :label="t('shell.language.label')"
    :options="languages"
    :model-value="settings.values.language"
    @update:model-value="settings.choose({ language: $event })"
  />
  <ChipGroup
    :label="t('time.clock.label')"
    :options="CLOCKS.map((value) => ({ value, label: t(`time.clock.${value}`) }))"
    :model-value="settings.values.clock"
    @update:model-value="settings.choose({ clock: $event })"
  />
</template>
