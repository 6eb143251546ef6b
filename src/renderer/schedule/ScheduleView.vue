<script setup lang="ts">
import { CalendarClock } from '@lucide/vue'
import { ref } from 'vue'
import BookingRow from '../bookings/BookingRow.vue'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import TunerGrid from '../tuners/TunerGrid.vue'
import EmptyState from '../ui/EmptyState.vue'
import PagedList from '../ui/PagedList.vue'
import UiButton from '../ui/UiButton.vue'
import UiNote from '../ui/UiNote.vue'
import ViewFrame from '../ui/ViewFrame.vue'
import ViewSection from '../ui/ViewSection.vue'
import ScheduleDay from './ScheduleDay.vue'
import { useSchedule } from './store'

const DAYS_AT_A_TIME = 8

const { topics } = useEngine()
const schedule = useSchedule()
const shownDays = ref(DAYS_AT_A_TIME)
</script>

<template>
  <ViewFrame :title="t('schedule.title')">
    <template v-if="schedule.days.length > 0 && schedule.unrecorded.length === 0" #tools>
      <UiNote tone="good" :text="t('schedule.allFit')" />
    </template>
    <ViewSection v-if="topics.tuners.length > 0" :title="t('schedule.tuners')">
      <TunerGrid :tuners="topics.tuners" />
    </ViewSection>
    <ViewSection
      v-if="schedule.unrecorded.length > 0"
      :title="t('schedule.notRecorded')"
      :count="schedule.unrecorded.length"
    >
      <PagedList v-slot="{ item }" :items="schedule.unrecorded" :first="4"><BookingRow :booking="item" /></PagedList>
    </ViewSection>
    <ScheduleDay v-for="plan in schedule.days.slice(0, shownDays)" :key="plan.day" :plan />
    <UiButton
      v-if="schedule.days.length > shownDays"
      variant="quiet"
      :label="t('schedule.moreDays')"
      @click="shownDays += DAYS_AT_A_TIME"
    />
    <EmptyState
      v-if="topics.bookings.length === 0"
      :icon="CalendarClock"
      :title="t('schedule.empty.title')"
      :text="t('schedule.empty.text')"
    />
  </ViewFrame>
</template>
