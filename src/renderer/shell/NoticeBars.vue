<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, watch } from 'vue'
import { useGuideData } from '../db/store'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { say } from '../i18n/say'
import { usePlayer } from '../player/store'
import ReminderBars from '../reminders/ReminderBars.vue'
import { useToasts } from '../ui/toasts'
import UiButton from '../ui/UiButton.vue'
import { useCapture } from './capture'
import WindowBar from './WindowBar.vue'

const engine = useEngine()
const capture = useCapture()
const guideData = useGuideData()
const player = usePlayer()
const toasts = useToasts()

const standing = computed(() => engine.topics.notices.filter(({ level }) => level !== 'event'))

// News from before the window opened is not news.
watch(
  () => engine.topics.notices,
  (notices, earlier) => {
    for (const { id, level, message } of notices) {
      // A reminder has a bar of its own, unless the player covers it.
      if (message.key.startsWith('reminder.') && !player.subject) continue
      if (level !== 'event' || earlier.some((old) => old.id === id)) continue
      const about = message.key === 'recording.started' ? String(message.params?.title) : undefined
      toasts.show({ tone: 'accent', text: say(message), about })
    }
  },
)
</script>

<template>
  <div class="notices">
    <WindowBar v-if="engine.connectionLost" role="alert" tone="danger" :text="t('shell.connection.lost')" />
    <WindowBar
      v-if="capture.opening !== null"
      role="status"
      tone="neutral"
      :text="t('shell.capture.reading', { path: capture.opening })"
    />
    <WindowBar
      v-if="guideData.problem"
      role="alert"
      tone="danger"
      :text="t('guide.storageProblem', { cause: guideData.problem })"
    >
      <UiButton :label="t('guide.rebuild')" :action="guideData.rebuild" />
    </WindowBar>
    <WindowBar
      v-for="{ id, level, message } in standing"
      :key="id"
      role="alert"
      :tone="level === 'error' ? 'danger' : 'warning'"
      :text="say(message)"
    >
      <UiButton
        variant="quiet"
        icon-only
        :icon="X"
        :label="t('ui.dismiss')"
        :action="() => call('notices.dismiss', { id })"
      />
    </WindowBar>
    <ReminderBars />
  </div>
</template>

<style scoped>
.notices {
  flex: none;
  max-height: 30vh;
  overflow-y: auto;
}
</style>
