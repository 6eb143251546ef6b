<script setup lang="ts">
import { computed } from 'vue'
import type { GuideEvent, PdcLabel } from '@shared/event'
import { t } from '../../i18n'
import { formatDayAndMonth, formatTimeOfDay } from '../../time/format'
import FactList from '../../ui/FactList.vue'
import UiDisclosure from '../../ui/UiDisclosure.vue'
import UiNote from '../../ui/UiNote.vue'

const { event } = defineProps<{ event: GuideEvent }>()

function pdcText({ day, month, hour, minute }: PdcLabel): string {
  return t('time.dayAndTime', { day: formatDayAndMonth(day, month), time: formatTimeOfDay(hour * 60 + minute) })
}

const identifiers = computed(() =>
  [
    { name: t('guide.details.eventId'), text: String(event.eventId) },
    { name: t('guide.details.pdc'), text: event.pdc ? pdcText(event.pdc) : '' },
    { name: t('guide.details.programmeCrid'), text: event.programmeCrid ?? '' },
    { name: t('guide.details.seriesCrid'), text: event.seriesCrid ?? '' },
  ].filter(({ text }) => text),
)
</script>

<template>
  <div class="text stack">
    <p v-if="event.summary" class="summary" dir="auto">{{ event.summary }}</p>
    <p v-if="event.description" dir="auto">{{ event.description }}</p>
    <p v-if="!event.summary && !event.description" class="soft">{{ t('guide.details.noText') }}</p>
    <UiNote v-if="event.guidance" tone="warning" :text="event.guidance" />
    <FactList v-if="event.items.length > 0" :facts="event.items" />
    <UiDisclosure :label="t('guide.details.broadcast')"><FactList :facts="identifiers" /></UiDisclosure>
  </div>
</template>

<style scoped>
.text {
  padding-top: 0.875rem;
  border-top: 1px solid var(--line);
}
p {
  line-height: 1.55;
  white-space: pre-line;
}
.summary {
  font-weight: 540;
}
</style>
