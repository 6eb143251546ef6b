<script setup lang="ts">
import type { PlannedBooking } from '@shared/booking'
import { eventSpan } from '@shared/event'
import { t } from '../i18n'
import { useClock } from '../time/clock'
import { formatDayAndRange, formatDuration } from '../time/format'
import { titleOf } from '../ui/title'
import UiBadge from '../ui/UiBadge.vue'
import MarkBadge from './MarkBadge.vue'
import { markOf } from './marks'
import PlacementNotes from './PlacementNotes.vue'

defineProps<{ booking: PlannedBooking }>()
const clock = useClock()
</script>

<template>
  <div class="summary stack">
    <div class="cluster">
      <h3 class="one-line">{{ titleOf(booking) }}</h3>
      <MarkBadge :mark="markOf(booking)" />
      <UiBadge v-if="booking.priority !== 'normal'" :label="t(`bookings.priorityBadge.${booking.priority}`)" />
    </div>
    <p class="soft">{{ formatDayAndRange(eventSpan(booking), clock.minute) }} · {{ booking.channelName }}</p>
    <p v-if="booking.margins && (booking.event || booking.margins.before + booking.margins.after > 0)" class="soft">
      {{
        t('bookings.margins.summary', {
          before: formatDuration(booking.margins.before),
          after: formatDuration(booking.margins.after),
        })
      }}
    </p>
    <PlacementNotes :booking />
  </div>
</template>

<style scoped>
.summary {
  gap: 0.2rem;
}
</style>
