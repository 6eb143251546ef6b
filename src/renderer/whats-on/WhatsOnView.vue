<script setup lang="ts">
import { computed } from 'vue'
import { SECOND } from '@shared/time'
import NoChannels from '../channels/NoChannels.vue'
import { useEngine } from '../engine/store'
import GuideFilters from '../guide/GuideFilters.vue'
import { t } from '../i18n'
import ReminderList from '../reminders/ReminderList.vue'
import FoundAirings from '../search/FoundAirings.vue'
import { useScope } from '../search/scope'
import { useFound } from '../search/use-found'
import { useClock } from '../time/clock'
import { formatTimeOfDay } from '../time/format'
import ChipGroup from '../ui/ChipGroup.vue'
import ViewFrame from '../ui/ViewFrame.vue'
import { EVENING_HOURS, tonight } from './evening'
import { useWhatsOn, type Tab } from './store'

/** Seconds. Trailers and weather would crowd out the evening's programmes. */
const SHORTEST_TONIGHT = 600
const ON_NOW_STEP = 5 * SECOND

const { topics } = useEngine()
const clock = useClock()
const scope = useScope()
const whatsOn = useWhatsOn()

const inCapture = computed(() => topics.workspace.kind === 'capture')
const tabs = computed<Tab[]>(() => (inCapture.value ? ['now', 'tonight'] : ['now', 'tonight', 'reminders']))
const tab = computed({
  get: () => (tabs.value.includes(whatsOn.tab) ? whatsOn.tab : 'now'),
  set: (chosen) => (whatsOn.tab = chosen),
})
const now = computed(() => Math.floor(clock.now / ON_NOW_STEP) * ON_NOW_STEP)

const found = useFound(() => {
  if (tab.value === 'reminders') return null
  return tab.value === 'now'
    ? { ...scope.query, now: now.value, starts: { from: 0, to: now.value + 1 }, byService: true }
    : { ...scope.query, starts: tonight(clock.minute, whatsOn.fromHour), shortest: SHORTEST_TONIGHT }
})
</script>

<template>
  <ViewFrame fill :title="t('whatsOn.title')">
    <template #tools>
      <ChipGroup
        v-model="tab"
        hide-label
        :label="t('whatsOn.show')"
        :options="tabs.map((value) => ({ value, label: t(`whatsOn.tab.${value}`) }))"
      />
      <GuideFilters />
    </template>
    <ReminderList v-if="tab === 'reminders'" />
    <NoChannels v-else-if="topics.channels.length === 0" />
    <FoundAirings
      v-else
      :found
      :question="`${tab} ${whatsOn.fromHour}`"
      :empty-title="t(`whatsOn.none.${tab}`)"
      :empty-text="t(inCapture ? 'whatsOn.none.captureText' : 'whatsOn.none.text')"
    >
      <div v-if="tab === 'tonight'" class="label">
        <select v-model="whatsOn.fromHour" :aria-label="t('whatsOn.from')">
          <option v-for="hour in EVENING_HOURS" :key="hour" :value="hour">
            {{ t('whatsOn.fromTime', { time: formatTimeOfDay(hour * 60) }) }}
          </option>
        </select>
      </div>
    </FoundAirings>
  </ViewFrame>
</template>
