<script setup lang="ts">
import { Check, Pencil, SearchX } from '@lucide/vue'
import { computed, nextTick, useTemplateRef } from 'vue'
import { useEngine } from '../engine/store'
import ProgrammePanel from '../guide/details/ProgrammePanel.vue'
import type { Selection } from '../guide/selection'
import { t } from '../i18n'
import EmptyState from '../ui/EmptyState.vue'
import UiButton from '../ui/UiButton.vue'
import ViewFrame from '../ui/ViewFrame.vue'
import ChannelFilters from './ChannelFilters.vue'
import ChannelList from './ChannelList.vue'
import LineupEditor from './editor/LineupEditor.vue'
import NoChannels from './NoChannels.vue'
import { useChannels } from './store'

const { topics } = useEngine()
const channels = useChannels()
const panel = useTemplateRef('panel')
/** Another search or filter starts at the top. */
const listKey = computed(() => JSON.stringify([channels.query, channels.filter]))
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
      <ChannelFilters />
      <UiButton
        v-if="topics.workspace.kind !== 'capture'"
        :variant="channels.editing ? 'primary' : 'plain'"
        :icon="channels.editing ? Check : Pencil"
        :label="t(channels.editing ? 'channels.edit.done' : 'channels.edit.start')"
        @click="channels.editing = !channels.editing"
      />
    </template>
    <LineupEditor v-if="channels.editing" :key="listKey" />
    <NoChannels v-else-if="channels.filtered.length === 0" />
    <EmptyState
      v-else-if="channels.found.length === 0"
      :icon="SearchX"
      :title="t('channels.noMatch.title')"
      :text="t('channels.noMatch.text')"
    />
    <ChannelList v-else :key="listKey" @select="openDetails" />
    <ProgrammePanel
      v-if="channels.selection && !channels.editing"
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
