<script setup lang="ts">
import { Search } from '@lucide/vue'
import { computed } from 'vue'
import type { Channel } from '@shared/channel'
import { eventSpan, type TimedEvent } from '@shared/event'
import { serviceKey } from '@shared/service'
import MarkBadge from '../bookings/MarkBadge.vue'
import { useBookings } from '../bookings/store'
import { t } from '../i18n'
import { useClock } from '../time/clock'
import { formatDayAndRange } from '../time/format'
import UiButton from '../ui/UiButton.vue'
import AiringButtons from './AiringButtons.vue'
import { useScope } from './scope'
import { useSearch } from './store'
import { useFound } from './use-found'
import { useHitEvents } from './use-hit-events'

const props = defineProps<{ channel: Channel; event: TimedEvent }>()

const MOST_SHOWN = 5

const bookings = useBookings()
const clock = useClock()
const scope = useScope()
const search = useSearch()

const found = useFound(() => ({
  services: [...scope.channelsByService.keys()],
  now: clock.minute,
  sameAs: props.event,
}))
const others = computed(() => {
  const own = serviceKey(props.channel.service)
  return found.value?.hits.filter(({ service, start }) => service !== own || start !== props.event.start) ?? []
})
const eventOf = useHitEvents(() => others.value.slice(0, MOST_SHOWN))
const airings = computed(() =>
  others.value.slice(0, MOST_SHOWN).flatMap((hit) => {
    const [channel, event] = [scope.channelsByService.get(hit.service), eventOf(hit)]
    return channel && event ? [{ channel, event, mark: bookings.index.find(channel.id, event)?.mark }] : []
  }),
)
</script>

<template>
  <div v-if="event.title.trim()" class="others stack tight">
    <template v-if="airings.length > 0">
      <h3 class="label">{{ t('search.otherAirings') }}</h3>
      <ul class="stack tight" :aria-label="t('search.otherAirings')">
        <li v-for="airing in airings" :key="`${airing.channel.id}/${airing.event.start}`">
          <div class="grow">
            <p class="figures">{{ formatDayAndRange(eventSpan(airing.event), clock.minute) }}</p>
            <p class="cluster soft">{{ airing.channel.name }}<MarkBadge v-if="airing.mark" :mark="airing.mark" /></p>
          </div>
          <AiringButtons :channel="airing.channel" :event="airing.event" />
        </li>
      </ul>
      <p v-if="others.length > MOST_SHOWN" class="soft">
        {{ t('search.moreAirings', { count: others.length - MOST_SHOWN }) }}
      </p>
    </template>
    <div><UiButton :icon="Search" :label="t('search.sameTitle')" @click="search.findTitle(event.title)" /></div>
  </div>
</template>

<style scoped>
.others {
  padding-top: 0.875rem;
  border-top: 1px solid var(--line);
}
li {
  display: flex;
  align-items: center;
  font-size: var(--text-sm);
}
</style>
