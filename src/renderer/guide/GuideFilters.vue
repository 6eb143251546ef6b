<script setup lang="ts">
import { GENRES } from '@shared/event'
import ChannelFilters from '../channels/ChannelFilters.vue'
import { t } from '../i18n'
import { useGuide } from './store'

const guide = useGuide()
</script>

<template>
  <ChannelFilters />
  <div>
    <select v-model="guide.genre" :aria-label="t('guide.genreFilter')">
      <option :value="null">{{ t('guide.allGenres') }}</option>
      <option v-for="genre in GENRES" :key="genre" :value="genre">{{ t(`guide.genre.${genre}`) }}</option>
    </select>
  </div>
</template>

<style scoped>
div > select:only-child {
  width: 8.25rem;
  border-color: var(--line-strong);
  font-size: var(--text-sm);
  font-weight: 560;
  text-overflow: ellipsis;
}
</style>
