<script setup lang="ts">
import { useClock } from '../time/clock'
import { formatDay } from '../time/format'
import ViewSection from '../ui/ViewSection.vue'
import type { PlannedDay } from './plan'
import ScheduleLane from './ScheduleLane.vue'

defineProps<{ plan: PlannedDay }>()
const clock = useClock()
</script>

<template>
  <ViewSection :title="formatDay(plan.day, clock.minute)">
    <div class="card divided">
      <ScheduleLane v-for="lane in plan.lanes" :key="lane.tunerId" :lane :hours="plan.hours" />
    </div>
  </ViewSection>
</template>
