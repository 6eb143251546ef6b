<script setup lang="ts">
import { Radar } from '@lucide/vue'
import { computed } from 'vue'
import type { SourceConfig } from '@shared/source'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { useConfirmation } from '../ui/confirmation'
import UiButton from '../ui/UiButton.vue'
import ScanProgress from './ScanProgress.vue'
import SourceSummary from './SourceSummary.vue'
import TunerGrid from './TunerGrid.vue'
import { useWizard } from './wizard/store'

const { source } = defineProps<{ source: SourceConfig }>()

const { topics } = useEngine()
const confirmation = useConfirmation()
const wizard = useWizard()
const scan = computed(() => topics.scans.find(({ sourceId }) => sourceId === source.id))
const tuners = computed(() => topics.tuners.filter(({ id, number }) => id === `${source.id}#${number}`))

async function remove(): Promise<void> {
  const confirmed = await confirmation.ask({
    title: t('tuners.removeQuestion.title', { name: source.name }),
    body: t('tuners.removeQuestion.body'),
    confirmLabel: t('tuners.remove'),
  })
  if (confirmed) await call('sources.remove', { id: source.id })
}
</script>

<template>
  <section class="stack" :aria-label="source.name">
    <div class="cluster">
      <SourceSummary :source />
      <UiButton
        v-if="scan?.state === 'running'"
        :label="t('tuners.progress.stop')"
        :action="() => call('scan.cancel', { sourceId: source.id })"
      />
      <UiButton v-else :icon="Radar" :label="t('tuners.scan')" @click="wizard.planScan(source)" />
      <UiButton :label="t('tuners.remove')" :action="remove" />
    </div>
    <ScanProgress v-if="scan" class="card padded" :scan />
    <TunerGrid :tuners />
  </section>
</template>
