<script setup lang="ts">
import { computed } from 'vue'
import type { SourceConfig } from '@shared/source'
import { call } from '../../engine/bridge'
import { useEngine } from '../../engine/store'
import { t } from '../../i18n'
import { formatPercent } from '../../i18n/numbers'
import { useNavigation } from '../../shell/navigation'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import ScanProgress from '../ScanProgress.vue'
import { useWizard } from './store'

const { source } = defineProps<{ source: SourceConfig }>()

const { topics } = useEngine()
const navigation = useNavigation()
const wizard = useWizard()
const scan = computed(() => topics.scans.find(({ sourceId }) => sourceId === source.id))
const latestFirst = computed(() => [...(scan.value?.found ?? []).entries()].reverse())

function showGuide(): void {
  wizard.close()
  navigation.go('guide')
}
</script>

<template>
  <UiDialog :title="t('tuners.progress.title', { name: source.name })" @close="wizard.close" @submit="showGuide">
    <ScanProgress v-if="scan" :scan />
    <ul v-if="latestFirst.length > 0" class="found card divided" tabindex="0" :aria-label="t('tuners.progress.found')">
      <li v-for="[index, { name, quality, channels }] in latestFirst" :key="index">
        <p>{{ channels.join(', ') }}</p>
        <p class="soft one-line">
          {{ name
          }}<template v-if="quality !== null">
            · {{ t('tuners.progress.quality', { value: formatPercent(quality) }) }}</template
          >
        </p>
      </li>
    </ul>
    <p v-if="scan?.state === 'running'" class="soft">{{ t('tuners.progress.goesOn') }}</p>
    <template #actions>
      <UiButton
        :label="t(scan?.state === 'running' ? 'tuners.progress.stop' : 'tuners.progress.again')"
        :action="
          () => (scan?.state === 'running' ? call('scan.cancel', { sourceId: source.id }) : wizard.planScan(source))
        "
      />
      <UiButton
        submit
        variant="primary"
        :unavailable="latestFirst.length === 0"
        :label="t('tuners.progress.showGuide')"
      />
    </template>
  </UiDialog>
</template>

<style scoped>
.found {
  max-height: 18rem;
  overflow-y: auto;
}
</style>
