<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Recording } from '@shared/recording'
import type { Span } from '@shared/time'
import { t } from '../i18n'
import { barParts } from '../recordings/bar-parts'
import { placeWithin } from '../time/spans'

const props = defineProps<{
  range: Span
  position: number
  recording?: Recording
  describe: (position: number) => string
}>()
const emit = defineEmits<{ seek: [position: number] }>()

/** Where the thumb is while it is held. */
const held = ref<number | null>(null)
const shown = computed(() => Math.max(props.range.from, Math.min(held.value ?? props.position, props.range.to)))
const span = computed(() => ({ from: props.range.from, to: Math.max(props.range.to, props.range.from + 1) }))
const parts = computed(() =>
  props.recording?.programme.length
    ? barParts({ ...props.recording, duration: span.value.to })
    : [{ kind: 'programme' as const, ...span.value }],
)
const kind = computed(() => parts.value.findLast(({ from, to }) => from <= shown.value && shown.value < to)?.kind)
const text = computed(() => {
  const time = props.describe(shown.value)
  return kind.value && kind.value !== 'programme' ? `${time} · ${t(`recordings.bar.${kind.value}`)}` : time
})

function release(): void {
  if (held.value !== null) emit('seek', held.value)
  held.value = null
}
</script>

<template>
  <div class="timeline">
    <span class="now figures">{{ text }}</span>
    <div class="track">
      <div class="parts">
        <span v-for="(part, index) in parts" :key="index" :class="part.kind" :style="placeWithin(span, part)" />
        <span class="ahead" :style="placeWithin(span, { from: shown, to: span.to })" />
      </div>
      <input
        type="range"
        step="any"
        :min="span.from"
        :max="span.to"
        :value="shown"
        :aria-label="t('player.position')"
        :aria-valuetext="text"
        @input="held = ($event.target as HTMLInputElement).valueAsNumber"
        @change="release"
      />
    </div>
    <span class="figures">{{ describe(range.to) }}</span>
  </div>
</template>

<style scoped>
.timeline {
  display: grid;
  grid-template-columns: 1fr auto;
  font-size: var(--text-sm);
}
.track {
  position: relative;
  display: flex;
  grid-area: 2 / 1 / 3 / 3;
  align-items: center;
}
.parts {
  position: absolute;
  right: 0.4375rem;
  left: 0.4375rem;
  height: 0.375rem;
  overflow: hidden;
  border-radius: 1rem;
}
.parts span {
  position: absolute;
  height: 100%;
}
.programme {
  background: #8f8aff;
}
.margin {
  background: #9aa0b4;
}
.break {
  background: repeating-linear-gradient(135deg, #c9cddb 0 2px, #20232e 2px 5px);
}
.gap {
  min-width: 3px;
  background: #ff4d67;
}
.ahead {
  background: rgb(0 0 0 / 42%);
}
.track input[type='range'] {
  position: relative;
  height: 1.5rem;
  margin: 0;
  padding: 0;
  border: 0;
  background: none;
  appearance: none;
  cursor: pointer;
}
input::-webkit-slider-thumb {
  width: 0.875rem;
  height: 0.875rem;
  border-radius: 50%;
  background: #fff;
  appearance: none;
}
</style>
