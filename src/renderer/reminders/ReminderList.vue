<script setup lang="ts">
import { Bell, X } from '@lucide/vue'
import { eventSpan } from '@shared/event'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { useClock } from '../time/clock'
import { formatDayAndRange } from '../time/format'
import EmptyState from '../ui/EmptyState.vue'
import PagedList from '../ui/PagedList.vue'
import { titleOf } from '../ui/title'
import UiBadge from '../ui/UiBadge.vue'
import UiButton from '../ui/UiButton.vue'
import { useReminders } from './store'

const { topics } = useEngine()
const clock = useClock()
const reminders = useReminders()
</script>

<template>
  <EmptyState
    v-if="topics.reminders.length === 0"
    :icon="Bell"
    :title="t('reminders.none.title')"
    :text="t('reminders.none.text')"
  />
  <div v-else class="reminders">
    <PagedList v-slot="{ item }" :items="topics.reminders">
      <div class="cluster">
        <div class="grow">
          <p class="title">{{ titleOf(item.event) }}</p>
          <p class="soft">{{ item.channelName }} · {{ formatDayAndRange(eventSpan(item.event), clock.minute) }}</p>
        </div>
        <UiBadge v-if="item.vanished" tone="warning" :label="t('reminders.vanished')" />
        <UiButton
          variant="quiet"
          icon-only
          :icon="X"
          :label="t('reminders.removeFor', { title: titleOf(item.event) })"
          :action="() => reminders.remove(item)"
        />
      </div>
    </PagedList>
  </div>
</template>

<style scoped>
.reminders {
  flex: 1;
  padding: var(--gutter);
  overflow-y: auto;
}
.reminders > :deep(ul) {
  max-width: 46rem;
}
.title {
  font-weight: 600;
}
</style>
