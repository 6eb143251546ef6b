<script setup lang="ts">
import { CircleDot, Square } from '@lucide/vue'
import { computed } from 'vue'
import type { Channel } from '@shared/channel'
import type { TimedEvent } from '@shared/event'
import { useBookings } from '../bookings/store'
import { useEngine } from '../engine/store'
import AiringProgress from '../guide/details/AiringProgress.vue'
import { t } from '../i18n'
import WatchButton from '../player/WatchButton.vue'
import { useClock } from '../time/clock'
import UiButton from '../ui/UiButton.vue'
import ChannelLabel from './ChannelLabel.vue'
import { nowAndNext } from './now-next'
import ProgrammeLink from './ProgrammeLink.vue'

const { channel, events = undefined } = defineProps<{ channel: Channel; events?: readonly TimedEvent[] }>()
const emit = defineEmits<{ select: [event: TimedEvent] }>()

const { topics } = useEngine()
const bookings = useBookings()
const clock = useClock()

const airing = computed(() => nowAndNext(events ?? [], clock.now))
const running = computed(() =>
  topics.bookings.find(({ activity, placement }) => activity === 'recording' && placement.channelId === channel.id),
)

function toggleRecording(): Promise<void> {
  return running.value ? bookings.cancel(running.value) : bookings.recordNow(channel, airing.value.now)
}
</script>

<template>
  <li :aria-label="channel.name">
    <ChannelLabel :channel />
    <ProgrammeLink v-if="airing.now" when="now" :channel :event="airing.now" @select="emit('select', $event)">
      <AiringProgress :event="airing.now" />
    </ProgrammeLink>
    <span v-else class="nothing soft">{{ events && t('guide.noInformation') }}</span>
    <ProgrammeLink
      v-if="airing.next"
      class="next"
      when="next"
      :channel
      :event="airing.next"
      @select="emit('select', $event)"
    />
    <span v-else class="next" />
    <span v-if="channel.guideOnly" class="guide-only soft">{{ t('channels.guideOnly') }}</span>
    <WatchButton
      v-if="!channel.guideOnly"
      icon-only
      :subject="{ kind: 'channel', id: channel.id }"
      :verb="channel.kind === 'radio' ? 'listen' : 'watch'"
    />
    <UiButton
      v-if="!channel.guideOnly"
      class="toggle"
      :variant="running ? 'record' : 'plain'"
      :icon="running ? Square : CircleDot"
      :label="t(running ? 'channels.stop' : 'channels.recordNow')"
      :action="toggleRecording"
    />
  </li>
</template>

<style scoped>
.guide-only {
  grid-column: span 2;
  text-align: end;
}

.nothing {
  padding-left: 0.625rem;
}
.toggle.plain :deep(svg) {
  color: var(--danger-text);
}
@container (max-width: 46rem) {
  li > .next {
    display: none;
  }
  li > .toggle {
    width: var(--control-height);
    padding: 0;
    gap: 0;
  }
  .toggle :deep(span) {
    width: 0;
  }
}
</style>
