<script setup lang="ts">
import type { PlannedBooking } from '@shared/booking'
import { t } from '../i18n'
import { say } from '../i18n/say'
import UiNote from '../ui/UiNote.vue'
import { MARK_LOOKS } from './mark-looks'

defineProps<{ booking: PlannedBooking }>()
</script>

<template>
  <UiNote
    v-if="booking.placement.outcome !== 'whole' && booking.placement.reason"
    :tone="MARK_LOOKS[booking.placement.outcome].tone"
    :text="say(booking.placement.reason)"
  />
  <UiNote v-if="booking.vanished" tone="warning" :text="t('bookings.vanished')" />
</template>
