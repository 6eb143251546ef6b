<script setup lang="ts">
import { useDocumentVisibility, useTimeoutPoll } from '@vueuse/core'
import { computed, onUnmounted, shallowRef } from 'vue'
import type { InspectorReport, TableGroup } from '@shared/contract/inspector'
import { SECOND } from '@shared/time'
import { call } from '../engine/bridge'
import { errorText } from '../engine/error-text'
import { t } from '../i18n'
import { formatNumber } from '../i18n/numbers'
import { say } from '../i18n/say'
import UiNote from '../ui/UiNote.vue'
import ViewSection from '../ui/ViewSection.vue'
import { formatBitRate, formatId, formatSeconds, hex, standardName } from './format'
import PidTable from './PidTable.vue'
import TableSections from './TableSections.vue'
import TreeBranch from './TreeBranch.vue'

const { targetId, isCapture } = defineProps<{ targetId: string; isCapture: boolean }>()

const report = shallowRef<InspectorReport | null>(null)
const failure = shallowRef<string | null>(null)
const visibility = useDocumentVisibility()

async function read(): Promise<void> {
  // A window that nobody sees lets its tuner go.
  if (visibility.value === 'hidden' && !isCapture) return
  try {
    report.value = await call('inspector.report', { targetId })
    failure.value = null
  } catch (error) {
    failure.value = errorText(error)
  }
}

useTimeoutPoll(read, SECOND, { immediateCallback: true })
// If this is lost, the engine lets go by itself a little later.
onUnmounted(() => call('inspector.leave', { targetId }).catch(() => undefined))

const problem = computed(() => failure.value ?? (report.value?.problem ? say(report.value.problem) : null))
const totals = computed(() => {
  if (!report.value) return []
  const { standard, bitRate, seconds, packets, ...counts } = report.value
  return [
    { name: t('inspector.standard.label'), text: standardName(standard), faulty: false },
    { name: t('inspector.bitRate'), text: formatBitRate(bitRate), faulty: false },
    { name: t('inspector.length'), text: formatSeconds(seconds), faulty: false },
    { name: t('inspector.packets'), text: formatNumber(packets), faulty: false },
    ...(['continuityErrors', 'transportErrors', 'damagedSections'] as const).map((name) => ({
      name: t(`inspector.${name}`),
      text: formatNumber(counts[name]),
      faulty: counts[name] > 0,
    })),
  ]
})

function describe({ pid, tableId, sections }: TableGroup): string {
  const place = pid === null ? [] : [t('inspector.onPid', { pid: formatId(pid, 4) })]
  return [...place, t('inspector.tableId', { id: hex(tableId, 2) }), t('inspector.sections', { count: sections })].join(
    ' · ',
  )
}
</script>

<template>
  <UiNote v-if="problem" role="alert" tone="warning" :text="problem" />
  <UiNote v-else-if="!report || report.state === 'waiting'" role="status" :text="t('inspector.waiting')" />
  <UiNote v-else-if="isCapture && report.state === 'reading'" role="status" :text="t('inspector.readingCapture')" />
  <template v-if="report && (report.packets > 0 || report.tables.length > 0)">
    <dl class="card padded totals">
      <div v-for="{ name, text, faulty } in totals" :key="name">
        <dt class="soft">{{ name }}</dt>
        <dd class="figures" :class="{ faulty }">{{ text }}</dd>
      </div>
    </dl>
    <ViewSection v-if="report.pids.length > 0" :title="t('inspector.pids')" :count="report.pids.length">
      <PidTable :report />
    </ViewSection>
    <ViewSection v-if="report.tables.length > 0" :title="t('inspector.tables')" :count="report.tables.length">
      <ul class="card padded tree">
        <TreeBranch
          v-for="table in report.tables"
          :key="table.key"
          :label="table.name.toUpperCase()"
          :note="describe(table)"
        >
          <TableSections :target-id :table />
        </TreeBranch>
      </ul>
    </ViewSection>
  </template>
</template>

<style scoped>
.totals {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0.75rem 1.5rem;
}
dd {
  font-size: var(--text-lg);
  font-weight: 560;
}
.faulty {
  color: var(--danger-text);
}
.tree {
  font-size: var(--text-sm);
}
</style>
