<script setup lang="ts">
import { useClock } from '../../time/clock'
import { useGuide } from '../store'
import { xOf } from './geometry'

const clock = useClock()
const guide = useGuide()
</script>

<template>
  <div class="line" :style="{ left: `calc(var(--column) + ${xOf(guide.timeline, clock.now)}px)` }" />
</template>

<style scoped>
.line {
  position: absolute;
  z-index: 1;
  top: 0;
  bottom: 0;
  width: 2px;
  margin-left: -1px;
  background: var(--record);
  opacity: 0.6;
  pointer-events: none;
}
</style>
