<script setup lang="ts">
import { Lock } from '@lucide/vue'
import type { InspectorReport, PidFigures } from '@shared/contract/inspector'
import { t } from '../i18n'
import { formatNumber } from '../i18n/numbers'
import UiBadge from '../ui/UiBadge.vue'
import { formatBitRate, formatId } from './format'

const { report } = defineProps<{ report: InspectorReport }>()

function contentOf({ pid, use, language }: PidFigures): string {
  const known = report.tables.filter((table) => table.pid === pid && !['unknown', 'malformed'].includes(table.name))
  const tables = [...new Set(known.map(({ name }) => name.toUpperCase()))].join(', ')
  return tables || [t(`inspector.use.${use}`), language].filter(Boolean).join(' · ')
}

function servicesOf({ serviceIds: [first, ...others] }: PidFigures): string {
  if (first === undefined) return ''
  const name = report.serviceNames[first] ?? String(first)
  return others.length > 0 ? t('inspector.moreServices', { name, count: others.length }) : name
}

const errorsOf = (pid: PidFigures): number => pid.continuityErrors + pid.transportErrors + pid.damagedSections
const errorKinds = ({
  continuityErrors: continuity,
  transportErrors: transport,
  damagedSections: sections,
}: PidFigures): string => t('inspector.errorKinds', { continuity, transport, sections })
</script>

<template>
  <div class="card scroller" tabindex="0" role="group" :aria-label="t('inspector.pids')">
    <table class="figures">
      <thead>
        <tr>
          <th scope="col">{{ t('inspector.pid') }}</th>
          <th scope="col">{{ t('inspector.content') }}</th>
          <th scope="col">{{ t('inspector.services') }}</th>
          <th scope="col" class="number">{{ t('inspector.packets') }}</th>
          <th scope="col" class="number">{{ t('inspector.bitRate') }}</th>
          <th scope="col">{{ t('inspector.errors') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="pid in report.pids" :key="pid.pid">
          <th scope="row">{{ formatId(pid.pid, 4) }}</th>
          <td>
            <span class="cluster">
              {{ contentOf(pid) }}
              <UiBadge v-if="pid.hasPcr" :label="t('inspector.pcr')" />
              <UiBadge v-if="pid.scrambledPackets > 0" tone="warning" :icon="Lock" :label="t('inspector.scrambled')" />
            </span>
          </td>
          <td>{{ servicesOf(pid) }}</td>
          <td class="number">{{ formatNumber(pid.packets) }}</td>
          <td class="number share" :style="{ '--share': `${(100 * pid.packets) / report.packets}%` }">
            {{ formatBitRate(pid.bitRate) }}
          </td>
          <td :class="errorsOf(pid) > 0 ? 'faulty' : 'soft'">{{ errorsOf(pid) > 0 ? errorKinds(pid) : 0 }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  max-height: 26rem;
  overflow: auto;
}
table {
  width: 100%;
  border-spacing: 0;
  font-size: var(--text-sm);
  white-space: nowrap;
}
th,
td {
  padding: 0.3rem 0.75rem;
  font-weight: inherit;
  text-align: start;
}
thead th {
  position: sticky;
  top: 0;
  border-bottom: 1px solid var(--line-strong);
  background: var(--surface);
  font-weight: 560;
}
tbody tr + tr > * {
  border-top: 1px solid var(--line);
}
.cluster {
  flex-wrap: nowrap;
}
.number {
  text-align: end;
}
.share {
  background: linear-gradient(to left, var(--accent-soft) var(--share), transparent 0);
}
.faulty {
  color: var(--danger-text);
}
</style>
