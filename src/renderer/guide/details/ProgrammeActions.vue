<script setup lang="ts">
import { CircleDot, Repeat, Square, X } from '@lucide/vue'
import { computed } from 'vue'
import type { Channel } from '@shared/channel'
import { eventSpan, type TimedEvent } from '@shared/event'
import MarkBadge from '../../bookings/MarkBadge.vue'
import PlacementNotes from '../../bookings/PlacementNotes.vue'
import { useBookings } from '../../bookings/store'
import { useEngine } from '../../engine/store'
import { t } from '../../i18n'
import WatchButton from '../../player/WatchButton.vue'
import RemindButton from '../../reminders/RemindButton.vue'
import { useClock } from '../../time/clock'
import UiButton from '../../ui/UiButton.vue'
import UiNote from '../../ui/UiNote.vue'

const { channel, event } = defineProps<{ channel: Channel; event: TimedEvent }>()
const { topics } = useEngine()
const bookings = useBookings()
const clock = useClock()

const isOn = computed(() => event.start <= clock.now && clock.now < eventSpan(event).to)
const inCapture = computed(() => topics.workspace.kind === 'capture')
const found = computed(() => bookings.index.find(channel.id, event))
const tooLate = computed(() => !found.value && bookings.hasEnded(event))

// One button for all, so that it keeps the focus when the booking changes.
const mainButton = computed(() => {
  if (!found.value) return { label: t('bookings.record'), icon: CircleDot, variant: 'record' as const }
  if (found.value.mark === 'skipped') return { label: t('bookings.recordAnyway'), icon: CircleDot }
  if (found.value.booking.activity === 'recording') return { label: t('bookings.stop'), icon: Square }
  return { label: t('bookings.cancel'), icon: X }
})
</script>

<template>
  <div class="cluster">
    <WatchButton
      v-if="isOn && !channel.guideOnly"
      variant="primary"
      :subject="{ kind: 'channel', id: channel.id }"
      :verb="channel.kind === 'radio' ? 'listen' : 'watch'"
    />
    <UiButton
      v-if="!tooLate && !channel.guideOnly"
      v-bind="mainButton"
      :action="() => bookings.toggle(channel, event)"
    />
    <UiButton
      v-if="!inCapture && !event.sharedFrom && !found?.booking.ruleId"
      :icon="Repeat"
      :label="t('bookings.recordSeries')"
      :action="() => bookings.recordSeries(channel, event)"
    />
    <RemindButton :channel :event />
  </div>
  <div v-if="found" class="stack tight">
    <div><MarkBadge :mark="found.mark" /></div>
    <PlacementNotes :booking="found.booking" />
  </div>
  <UiNote v-if="tooLate" :text="t('guide.details.ended')" />
  <UiNote v-if="inCapture" :text="t(channel.guideOnly ? 'guide.details.guideOnly' : 'guide.details.fromCapture')" />
  <UiNote v-if="channel.scrambled || event.scrambled" tone="warning" :text="t('guide.details.scrambledNote')" />
</template>
