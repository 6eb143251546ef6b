<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue'
import NoChannels from '../channels/NoChannels.vue'
import { useChannels } from '../channels/store'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import ViewFrame from '../ui/ViewFrame.vue'
import ProgrammePanel from './details/ProgrammePanel.vue'
import GuideGrid from './grid/GuideGrid.vue'
import GuideFilters from './GuideFilters.vue'
import GuideTools from './GuideTools.vue'
import { useGuide } from './store'

const { topics } = useEngine()
const channels = useChannels()
const guide = useGuide()
const grid = useTemplateRef('grid')
const panel = useTemplateRef('panel')

async function enterDetails(): Promise<void> {
  await nextTick()
  panel.value?.focus()
}

function closeDetails(): void {
  guide.selection = null
  grid.value?.focus()
}
</script>

<template>
  <ViewFrame fill :title="t('guide.title')" @keydown.esc="closeDetails">
    <template v-if="topics.channels.length > 0" #tools><GuideFilters /><GuideTools /></template>
    <GuideGrid v-if="channels.filtered.length > 0" ref="grid" @enter-details="enterDetails" />
    <NoChannels v-else />
    <ProgrammePanel v-if="guide.selection" ref="panel" v-bind="guide.selection" @close="closeDetails" />
  </ViewFrame>
</template>
