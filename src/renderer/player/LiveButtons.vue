<script setup lang="ts">
import { ChevronDown, ChevronUp, CircleDot, Square } from '@lucide/vue'
import { computed } from 'vue'
import type { Channel } from '@shared/channel'
import { useBookings } from '../bookings/store'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import UiButton from '../ui/UiButton.vue'
import { useToasts } from '../ui/toasts'
import { useKeys } from './use-keys'

const { channel } = defineProps<{ channel: Channel }>()
const emit = defineEmits<{ zap: [by: 1 | -1] }>()

const { topics } = useEngine()
const bookings = useBookings()
const toasts = useToasts()
const running = computed(() =>
  topics.bookings.find((booking) => booking.activity === 'recording' && booking.placement.channelId === channel.id),
)
const record = (): Promise<void> => (running.value ? bookings.cancel(running.value) : bookings.recordNow(channel))

useKeys({ r: () => toasts.attempt(record) })
</script>

<template>
  <UiButton variant="quiet" icon-only :icon="ChevronDown" :label="t('player.channelDown')" @click="emit('zap', -1)" />
  <UiButton variant="quiet" icon-only :icon="ChevronUp" :label="t('player.channelUp')" @click="emit('zap', 1)" />
  <UiButton
    :variant="running ? 'record' : 'quiet'"
    :icon="running ? Square : CircleDot"
    :label="t(running ? 'bookings.stop' : 'bookings.record')"
    :action="record"
  />
</template>
