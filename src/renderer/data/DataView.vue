<script setup lang="ts">
import { Boxes, RadioTower, SearchX } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { computed, onMounted, onUnmounted } from 'vue'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { say } from '../i18n/say'
import EmptyState from '../ui/EmptyState.vue'
import UiBadge from '../ui/UiBadge.vue'
import UiButton from '../ui/UiButton.vue'
import UiNote from '../ui/UiNote.vue'
import UiProgress from '../ui/UiProgress.vue'
import ViewFrame from '../ui/ViewFrame.vue'
import DataSections from './DataSections.vue'
import SaveDialog from './SaveDialog.vue'
import SourceChoice from './SourceChoice.vue'
import { useData } from './store'

const { topics } = useEngine()
const data = useData()

onMounted(() => topics.workspace.kind === 'capture' && data.open({ kind: 'workspace' }))
onUnmounted(data.close)
useEventListener(window, 'pagehide', data.close)

const state = computed(() => data.view?.state)
const problem = computed(() => data.view?.problem && say(data.view.problem))
const failure = computed(() => data.error ?? (state.value === 'failed' ? problem.value : null))
const foundNothing = computed(() => {
  const report = data.view?.report
  const isEmpty = report && Object.values(report).every(({ length }) => length === 0)
  return (state.value === 'done' || state.value === 'receiving') && isEmpty
})
</script>

<template>
  <ViewFrame :title="t('data.title')">
    <template #tools>
      <UiBadge
        v-if="!failure && (state === 'waiting' || state === 'receiving')"
        role="status"
        :icon="RadioTower"
        :tone="state === 'receiving' ? 'good' : 'neutral'"
        :label="t(`data.state.${state}`)"
      />
      <SourceChoice />
    </template>
    <EmptyState
      v-if="!data.source"
      class="card"
      :icon="Boxes"
      :title="t('data.intro.title')"
      :text="t('data.intro.text')"
    />
    <div v-else-if="failure" class="card padded cluster">
      <UiNote class="grow" role="alert" tone="danger" :text="failure" />
      <UiButton :label="t('data.source.again')" :action="() => data.open(data.source!)" />
    </div>
    <UiNote v-else-if="problem" role="status" tone="warning" :text="problem" />
    <div v-if="state === 'reading'" class="stack tight">
      <p class="soft">{{ t('data.state.reading') }}</p>
      <UiProgress :label="t('data.state.reading')" :fraction="data.view?.fraction ?? 0" />
    </div>
    <EmptyState
      v-if="foundNothing"
      class="card"
      :icon="SearchX"
      :title="t('data.none.title')"
      :text="
        t(`data.none.${data.source?.kind === 'live' || data.source?.kind === 'recording' ? data.source.kind : 'file'}`)
      "
    />
    <template v-if="data.view">
      <UiNote v-for="(one, index) in data.view.report.notes" :key="index" :text="say(one)" />
      <DataSections :key="data.sessionId" :report="data.view.report" />
    </template>
    <SaveDialog v-if="data.saving" v-bind="data.saving" @close="data.saving = null" />
  </ViewFrame>
</template>
