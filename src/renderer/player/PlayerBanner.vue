<script setup lang="ts">
import { computed } from 'vue'
import { formatChannelNumber, nameDuring, type Channel } from '@shared/channel'
import { eventSpan } from '@shared/event'
import type { Recording } from '@shared/recording'
import { serviceKey } from '@shared/service'
import { HOUR, type Instant } from '@shared/time'
import { nowAndNext } from '../channels/now-next'
import { useEvents } from '../db/use-events'
import { t } from '../i18n'
import { formatDay, formatTime, formatTimeRange } from '../time/format'
import { titleOf } from '../ui/title'

/** `time` is when what is on the screen was broadcast. */
const {
  channel = undefined,
  recording = undefined,
  time,
} = defineProps<{ channel?: Channel; recording?: Recording; time: Instant }>()

const services = computed(() => (channel ? [serviceKey(channel.service)] : []))
const loaded = useEvents(
  () => services.value,
  () => ({ from: time, to: time + 12 * HOUR }),
)
const airing = computed(() => nowAndNext(loaded.value.byService.get(services.value[0] ?? '') ?? [], time))
</script>

<template>
  <div v-if="channel" class="banner">
    <p class="source one-line">
      <span v-if="channel.number !== null" class="number figures">{{ formatChannelNumber(channel) }}</span>
      {{ nameDuring(channel, airing.now) }}
    </p>
    <h2 class="one-line">{{ airing.now ? titleOf(airing.now) : t('guide.noInformation') }}</h2>
    <p class="one-line figures">
      <span v-if="airing.now" class="times">{{ formatTimeRange(eventSpan(airing.now)) }}</span>
      <span v-if="airing.next" class="next">
        {{ t('player.next', { time: formatTime(airing.next.start), title: titleOf(airing.next) }) }}
      </span>
    </p>
  </div>
  <div v-else-if="recording" class="banner">
    <p class="source one-line">
      {{
        [recording.channel.name, recording.startedAt && formatDay(recording.startedAt, time)]
          .filter(Boolean)
          .join(' · ')
      }}
    </p>
    <h2 class="one-line">{{ titleOf(recording) }}</h2>
  </div>
</template>

<style scoped>
.banner {
  flex: 1;
  min-width: 0;
}
.source {
  font-weight: 560;
}
.number {
  margin-right: 0.25rem;
  padding: 0 0.4rem;
  border-radius: 4px;
  background: rgb(255 255 255 / 22%);
}
h2 {
  font-size: 1.5rem;
}
.times {
  margin-right: 1rem;
}
.next {
  color: var(--text-soft);
}
</style>
