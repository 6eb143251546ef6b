<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { nameDuring, type Channel } from '@shared/channel'
import { eventSpan, type TimedEvent } from '@shared/event'
import { serviceKey } from '@shared/service'
import { HOUR } from '@shared/time'
import { useEvents } from '../../db/use-events'
import { t } from '../../i18n'
import IsdbFacts from '../../isdb/IsdbFacts.vue'
import OtherAirings from '../../search/OtherAirings.vue'
import { useClock } from '../../time/clock'
import { formatDayAndRange, formatDuration } from '../../time/format'
import { contains } from '../../time/spans'
import { titleOf } from '../../ui/title'
import UiButton from '../../ui/UiButton.vue'
import AiringProgress from './AiringProgress.vue'
import { episodeText } from './episode-text'
import ProgrammeActions from './ProgrammeActions.vue'
import ProgrammeBadges from './ProgrammeBadges.vue'
import ProgrammeText from './ProgrammeText.vue'

const props = defineProps<{ channel: Channel; event: TimedEvent }>()
const emit = defineEmits<{ close: [] }>()

const clock = useClock()
const content = useTemplateRef('content')

// The broadcaster may move or reword the programme while its details are open.
const service = computed(() => serviceKey(props.channel.service))
const nearby = computed(() => ({ from: props.event.start - 3 * HOUR, to: props.event.start + 3 * HOUR }))
const loaded = useEvents(
  () => [service.value],
  () => nearby.value,
)
const latest = computed(() => {
  const events = loaded.value.byService.get(service.value)
  return events?.find(({ eventId, start }) => eventId === props.event.eventId && contains(nearby.value, start))
})
const shown = computed(() => latest.value ?? props.event)

watch(
  () => props.event,
  () => content.value?.scrollTo({ top: 0 }),
)

defineExpose({ focus: () => content.value?.focus() })
</script>

<template>
  <aside class="panel" :aria-label="t('guide.details.label')">
    <div ref="content" class="content stack" tabindex="-1">
      <div class="heading stack tight">
        <p class="soft">{{ nameDuring(channel, shown) }}</p>
        <h2>{{ titleOf(shown) }}</h2>
        <p v-if="episodeText(shown)">{{ episodeText(shown) }}</p>
        <p class="soft">
          {{ formatDayAndRange(eventSpan(shown), clock.minute) }} · {{ formatDuration(shown.duration) }}
        </p>
      </div>
      <AiringProgress v-if="contains(eventSpan(shown), clock.now)" :event="shown" />
      <ProgrammeBadges :channel :event="shown" />
      <ProgrammeActions :channel :event="shown" />
      <IsdbFacts :channel :event="shown" />
      <ProgrammeText v-if="!shown.sharedFrom" :event="shown" />
      <OtherAirings :key="`${service}/${event.eventId}`" :channel :event="shown" />
    </div>
    <UiButton
      class="close"
      variant="quiet"
      icon-only
      :icon="X"
      :label="t('guide.details.close')"
      @click="emit('close')"
    />
  </aside>
</template>

<style scoped>
.panel {
  position: relative;
  flex: none;
  width: clamp(19.5rem, 26vw, 28rem);
  border-left: 1px solid var(--line);
  background: var(--surface);
}
.content {
  height: 100%;
  padding: 1.125rem 1.25rem;
  overflow-y: auto;
}
.heading {
  gap: 0.2rem;
}
.heading > :first-child {
  padding-right: 2rem;
}
h2 {
  font-size: var(--text-xl);
  line-height: 1.25;
}
.close {
  position: absolute;
  top: 0.5rem;
  right: 0.75rem;
  background: var(--surface);
}
@media (max-width: 760px) {
  .panel {
    position: absolute;
    inset: 0;
    width: auto;
    border: 0;
  }
}
</style>
