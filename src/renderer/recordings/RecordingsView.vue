<script setup lang="ts">
import { AlarmClockPlus, CalendarPlus, Clapperboard } from '@lucide/vue'
import { ref } from 'vue'
import BookingRow from '../bookings/BookingRow.vue'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { useNavigation } from '../shell/navigation'
import EmptyState from '../ui/EmptyState.vue'
import PagedList from '../ui/PagedList.vue'
import UiButton from '../ui/UiButton.vue'
import ViewFrame from '../ui/ViewFrame.vue'
import ViewSection from '../ui/ViewSection.vue'
import ExportDialog from './export/ExportDialog.vue'
import ExportList from './export/ExportList.vue'
import RecordingLibrary from './library/RecordingLibrary.vue'
import RecordingCard from './RecordingCard.vue'
import SpaceMeter from './SpaceMeter.vue'
import { useRecordings } from './store'
import TimerDialog from './TimerDialog.vue'
import TrimDialog from './trim/TrimDialog.vue'

const { topics } = useEngine()
const navigation = useNavigation()
const recordings = useRecordings()
const addingTimer = ref(false)
</script>

<template>
  <ViewFrame :title="t('recordings.title')">
    <template v-if="topics.workspace.kind !== 'capture'" #tools>
      <UiButton :icon="AlarmClockPlus" :label="t('recordings.timer.new')" @click="addingTimer = true" />
    </template>
    <ViewSection
      v-if="recordings.running.length > 0"
      :title="t('recordings.running')"
      :count="recordings.running.length"
    >
      <PagedList v-slot="{ item }" :items="recordings.running"><RecordingCard :recording="item" /></PagedList>
    </ViewSection>
    <div class="halves">
      <div class="stack loose">
        <ExportList v-if="topics.exports.length > 0" />
        <ViewSection :title="t('recordings.upcoming')" :count="recordings.upcoming.length">
          <PagedList v-if="recordings.upcoming.length > 0" v-slot="{ item }" :items="recordings.upcoming" :first="6">
            <BookingRow :booking="item" />
          </PagedList>
          <EmptyState
            v-else
            class="card"
            :class="{ dispensable: recordings.finished.length > 0 }"
            :icon="CalendarPlus"
            :title="t('recordings.noUpcoming.title')"
            :text="t('recordings.noUpcoming.text')"
          >
            <UiButton :label="t('recordings.noUpcoming.action')" @click="navigation.go('guide')" />
          </EmptyState>
          <SpaceMeter />
        </ViewSection>
      </div>
      <ViewSection
        :class="{ leading: recordings.upcoming.length + topics.exports.length === 0 && recordings.finished.length > 0 }"
        :title="t('recordings.finished')"
        :count="recordings.finished.length"
      >
        <RecordingLibrary v-if="recordings.finished.length > 0" />
        <EmptyState
          v-else
          class="card"
          :icon="Clapperboard"
          :title="t('recordings.noFinished.title')"
          :text="t('recordings.noFinished.text')"
        />
      </ViewSection>
    </div>
    <ExportDialog v-if="recordings.toExport" :recordings="recordings.toExport" @close="recordings.toExport = null" />
    <TrimDialog v-if="recordings.toTrim" :recording="recordings.toTrim" @close="recordings.toTrim = null" />
    <TimerDialog v-if="addingTimer" @close="addingTimer = false" />
  </ViewFrame>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template-columns: minmax(20rem, 1fr) minmax(0, 2fr);
  align-items: start;
  gap: 1.75rem 1.5rem;
}
@container (max-width: 58rem) {
  .halves {
    grid-template-columns: minmax(0, 1fr);
  }
  .halves .dispensable {
    display: none;
  }
  .leading {
    order: -1;
  }
}
</style>
