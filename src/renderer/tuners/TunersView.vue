<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import UiButton from '../ui/UiButton.vue'
import UiNote from '../ui/UiNote.vue'
import ViewFrame from '../ui/ViewFrame.vue'
import SourceSection from './SourceSection.vue'
import TunerGrid from './TunerGrid.vue'
import { useWizard } from './wizard/store'

const { topics } = useEngine()
const wizard = useWizard()
</script>

<template>
  <ViewFrame :title="t('tuners.title')">
    <template #tools>
      <UiButton variant="primary" :icon="Plus" :label="t('tuners.add')" @click="wizard.findTuner" />
    </template>
    <div v-if="topics.sources.length === 0" class="stack">
      <UiNote :text="t('tuners.demo')" />
      <TunerGrid :tuners="topics.tuners" />
    </div>
    <SourceSection v-for="source in topics.sources" :key="source.id" :source />
  </ViewFrame>
</template>
