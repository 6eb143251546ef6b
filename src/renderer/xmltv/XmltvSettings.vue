<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { say } from '../i18n/say'
import { formatMoment } from '../time/format'
import FormField from '../ui/FormField.vue'
import UiButton from '../ui/UiButton.vue'
import UiDisclosure from '../ui/UiDisclosure.vue'
import UiNote from '../ui/UiNote.vue'
import { useTask } from '../ui/use-task'
import XmltvMatches from './XmltvMatches.vue'

const { topics } = useEngine()
const task = useTask()
const location = ref('')
const stored = computed(() => topics.xmltv.location ?? '')
watchEffect(() => (location.value = stored.value))

const summary = computed(() => {
  const { outcome } = topics.xmltv
  if (!outcome) return ''
  const time = formatMoment({ instant: outcome.time, show: 'date' })
  const matched = topics.channels.filter(({ id }) => id in outcome.matches).length
  return t('xmltv.outcome', { time, programmes: outcome.programmes, matched, channels: topics.channels.length })
})

function submit(): Promise<void> {
  return task.run(() => call('xmltv.import', { location: location.value }))
}

async function browse(): Promise<void> {
  const path = await call('host.choosePath', { what: 'xmltv' })
  if (path === null) return
  location.value = path
  await submit()
}
</script>

<template>
  <form class="card padded stack" @submit.prevent="submit">
    <FormField v-slot="{ control }" :label="t('xmltv.location')" :hint="t('xmltv.hint')" :error="task.error">
      <div class="cluster">
        <input v-model="location" v-bind="control" class="grow" spellcheck="false" required />
        <UiButton v-if="topics.host.desktop" :label="t('ui.browse')" :action="browse" />
        <UiButton submit :label="t('xmltv.import')" :busy="task.busy || topics.xmltv.importing" />
        <UiButton v-if="stored" variant="quiet" :label="t('xmltv.remove')" :action="() => call('xmltv.remove', {})" />
      </div>
    </FormField>
    <UiNote v-if="topics.xmltv.problem" tone="danger" :text="say(topics.xmltv.problem)" />
    <template v-if="topics.xmltv.outcome">
      <UiNote v-if="topics.xmltv.outcome.programmes > 0" role="status" tone="good" :text="summary" />
      <UiNote v-else role="status" tone="warning" :text="t('xmltv.nothing')" />
      <UiNote v-for="(note, index) in topics.xmltv.outcome.notes" :key="index" tone="warning" :text="say(note)" />
      <UiDisclosure :label="t('xmltv.matches')"><XmltvMatches :outcome="topics.xmltv.outcome" /></UiDisclosure>
    </template>
  </form>
</template>
