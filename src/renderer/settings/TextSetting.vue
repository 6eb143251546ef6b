<script setup lang="ts">
import { ref, watch } from 'vue'
import type { RequestInput } from '@shared/contract'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import FormField from '../ui/FormField.vue'
import UiButton from '../ui/UiButton.vue'
import { useSettings } from './store'

const props = defineProps<{
  setting: 'recordingsFolder' | 'fileNameTemplate' | 'ffmpegPath' | 'externalPlayerPath'
  label: string
  hint?: string
  browse?: RequestInput<'host.choosePath'>['what']
}>()

const { topics } = useEngine()
const settings = useSettings()
const text = ref('')
watch(
  () => settings.values[props.setting],
  (value) => (text.value = value ?? ''),
  { immediate: true },
)

async function commit(value: string): Promise<void> {
  text.value = value.trim()
  if (text.value || props.browse === 'program') await settings.save(props.setting, text.value || null)
  else settings.errors[props.setting] = t('settings.required')
}

async function choosePath(): Promise<void> {
  const path = props.browse && (await call('host.choosePath', { what: props.browse }))
  if (path) await commit(path)
}
</script>

<template>
  <FormField v-slot="{ control }" :label :hint :error="settings.errors[setting]">
    <div class="cluster">
      <input v-model="text" v-bind="control" class="grow" spellcheck="false" @change="commit(text)" />
      <UiButton v-if="browse && topics.host.desktop" :label="t('ui.browse')" :action="choosePath" />
      <slot :commit />
    </div>
  </FormField>
</template>
