<script setup lang="ts">
import { SearchX } from '@lucide/vue'
import { nextTick, useTemplateRef } from 'vue'
import { useEngine } from '../engine/store'
import ProgrammePanel from '../guide/details/ProgrammePanel.vue'
import type { Selection } from '../guide/selection'
import { t } from '../i18n'
import EmptyState from '../ui/EmptyState.vue'
import ViewFrame from '../ui/ViewFrame.vue'
import ChannelList from './ChannelList.vue'
import NoChannels from './NoChannels.vue'
import { useChannels } from './store'

const { topics } = useEngine()
const channels = useChannels()
const panel = useTemplateRef('panel')
let opener: Element | null = null

async function openDetails(selection: Selection): Promise<void> {
  opener = document.activeElement
  channels.selection = selection
  await nextTick()
  panel.value?.focus()
}

function closeDetails(): void {
  channels.selection = null
  if (opener instanceof HTMLElement) opener.focus()
}
</script>

<template>
  <ViewFrame fill :title="t('channels.title')">
    <template #tools>
      <div class="find">
        <input
          v-model="channels.query"
          type="search"
          :aria-label="t('channels.find')"
          :placeholder="t('channels.find')"
        />
      </div>
    </template>
    <NoChannels v-if="topics.channels.length === 0" />
    <EmptyState
      v-else-if="channels.found.length === 0"
      :icon="SearchX"
      :title="t('channels.noMatch.title')"
      :text="t('channels.noMatch.text')"
    />
    <ChannelList v-else :key="channels.query" @select="openDetails" />
    <ProgrammePanel
      v-if="channels.selection"
      ref="panel"
      v-bind="channels.selection"
      @close="closeDetails"
      @keydown.esc="closeDetails"
    />
  </ViewFrame>
</template>

<style scoped>
.find {
  width: min(15rem, 55%);
}
</style>
