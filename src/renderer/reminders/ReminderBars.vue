<script setup lang="ts">
import { X } from '@lucide/vue'
import { eventSpan } from '@shared/event'
import { useChannels } from '../channels/store'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import WatchButton from '../player/WatchButton.vue'
import WindowBar from '../shell/WindowBar.vue'
import { formatTimeRange } from '../time/format'
import { titleOf } from '../ui/title'
import UiButton from '../ui/UiButton.vue'
import { useReminders } from './store'

const { topics } = useEngine()
const channels = useChannels()
const reminders = useReminders()
</script>

<template>
  <WindowBar
    v-for="reminder in topics.reminders.filter(({ due }) => due)"
    :key="reminder.id"
    role="status"
    tone="warning"
    :tag="t('reminders.label')"
    :text="
      t('reminders.due', {
        title: titleOf(reminder.event),
        channel: reminder.channelName,
        time: formatTimeRange(eventSpan(reminder.event)),
      })
    "
  >
    <WatchButton
      v-if="topics.workspace.kind !== 'capture'"
      :subject="{ kind: 'channel', id: reminder.channelId }"
      :verb="channels.byId.get(reminder.channelId)?.kind === 'radio' ? 'listen' : 'watch'"
      @click="reminders.remove(reminder)"
    />
    <UiButton
      variant="quiet"
      icon-only
      :icon="X"
      :label="t('reminders.remove')"
      :action="() => reminders.remove(reminder)"
    />
  </WindowBar>
</template>
