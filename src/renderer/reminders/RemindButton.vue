<script setup lang="ts">
import { Bell, BellRing } from '@lucide/vue'
import { computed } from 'vue'
import type { Channel } from '@shared/channel'
import type { TimedEvent } from '@shared/event'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { useClock } from '../time/clock'
import { titleOf } from '../ui/title'
import UiButton from '../ui/UiButton.vue'
import { useReminders } from './store'

const { channel, event, iconOnly } = defineProps<{ channel: Channel; event: TimedEvent; iconOnly?: boolean }>()
const { topics } = useEngine()
const clock = useClock()
const reminders = useReminders()

const isSet = computed(() => reminders.find(channel, event) !== undefined)
const offered = computed(() => topics.workspace.kind !== 'capture' && (isSet.value || event.start > clock.now))
const label = computed(() => {
  if (iconOnly) return t(isSet.value ? 'reminders.removeFor' : 'reminders.addFor', { title: titleOf(event) })
  return t(isSet.value ? 'reminders.remove' : 'reminders.add')
})
</script>

<template>
  <UiButton
    v-if="offered"
    :variant="!iconOnly ? 'plain' : isSet ? 'primary' : 'quiet'"
    :icon-only
    :icon="isSet ? BellRing : Bell"
    :label
    :action="() => reminders.toggle(channel, event)"
  />
</template>
