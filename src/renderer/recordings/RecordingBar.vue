<script setup lang="ts">
import { computed } from 'vue'
import type { Recording } from '@shared/recording'
import { t } from '../i18n'
import { formatOffset } from '../time/format'
import { placeWithin } from '../time/spans'
import { barParts, type BarPart } from './bar-parts'

const { recording } = defineProps<{ recording: Recording }>()

const parts = computed(() => barParts(recording))
const kinds = computed(() => new Set(parts.value.map(({ kind }) => kind)))

function describe({ kind, from, to }: BarPart): string {
  return t('recordings.bar.part', { kind: t(`recordings.bar.${kind}`), from: formatOffset(from), to: formatOffset(to) })
}
</script>

<template>
  <div class="stack tight" :class="recording.status" role="img" :aria-label="parts.map(describe).join(', ')">
    <div class="bar">
      <span
        v-for="(part, index) in parts"
        :key="index"
        :class="part.kind"
        :title="describe(part)"
        :style="placeWithin({ from: 0, to: recording.duration }, part)"
      />
    </div>
    <div class="legend cluster">
      <span v-for="kind in kinds" :key="kind"><i :class="kind" />{{ t(`recordings.bar.${kind}`) }}</span>
    </div>
  </div>
</template>

<style scoped>
.bar {
  position: relative;
  height: 0.625rem;
  overflow: hidden;
  border-radius: 1rem;
  background: var(--line-strong);
}
.bar span {
  position: absolute;
  min-width: 3px;
  height: 100%;
}
.legend {
  gap: 0.875rem;
  color: var(--text-soft);
  font-size: var(--text-xs);
}
i {
  display: inline-block;
  width: 0.625rem;
  height: 0.625rem;
  margin-right: 0.3rem;
  border-radius: 3px;
}
.margin {
  background: var(--line-strong);
}
.programme {
  background: var(--accent);
}
.partial .programme {
  background: var(--warning);
}
.failed .programme {
  background: var(--line-control);
}
.break {
  background: repeating-linear-gradient(135deg, var(--line-control) 0 2px, var(--surface) 2px 5px);
}
.gap {
  background: var(--record);
}
</style>
