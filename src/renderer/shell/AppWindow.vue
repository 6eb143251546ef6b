<script setup lang="ts">
import { useTitle } from '@vueuse/core'
import { computed } from 'vue'
import BookingOutcomeDialog from '../bookings/BookingOutcomeDialog.vue'
import { useBookings } from '../bookings/store'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import TunerWizard from '../tuners/wizard/TunerWizard.vue'
import PlayerView from '../player/PlayerView.vue'
import { usePlayer } from '../player/store'
import ConfirmationHost from '../ui/ConfirmationHost.vue'
import ToastHost from '../ui/ToastHost.vue'
import AppSidebar from './AppSidebar.vue'
import CaptureBar from './CaptureBar.vue'
import DemoBar from './DemoBar.vue'
import { useNavigation } from './navigation'
import NoticeBars from './NoticeBars.vue'
import { VIEWS } from './views'

const { topics } = useEngine()
const bookings = useBookings()
const player = usePlayer()
const navigation = useNavigation()

const views = computed(() => VIEWS.filter(({ needsTuners }) => !needsTuners || topics.workspace.kind !== 'capture'))
const view = computed(() => views.value.find(({ id }) => id === navigation.current) ?? VIEWS[0])
useTitle(() => t('shell.windowTitle', { view: t(view.value.title) }))
</script>

<template>
  <div class="window" :inert="player.subject !== null">
    <AppSidebar :views :current="view" />
    <main>
      <NoticeBars />
      <DemoBar v-if="topics.workspace.kind === 'demo'" />
      <CaptureBar v-else-if="topics.workspace.kind === 'capture'" />
      <component :is="view.component" :key="`${topics.workspace.id}/${view.id}`" />
    </main>
  </div>
  <PlayerView v-if="player.subject" :subject="player.subject" />
  <BookingOutcomeDialog v-if="bookings.outcome" :result="bookings.outcome" />
  <TunerWizard />
  <ConfirmationHost />
  <ToastHost />
</template>

<style scoped>
.window {
  display: flex;
  height: 100%;
  overflow: hidden;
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
