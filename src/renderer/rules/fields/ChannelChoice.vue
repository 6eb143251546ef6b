<script setup lang="ts">
import { computed, ref } from 'vue'
import { findChannels } from '../../channels/find'
import { useChannels } from '../../channels/store'
import { useEngine } from '../../engine/store'
import { t } from '../../i18n'
import UiButton from '../../ui/UiButton.vue'

const MOST_LISTED = 60

const chosen = defineModel<string[]>({ required: true })
const { topics } = useEngine()
const channels = useChannels()
const query = ref('')
const found = computed(() => findChannels(topics.channels, query.value))
</script>

<template>
  <fieldset class="stack tight">
    <legend class="label">{{ t('rules.field.channels') }}</legend>
    <div class="cluster">
      <p class="grow soft">{{ chosen.map(channels.nameOf).join(', ') || t('rules.field.anyChannel') }}</p>
      <UiButton v-if="chosen.length > 0" :label="t('rules.field.anyChannel')" @click="chosen = []" />
    </div>
    <input
      v-model="query"
      type="search"
      :aria-label="t('channels.find')"
      :placeholder="t('channels.find')"
      @keydown.enter.prevent
    />
    <div class="choices">
      <label v-for="{ id, name } in found.slice(0, MOST_LISTED)" :key="id">
        <input v-model="chosen" type="checkbox" :value="id" /><span class="one-line">{{ name }}</span>
      </label>
    </div>
    <p v-if="found.length > MOST_LISTED" class="soft">
      {{ t('rules.field.moreChannels', { count: found.length - MOST_LISTED }) }}
    </p>
  </fieldset>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(9rem, 1fr));
  max-height: 8.5rem;
  overflow-y: auto;
}
label {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  padding: 0.25rem;
  font-size: var(--text-sm);
}
</style>
