<script setup lang="ts">
import { Eye, EyeOff, FileOutput, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { t } from '../../i18n'
import { formatBytes, formatNumber } from '../../i18n/numbers'
import UiButton from '../../ui/UiButton.vue'
import { useRecordings } from '../store'
import { isWatched, totalSize } from './shelves'
import { useLibrary } from './store'

const library = useLibrary()
const recordings = useRecordings()

const count = computed(() => library.selected.length)
const allWatched = computed(() => library.selected.every(isWatched))
const exportable = computed(() => library.selected.filter(({ size }) => size > 0))
const summary = computed(() => {
  const counted = count.value > 0 ? library.selected : library.found
  const facts = { count: counted.length, number: formatNumber(counted.length), size: formatBytes(totalSize(counted)) }
  if (count.value > 0) return t('recordings.library.selected', facts)
  const watched = totalSize(counted.filter(isWatched))
  const parts = [t('recordings.library.diskUse', facts)]
  if (watched > 0) parts.push(t('recordings.library.watchedUse', { size: formatBytes(watched) }))
  return parts.join(' · ')
})

async function remove(): Promise<void> {
  await recordings.remove(library.selected)
  library.clearSelection()
}
</script>

<template>
  <div class="bar cluster" role="group" :aria-label="t('recordings.library.selection')">
    <input
      type="checkbox"
      :aria-label="t('recordings.library.selectAll')"
      :checked="count === library.found.length"
      :indeterminate="count > 0 && count < library.found.length"
      @change="count === library.found.length ? library.clearSelection() : library.select(library.found, true)"
    />
    <span class="summary soft figures" role="status">{{ summary }}</span>
    <template v-if="count > 0">
      <UiButton
        variant="quiet"
        :icon="allWatched ? EyeOff : Eye"
        :label="t(allWatched ? 'recordings.markUnwatched' : 'recordings.markWatched')"
        :action="() => recordings.markWatched(library.selected, !allWatched)"
      />
      <UiButton
        variant="quiet"
        :icon="FileOutput"
        :label="t('recordings.export.start')"
        :unavailable="exportable.length === 0"
        :action="() => (recordings.toExport = exportable)"
      />
      <UiButton variant="quiet" :icon="Trash2" :label="t('ui.delete')" :action="remove" />
    </template>
  </div>
</template>

<style scoped>
.bar {
  position: sticky;
  z-index: 1;
  top: calc(-1 * var(--gutter));
  gap: 0.125rem;
  min-height: 3rem;
  padding: 0.25rem 0.5rem 0.25rem 0.875rem;
  border-bottom: 1px solid var(--line);
  border-radius: var(--radius-lg) var(--radius-lg) 0 0;
  background: var(--surface);
}
.summary {
  flex: 1 1 9rem;
  margin-left: 0.625rem;
}
</style>
