<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import { t } from '../../i18n'
import { formatBytes, formatNumber } from '../../i18n/numbers'
import UiBadge from '../../ui/UiBadge.vue'
import RecordingPoster from '../frames/RecordingPoster.vue'
import { isWatched, seriesTitle, totalSize, type Series } from './shelves'

const { series } = defineProps<{ series: Series; open: boolean }>()
const emit = defineEmits<{ toggle: [] }>()

const unwatched = computed(() => series.episodes.filter((episode) => !isWatched(episode) && episode.size > 0).length)
const facts = computed(() => {
  const { episodes } = series
  const use = { count: episodes.length, number: formatNumber(episodes.length), size: formatBytes(totalSize(episodes)) }
  const channels = [...new Set(episodes.map(({ channel }) => channel.name))].filter(Boolean).join(', ')
  return [t('recordings.library.diskUse', use), channels].filter(Boolean).join(' · ')
})
</script>

<template>
  <h3>
    <button type="button" :aria-expanded="open" @click="emit('toggle')">
      <RecordingPoster class="pile" :recording="series.episodes.find(({ size }) => size > 0) ?? series.episodes[0]!" />
      <span class="stack tight">
        <span class="cluster">
          <span class="one-line">{{ seriesTitle(series) }}</span>
          <UiBadge
            v-if="unwatched > 0"
            tone="accent"
            :label="t('recordings.library.unwatched', { count: unwatched })"
          />
        </span>
        <span class="soft one-line">{{ facts }}</span>
      </span>
      <component :is="open ? ChevronDown : ChevronRight" />
    </button>
  </h3>
</template>

<style scoped>
button {
  display: grid;
  grid-template-columns: min(8rem, 25%) minmax(0, 1fr) auto;
  align-items: center;
  gap: 0.875rem;
  width: 100%;
  border-radius: var(--radius);
  text-align: left;
}
.pile {
  box-shadow:
    0 -6px 0 -3px var(--line-control),
    0 -12px 0 -6px var(--line-strong);
}
.soft {
  font-weight: 400;
}
</style>
