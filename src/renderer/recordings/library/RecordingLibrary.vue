<script setup lang="ts">
import { SearchX } from '@lucide/vue'
import { t } from '../../i18n'
import EmptyState from '../../ui/EmptyState.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import LibraryRows from './LibraryRows.vue'
import SelectionBar from './SelectionBar.vue'
import { SORT_ORDERS, WATCH_FILTERS } from './shelves'
import { useLibrary } from './store'

const library = useLibrary()
</script>

<template>
  <div class="cluster">
    <input
      v-model="library.query"
      class="search"
      type="search"
      :aria-label="t('recordings.library.search')"
      :placeholder="t('recordings.library.search')"
    />
    <div>
      <select v-model="library.filter" :aria-label="t('recordings.library.show')">
        <option v-for="value in WATCH_FILTERS" :key="value" :value>
          {{ t(`recordings.library.filter.${value}`) }}
        </option>
      </select>
    </div>
    <div>
      <select v-model="library.order" :aria-label="t('recordings.library.sort')">
        <option v-for="value in SORT_ORDERS" :key="value" :value>{{ t(`recordings.library.order.${value}`) }}</option>
      </select>
    </div>
    <UiSwitch v-model="library.grouped" :label="t('recordings.library.group')" />
  </div>
  <div v-if="library.found.length > 0" class="card">
    <SelectionBar />
    <LibraryRows />
  </div>
  <EmptyState
    v-else
    class="card"
    :icon="SearchX"
    :title="t('recordings.library.noMatch.title')"
    :text="t('recordings.library.noMatch.text')"
  />
</template>

<style scoped>
.search {
  flex: 1 1 9rem;
}
</style>
