<script setup lang="ts">
import { CircleDot } from '@lucide/vue'
import { computed } from 'vue'
import { serviceKey } from '@shared/service'
import { HOUR } from '@shared/time'
import { useBookings } from '../bookings/store'
import { nowAndNext } from '../channels/now-next'
import { useEvents } from '../db/use-events'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { useClock } from '../time/clock'
import { formatTime } from '../time/format'
import { useWizard } from '../tuners/wizard/store'
import { titleOf } from '../ui/title'
import UiButton from '../ui/UiButton.vue'
import { useNavigation } from './navigation'
import WindowBar from './WindowBar.vue'

/** The service id of the demo's channel of two-minute programmes, whose number the user may change. */
const TWO_MINUTES = 101

const { topics } = useEngine()
const bookings = useBookings()
const clock = useClock()
const navigation = useNavigation()
const wizard = useWizard()

const channel = computed(() => topics.channels.find(({ service }) => service.serviceId === TWO_MINUTES))
const loaded = useEvents(
  () => (channel.value ? [serviceKey(channel.value.service)] : []),
  () => ({ from: clock.minute, to: clock.minute + HOUR }),
)
const next = computed(() => nowAndNext([...loaded.value.byService.values()].flat(), clock.now).next)
const booked = computed(() =>
  topics.bookings.find(({ channelId, placement }) => channelId === channel.value?.id && placement.tunerId !== null),
)

const text = computed(() => {
  if (booked.value) {
    const words = { title: titleOf(booked.value), time: formatTime(booked.value.start) }
    return t(booked.value.activity === 'recording' ? 'shell.demo.recording' : 'shell.demo.booked', words)
  }
  return channel.value && next.value
    ? t('shell.demo.invitation', { channel: channel.value.name })
    : t('shell.demo.invented')
})

async function recordNext(): Promise<void> {
  if (channel.value && next.value) await bookings.toggle(channel.value, next.value)
}
</script>

<template>
  <WindowBar tone="accent" role="region" :aria-label="t('shell.demo.label')" :tag="t('shell.demo.label')" :text>
    <UiButton
      v-if="!booked && next"
      variant="primary"
      :icon="CircleDot"
      :label="t('shell.demo.record')"
      :action="recordNext"
    />
    <UiButton
      v-else-if="booked && navigation.current !== 'recordings'"
      variant="primary"
      :label="t('shell.demo.follow')"
      @click="navigation.go('recordings')"
    />
    <UiButton :label="t('shell.demo.addTuner')" @click="wizard.findTuner" />
  </WindowBar>
</template>
