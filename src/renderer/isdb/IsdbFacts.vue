<script setup lang="ts">
import { computed } from 'vue'
import type { Channel } from '@shared/channel'
import { eventSpan, type TimedEvent } from '@shared/event'
import { serviceKey } from '@shared/service'
import { useEngine } from '../engine/store'
import { useGuide } from '../guide/store'
import { t } from '../i18n'
import { useClock } from '../time/clock'
import { contains } from '../time/spans'
import FactList from '../ui/FactList.vue'
import UiButton from '../ui/UiButton.vue'
import { isdbFacts, linkedChannel } from './facts'

const { channel, event } = defineProps<{ channel: Channel; event: TimedEvent }>()
const { topics } = useEngine()
const clock = useClock()

const facts = computed(() => {
  const extra = topics.serviceExtras[serviceKey(channel.service)]
  return isdbFacts(event, extra, contains(eventSpan(event), clock.minute), topics.channels)
})
const original = computed(() => linkedChannel(event.sharedFrom, topics.channels))

/** The panel looks the event up by its id. */
function showOriginal(): void {
  if (!original.value || !event.sharedFrom) return
  useGuide().selection = { channel: original.value, event: { ...event, eventId: event.sharedFrom.eventId } }
}
</script>

<template>
  <div v-if="original">
    <UiButton :label="t('isdb.showOriginal', { channel: original.name })" @click="showOriginal" />
  </div>
  <FactList v-if="facts.length > 0" :facts />
</template>
