<script setup lang="ts">
import { computed } from 'vue'
import type { BookingResult } from '@shared/contract/schedule'
import { t } from '../i18n'
import { titleOf } from '../ui/title'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'
import { useTask } from '../ui/use-task'
import BookingSummary from './BookingSummary.vue'
import { useBookings } from './store'

const { result } = defineProps<{ result: BookingResult }>()
const bookings = useBookings()
const task = useTask()

const booking = computed(() => result.booking)
const canRaise = computed(() => booking.value.placement.outcome !== 'whole' && booking.value.priority !== 'high')

function close(): void {
  bookings.outcome = null
}

const raise = (): Promise<void> => task.run(() => bookings.update({ id: booking.value.id, priority: 'high' }))
const cancel = (): Promise<void> => task.run(() => bookings.cancel(booking.value).then(close))
</script>

<template>
  <UiDialog
    :title="t(`bookings.outcome.${booking.placement.outcome}`, { title: titleOf(booking) })"
    :error="task.error"
    @close="close"
  >
    <BookingSummary class="card padded" :booking />
    <template v-if="result.affected.length > 0">
      <p class="label">{{ t('bookings.outcome.affected') }}</p>
      <ul class="card divided">
        <li v-for="other in result.affected" :key="other.id"><BookingSummary :booking="other" /></li>
      </ul>
    </template>
    <template #actions>
      <UiButton :label="t('bookings.outcome.keep')" @click="close" />
      <UiButton :label="t('bookings.cancel')" :action="cancel" />
      <UiButton v-if="canRaise" variant="primary" :label="t('bookings.outcome.raise')" :action="raise" />
    </template>
  </UiDialog>
</template>
