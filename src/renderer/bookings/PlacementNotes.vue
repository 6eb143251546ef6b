<script setup lang="ts">
import { computed } from 'vue'
import type { PlannedBooking } from '@shared/booking'
import { useChannels } from '../channels/store'
import { t } from '../i18n'
import { say } from '../i18n/say'
import { useClock } from '../time/clock'
import { formatDayAndRange } from '../time/format'
import UiNote from '../ui/UiNote.vue'
import { MARK_LOOKS } from './mark-looks'

const { booking } = defineProps<{ booking: PlannedBooking }>()
const channels = useChannels()
const clock = useClock()

const note = computed(() => {
  const { outcome, reason, channelId, programme } = booking.placement
  if (outcome === 'whole') return null
  const sentences = reason ? [say(reason)] : []
  if (outcome === 'moved') {
    const time = formatDayAndRange(programme, clock.minute)
    sentences.push(t('bookings.movedTo', { channel: channels.nameOf(channelId), time }))
  }
  return { tone: MARK_LOOKS[outcome].tone, text: sentences.join(' ') }
})
</script>

<template>
  <UiNote v-if="note" v-bind="note" />
  <UiNote v-if="booking.vanished" tone="warning" :text="t('bookings.vanished')" />
</template>
