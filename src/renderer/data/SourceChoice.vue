<script setup lang="ts">
import { FileSearch } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import type { RequestResult } from '@shared/contract'
import type { DataSource } from '@shared/contract/data'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import FormDialog from '../ui/FormDialog.vue'
import FormField from '../ui/FormField.vue'
import { titleOf } from '../ui/title'
import { useToasts } from '../ui/toasts'
import UiButton from '../ui/UiButton.vue'
import { useData } from './store'
import { joinFacts } from './text'

const CHANNELS_NAMED = 3

const { topics } = useEngine()
const data = useData()
const toasts = useToasts()
const multiplexes = shallowRef<RequestResult<'data.multiplexes'>>([])
const askingForPath = ref(false)
const path = ref('')

watch(
  () => topics.channels,
  () => toasts.attempt(async () => (multiplexes.value = await call('data.multiplexes', {}))),
  { immediate: true },
)

const option = (source: DataSource, text: string): { value: string; text: string } => ({
  value: JSON.stringify(source),
  text,
})

const groups = computed(() => {
  const { source } = data
  const live = multiplexes.value.map(({ id, channels }) =>
    option({ kind: 'live', multiplexId: id }, joinFacts(id, channels.slice(0, CHANNELS_NAMED).join(', '))),
  )
  const recordings = topics.recordings
    .filter(({ size }) => size > 0)
    .map((one) => option({ kind: 'recording', recordingId: one.id }, joinFacts(titleOf(one), one.channel.name)))
  const files = [
    ...(topics.workspace.kind === 'capture' ? [option({ kind: 'workspace' }, topics.workspace.name)] : []),
    ...(source?.kind === 'file' ? [option(source, source.path.split(/[/\\]/).at(-1)!)] : []),
  ]
  return [
    { label: t('data.source.live'), options: live },
    { label: t('data.source.recordings'), options: recordings },
    { label: t('data.source.files'), options: files },
  ].filter(({ options }) => options.length > 0)
})

const chosen = computed({
  get: () => (data.source ? JSON.stringify(data.source) : ''),
  set: (value) => (value ? void data.open(JSON.parse(value) as DataSource) : data.close()),
})

async function chooseFile(): Promise<void> {
  askingForPath.value = !topics.host.desktop
  const picked = topics.host.desktop ? await call('host.choosePath', { what: 'capture' }) : null
  if (picked !== null) await data.open({ kind: 'file', path: picked })
}
</script>

<template>
  <div class="cluster">
    <select v-model="chosen" :aria-label="t('data.source.label')">
      <option value="">{{ t('data.source.choose') }}</option>
      <optgroup v-for="{ label, options } in groups" :key="label" :label>
        <option v-for="{ value, text } in options" :key="value" :value>{{ text }}</option>
      </optgroup>
    </select>
    <UiButton :icon="FileSearch" :label="t('data.source.open')" :action="chooseFile" />
    <FormDialog
      v-if="askingForPath"
      :title="t('data.source.openTitle')"
      :submit-label="t('data.source.read')"
      :action="() => data.open({ kind: 'file', path })"
      @close="askingForPath = false"
    >
      <FormField v-slot="{ control }" :label="t('data.source.path')" :hint="t('data.source.pathHint')">
        <input v-model.trim="path" v-bind="control" maxlength="4096" spellcheck="false" required />
      </FormField>
    </FormDialog>
  </div>
</template>

<style scoped>
select {
  width: 20rem;
  max-width: 100%;
  text-overflow: ellipsis;
}
</style>
