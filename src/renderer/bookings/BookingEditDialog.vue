<script setup lang="ts">
import { reactive } from 'vue'
import type { PlannedBooking } from '@shared/booking'
import { t } from '../i18n'
import FormDialog from '../ui/FormDialog.vue'
import { titleOf } from '../ui/title'
import BookingOptions from './BookingOptions.vue'
import { useBookings } from './store'

const { booking } = defineProps<{ booking: PlannedBooking }>()
const bookings = useBookings()
const draft = reactive({ id: booking.id, priority: booking.priority, margins: booking.margins })
</script>

<template>
  <FormDialog :title="titleOf(booking)" :submit-label="t('ui.save')" :action="() => bookings.update(draft)">
    <BookingOptions v-model:priority="draft.priority" v-model:margins="draft.margins" />
  </FormDialog>
</template>
