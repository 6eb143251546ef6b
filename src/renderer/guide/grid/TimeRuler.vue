<script setup lang="ts">
import type { Span } from '@shared/time'
import { useClock } from '../../time/clock'
import { formatDay, formatTime } from '../../time/format'
import { minuteOfDay } from '../../time/local-days'
import { useGuide } from '../store'
import { ticksIn, xOf } from './geometry'

defineProps<{ drawn: Span }>()

const NOW_LABEL_PIXELS = 64

const clock = useClock()
const guide = useGuide()

const leftOf = (instant: number): string => `calc(var(--column) + ${xOf(guide.timeline, instant)}px)`

function underNowLabel(tick: number): boolean {
  const distance = xOf(guide.timeline, clock.now) - xOf(guide.timeline, tick)
  return distance > -NOW_LABEL_PIXELS / 2 && distance < NOW_LABEL_PIXELS + 16
}
</script>

<template>
  <div class="ruler figures" aria-hidden="true">
    <div class="corner one-line">{{ formatDay(guide.shownDay, clock.minute) }}</div>
    <div v-for="tick in ticksIn(guide.timeline, drawn)" :key="tick" class="tick" :style="{ left: leftOf(tick) }">
      <template v-if="!underNowLabel(tick)">
        <strong v-if="minuteOfDay(tick) === 0">{{ formatDay(tick, clock.minute) }}</strong>
        <template v-else>{{ formatTime(tick) }}</template>
      </template>
    </div>
    <div class="now" :style="{ left: leftOf(clock.now) }">{{ formatTime(clock.now) }}</div>
  </div>
</template>

<style scoped>
.ruler {
  position: sticky;
  z-index: 3;
  top: 0;
  height: var(--ruler);
  overflow: clip;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
  color: var(--text-soft);
  font-size: var(--text-xs);
  font-weight: 520;
  line-height: var(--ruler);
  white-space: nowrap;
}
.corner {
  position: sticky;
  z-index: 1;
  left: 0;
  width: var(--column);
  height: 100%;
  padding: 0 0.25rem 0 0.875rem;
  border-right: 1px solid var(--line);
  background: var(--surface);
}
.corner,
strong {
  color: var(--text);
  font-weight: 620;
}
.tick {
  position: absolute;
  top: 0;
  height: 100%;
  padding-left: 0.5rem;
  background: linear-gradient(var(--line-strong) 0 0) 0 100% / 1px 45% no-repeat;
}
.now {
  position: absolute;
  top: 50%;
  padding: 0 0.45rem;
  border-radius: 1rem;
  background: var(--record);
  color: var(--on-solid);
  font-weight: 620;
  line-height: 1.25rem;
  translate: -50% -50%;
}
</style>
