<script setup lang="ts">
import { ScanSearch } from '@lucide/vue'
import { computedAsync } from '@vueuse/core'
import { computed, ref } from 'vue'
import type { InspectorTarget } from '@shared/contract/inspector'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import EmptyState from '../ui/EmptyState.vue'
import ViewFrame from '../ui/ViewFrame.vue'
import MultiplexReport from './MultiplexReport.vue'

const { topics } = useEngine()

const listed = computedAsync(async () => {
  // The list follows the channels.
  void topics.channels
  const { id, kind } = topics.workspace
  return { workspaceId: id, isCapture: kind === 'capture', targets: await call('inspector.targets', {}) }
}, null)
const targets = computed(() => (listed.value?.workspaceId === topics.workspace.id ? listed.value.targets : null))

const chosenId = ref<string>()
const targetId = computed({
  get: () => (targets.value?.find(({ id }) => id === chosenId.value) ?? targets.value?.[0])?.id,
  set: (id) => (chosenId.value = id),
})

function nameOf({ name, channelNames }: InspectorTarget): string {
  return channelNames.length > 0 ? t('inspector.targetName', { name, channels: channelNames.join(', ') }) : name
}
</script>

<template>
  <ViewFrame :title="t('inspector.title')">
    <template v-if="targetId && !listed?.isCapture" #tools>
      <select v-model="targetId" :aria-label="t('inspector.multiplex')">
        <option v-for="target in targets" :key="target.id" :value="target.id">{{ nameOf(target) }}</option>
      </select>
    </template>
    <MultiplexReport v-if="listed && targetId" :key="targetId" :target-id :is-capture="listed.isCapture" />
    <EmptyState v-else-if="targets" :icon="ScanSearch" :title="t('inspector.none')" :text="t('inspector.noneText')" />
  </ViewFrame>
</template>

<style scoped>
select {
  width: min(24rem, 100%);
  font-size: var(--text-sm);
  text-overflow: ellipsis;
}
</style>
