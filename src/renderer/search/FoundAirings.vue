<script setup lang="ts">
import { SearchX, TriangleAlert } from '@lucide/vue'
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue'
import ProgrammePanel from '../guide/details/ProgrammePanel.vue'
import type { Selection } from '../guide/selection'
import { t } from '../i18n'
import { formatNumber } from '../i18n/numbers'
import EmptyState from '../ui/EmptyState.vue'
import UiButton from '../ui/UiButton.vue'
import AiringList from './AiringList.vue'
import { useFinder } from './finder'
import { formatTotal } from './format-total'
import type { Found } from './query'
import { useScope } from './scope'

const { found, question } = defineProps<{
  found: Found | null
  /** Names what was asked. Another question starts at the top. */
  question: string
  emptyTitle: string
  emptyText: string
}>()

const finder = useFinder()
const scope = useScope()
const list = useTemplateRef('list')
const panel = useTemplateRef('panel')
const selection = shallowRef<Selection | null>(null)
let opener: Element | null = null

const status = computed(() => {
  if (!found || finder.incomplete) return t('search.reading')
  const figures = { count: found.total, total: formatTotal(found), shown: formatNumber(found.hits.length) }
  return t(found.total > found.hits.length ? 'search.firstOf' : 'search.count', figures)
})

async function openDetails(chosen: Selection): Promise<void> {
  opener = document.activeElement
  selection.value = chosen
  await nextTick()
  panel.value?.focus()
}

function closeDetails(): void {
  selection.value = null
  if (opener instanceof HTMLElement) opener.focus()
}

watch([() => question, () => scope.query.genre], () => {
  selection.value = null
  list.value?.rewind()
})
defineExpose({ focus: () => list.value?.focus() })
</script>

<template>
  <EmptyState
    v-if="finder.problem"
    role="alert"
    :icon="TriangleAlert"
    :title="t('search.failed.title')"
    :text="finder.problem"
  >
    <UiButton :label="t('ui.tryAgain')" @click="finder.restart" />
  </EmptyState>
  <div v-else class="found">
    <div class="bar cluster">
      <p class="grow soft" role="status">{{ status }}</p>
      <slot />
    </div>
    <AiringList
      v-if="found?.total"
      ref="list"
      :label="t('search.results')"
      :hits="found.hits"
      :selection
      @select="openDetails"
    />
    <EmptyState
      v-else-if="found && !finder.incomplete"
      :icon="SearchX"
      :title="emptyTitle"
      :text="scope.narrowed ? t('search.filtered') : emptyText"
    >
      <UiButton v-if="scope.narrowed" :label="t('search.widen')" @click="scope.widen" />
    </EmptyState>
  </div>
  <ProgrammePanel v-if="selection" ref="panel" v-bind="selection" @close="closeDetails" @keydown.esc="closeDetails" />
</template>

<style scoped>
.found {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
.bar {
  --control-height: 1.875rem;
  gap: 0.375rem 1rem;
  min-height: 2.75rem;
  padding: 0.375rem var(--gutter);
  border-bottom: 1px solid var(--line);
}
.bar > p {
  flex-basis: 7rem;
}
</style>
