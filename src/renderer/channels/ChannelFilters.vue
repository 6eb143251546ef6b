<script setup lang="ts">
import { Lock, LockOpen } from '@lucide/vue'
import { computed } from 'vue'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import UiButton from '../ui/UiButton.vue'
import { GROUPS } from './filter'
import { useChannels } from './store'

const { topics } = useEngine()
const channels = useChannels()
const offersScrambled = computed(
  () => channels.filter.withoutScrambled || [...channels.byId.values()].some(({ scrambled }) => scrambled),
)
</script>

<template>
  <div class="filters">
    <select v-model="channels.filter.group" :aria-label="t('channels.filter.label')">
      <option v-for="group in GROUPS" :key="group" :value="group">{{ t(`channels.filter.${group}`) }}</option>
      <optgroup v-if="topics.channelGroups.length > 0" :label="t('channels.filter.bouquets')">
        <option v-for="{ id, name } in topics.channelGroups" :key="id" :value="id">{{ name }}</option>
      </optgroup>
    </select>
    <UiButton
      v-if="offersScrambled"
      icon-only
      :variant="channels.filter.withoutScrambled ? 'primary' : 'quiet'"
      :icon="channels.filter.withoutScrambled ? LockOpen : Lock"
      :label="t('channels.filter.withoutScrambled')"
      :aria-pressed="channels.filter.withoutScrambled"
      @click="channels.filter.withoutScrambled = !channels.filter.withoutScrambled"
    />
  </div>
</template>

<style scoped>
.filters {
  display: flex;
  gap: 0.125rem;
}
.filters select {
  width: 8.25rem;
  border-color: var(--line-strong);
  font-size: var(--text-sm);
  font-weight: 560;
}
</style>
