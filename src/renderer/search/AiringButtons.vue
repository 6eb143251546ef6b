<script setup lang="ts">
import { CircleDot, X } from '@lucide/vue'
import { computed } from 'vue'
import type { Channel } from '@shared/channel'
import type { TimedEvent } from '@shared/event'
import { useBookings } from '../bookings/store'
import { t } from '../i18n'
import WatchButton from '../player/WatchButton.vue'
import RemindButton from '../reminders/RemindButton.vue'
import { useClock } from '../time/clock'
import { titleOf } from '../ui/title'
import UiButton from '../ui/UiButton.vue'

const { channel, event } = defineProps<{ channel: Channel; event: TimedEvent }>()
const bookings = useBookings()
const clock = useClock()
const booked = computed(() => (bookings.index.find(channel.id, event)?.mark ?? 'skipped') !== 'skipped')
</script>

<template>
  <div v-if="!channel.guideOnly" class="buttons">
    <WatchButton
      v-if="event.start <= clock.now"
      variant="quiet"
      icon-only
      :subject="{ kind: 'channel', id: channel.id }"
      :verb="channel.kind === 'radio' ? 'listen' : 'watch'"
    />
    <RemindButton v-else icon-only :channel :event />
    <UiButton
      :class="{ offer: !booked }"
      variant="quiet"
      icon-only
      :icon="booked ? X : CircleDot"
      :label="t(booked ? 'search.cancel' : 'search.record', { title: titleOf(event) })"
      :action="() => bookings.toggle(channel, event)"
    />
  </div>
</template>

<style scoped>
.buttons {
  position: relative;
  display: flex;
  flex: none;
  justify-content: flex-end;
}
.buttons > .offer {
  color: var(--danger-text);
}
</style>
