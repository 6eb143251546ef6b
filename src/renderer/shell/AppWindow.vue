<script setup lang="ts">
import { useTimeoutFn, useTitle } from '@vueuse/core'
import { computed, defineAsyncComponent, useTemplateRef } from 'vue'
import { SECOND } from '@shared/time'
import BookingOutcomeDialog from '../bookings/BookingOutcomeDialog.vue'
import { useBookings } from '../bookings/store'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { usePlayer } from '../player/store'
import { useFinder } from '../search/finder'
import ConfirmationHost from '../ui/ConfirmationHost.vue'
import ToastHost from '../ui/ToastHost.vue'
import AppSidebar from './AppSidebar.vue'
import CaptureBar from './CaptureBar.vue'
import DemoBar from './DemoBar.vue'
import { useNavigation } from './navigation'
import NoticeBars from './NoticeBars.vue'
import ShortcutsDialog from './ShortcutsDialog.vue'
import { useCommands } from './use-commands'
import { VIEWS } from './views'

const TunerWizard = defineAsyncComponent(() => import('../tuners/wizard/TunerWizard.vue'))
const PlayerView = defineAsyncComponent(() => import('../player/PlayerView.vue'))
/** The grid has the processor first, and the search is still ready before anyone needs it. */
const INDEXING_DELAY = 3 * SECOND

const { topics } = useEngine()
const bookings = useBookings()
const player = usePlayer()
const navigation = useNavigation()

const views = computed(() => VIEWS.filter(({ needsTuners }) => !needsTuners || topics.workspace.kind !== 'capture'))
const view = computed(() => views.value.find(({ id }) => id === navigation.current) ?? VIEWS[0])
const main = useTemplateRef('main')
const { showingShortcuts } = useCommands(() => views.value)
useTimeoutFn(() => useFinder(), INDEXING_DELAY)
useTitle(() => t('shell.windowTitle', { view: t(view.value.title) }))
</script>

<template>
  <div class="window" :inert="player.subject !== null">
    <button type="button" class="skip" @click="main?.focus()">{{ t('shell.skip') }}</button>
    <AppSidebar :views :current="view" />
    <main ref="main" tabindex="-1">
      <NoticeBars />
      <DemoBar v-if="topics.workspace.kind === 'demo'" />
      <CaptureBar v-else-if="topics.workspace.kind === 'capture'" />
      <component :is="view.component" :key="`${topics.workspace.id}/${view.id}`" />
    </main>
  </div>
  <PlayerView v-if="player.subject" :subject="player.subject" />
  <BookingOutcomeDialog v-if="bookings.outcome" :result="bookings.outcome" />
  <TunerWizard />
  <ShortcutsDialog v-if="showingShortcuts" @close="showingShortcuts = false" />
  <ConfirmationHost />
  <ToastHost />
</template>

<style scoped>
.window {
  display: flex;
  height: 100%;
  overflow: hidden;
}
.skip {
  position: fixed;
  z-index: 10;
  top: 0.75rem;
  left: 0.75rem;
  padding: 0.5rem 0.75rem;
  border-radius: var(--radius);
  background: var(--raised);
}
.skip:not(:focus) {
  translate: 0 -5rem;
}
main {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}
@media (max-width: 640px) {
  .window {
    flex-direction: column-reverse;
  }
}
</style>
