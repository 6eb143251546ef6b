<script setup lang="ts">
import { SlidersHorizontal, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { PlannedBooking } from '@shared/booking'
import { t } from '../i18n'
import { titleOf } from '../ui/title'
import UiButton from '../ui/UiButton.vue'
import BookingEditDialog from './BookingEditDialog.vue'
import BookingSummary from './BookingSummary.vue'
import { useBookings } from './store'

const { booking } = defineProps<{ booking: PlannedBooking }>()
const bookings = useBookings()
const editing = ref(false)
const outcome = computed(() => booking.placement.outcome)
</script>

<template>
  <article class="cluster" :aria-label="titleOf(booking)">
    <BookingSummary class="grow" :booking />
    <UiButton
      v-if="outcome === 'skipped'"
      :label="t('bookings.recordAnyway')"
      :action="() => bookings.recordAnyway(booking)"
    />
    <div v-else class="cluster">
      <UiButton
        v-if="outcome === 'conflict' && booking.priority !== 'high'"
        :label="t('bookings.outcome.raise')"
        :action="() => bookings.update({ id: booking.id, priority: 'high' })"
      />
      <UiButton
        variant="quiet"
        icon-only
        :icon="SlidersHorizontal"
        :label="t('bookings.edit')"
        @click="editing = true"
      />
      <UiButton
        variant="quiet"
        icon-only
        :icon="X"
        :label="t(booking.ruleId === null ? 'bookings.cancel' : 'bookings.skip')"
        :action="() => bookings.cancel(booking)"
      />
    </div>
    <BookingEditDialog v-if="editing" :booking @close="editing = false" />
  </article>
</template>
