<script setup lang="ts">
import { computed, ref } from 'vue'
import type { PlannedBooking } from '@shared/booking'
import type { Span } from '@shared/time'
import BookingEditDialog from '../bookings/BookingEditDialog.vue'
import { MARK_LOOKS } from '../bookings/mark-looks'
import MarkBadge from '../bookings/MarkBadge.vue'
import { markOf } from '../bookings/marks'
import PlacementNotes from '../bookings/PlacementNotes.vue'
import { useChannels } from '../channels/store'
import { t } from '../i18n'
import { formatTimeRange } from '../time/format'
import { placeWithin } from '../time/spans'
import { titleOf } from '../ui/title'

const { booking } = defineProps<{ booking: PlannedBooking; hours: Span }>()
const channels = useChannels()
const editing = ref(false)
const mark = computed(() => markOf(booking))
const windowText = computed(() => t('schedule.withMargins', { time: formatTimeRange(booking.placement.window) }))
</script>

<template>
  <li>
    <div>
      <div class="cluster">
        <button type="button" class="one-line" :title="t('bookings.edit')" @click="editing = true">
          {{ titleOf(booking) }}
        </button>
        <MarkBadge v-if="mark !== 'booked' && mark !== 'series'" :mark />
      </div>
      <p class="soft">
        {{ formatTimeRange(booking.placement.programme) }} · {{ channels.nameOf(booking.placement.channelId) }}
      </p>
      <PlacementNotes :booking />
    </div>
    <div class="track" role="img" :aria-label="windowText" :title="windowText" :data-tone="MARK_LOOKS[mark].tone">
      <span class="window" :style="placeWithin(hours, booking.placement.window)" />
      <span :style="placeWithin(hours, booking.placement.programme)" />
    </div>
    <BookingEditDialog v-if="editing" :booking @close="editing = false" />
  </li>
</template>

<style scoped>
button {
  border-radius: 4px;
  font-weight: 580;
}
button:hover {
  text-decoration: underline;
}
.track {
  position: relative;
  height: 1.25rem;
  border-radius: 5px;
  background: var(--canvas);
}
.track span {
  position: absolute;
  min-width: 3px;
  height: 100%;
  border-radius: 4px;
  background: var(--tone-text);
}
[data-tone='warning'] span {
  background: var(--warning);
}
.window {
  opacity: 0.3;
}
</style>
