<script setup lang="ts">
import { refAutoReset } from '@vueuse/core'
import { nextTick, onMounted, onUnmounted, ref, useTemplateRef } from 'vue'
import type { PlayerSubject } from '@shared/contract/player'
import { SECOND } from '@shared/time'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import PlayerStage from './PlayerStage.vue'
import { usePlayer } from './store'
import { useKeys } from './use-keys'
import { useZapping } from './use-zapping'

const { subject } = defineProps<{ subject: PlayerSubject }>()

const { topics } = useEngine()
const player = usePlayer()
const root = useTemplateRef('root')
const opener = document.activeElement
const attempt = ref(0)
const announcement = refAutoReset('', 3 * SECOND)

const zapping = useZapping(
  () => topics.channels,
  () => subject.id,
  ({ id }) => player.open({ kind: 'channel', id }),
  (number) => (announcement.value = t('player.noSuchNumber', { number })),
)
const isChannel = (): boolean => subject.kind === 'channel'

function leaveFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen()
}

function goBack(): void {
  if (zapping.entry.value) zapping.cancel()
  else if (document.fullscreenElement) leaveFullScreen()
  else player.close()
}

function toggleFullScreen({ target }: MouseEvent): void {
  if (!(target instanceof HTMLVideoElement)) return
  if (document.fullscreenElement) leaveFullScreen()
  else void document.documentElement.requestFullscreen()
}

useKeys({
  PageUp: () => isChannel() && zapping.step(1),
  PageDown: () => isChannel() && zapping.step(-1),
  digit: (digit) => isChannel() && zapping.type(digit),
  '.': (dot) => zapping.entry.value !== '' && zapping.type(dot),
  Enter: () => zapping.entry.value !== '' && zapping.confirm(),
  Escape: goBack,
})
onMounted(() => root.value?.focus())
onUnmounted(() => {
  leaveFullScreen()
  if (opener instanceof HTMLElement) void nextTick(() => opener.focus())
})
</script>

<template>
  <div
    ref="root"
    class="player"
    role="dialog"
    tabindex="-1"
    :aria-label="t('player.title')"
    @dblclick="toggleFullScreen"
  >
    <PlayerStage
      :key="`${subject.id}/${attempt}`"
      :subject
      @announce="announcement = $event"
      @zap="zapping.step"
      @retry="attempt++"
      @close="player.close"
    />
    <div class="announcements" aria-live="polite">
      <p v-if="zapping.entry.value" class="entry figures">{{ zapping.entry.value }}</p>
      <p v-else-if="announcement">{{ announcement }}</p>
    </div>
  </div>
</template>

<style scoped>
/* Dark in either theme, as the frame of a picture should be. */
.player {
  --surface: #181c27;
  --raised: #202533;
  --sunken: #2c3244;
  --hover: rgb(255 255 255 / 16%);
  --line: #3b4258;
  --line-strong: #4a526b;
  --line-control: #687089;
  --text: #fff;
  --text-soft: #dfe2ee;
  --accent-text: #aeb0ff;
  --danger-text: #ff97a6;
  --warning-text: #f5c366;
  position: fixed;
  z-index: 12;
  inset: 0;
  overflow: hidden;
  background: #000;
  color: var(--text);
  color-scheme: dark;
}
/* Toasts stay clear of the controls. */
:global(.player ~ section.toasts[aria-live]) {
  bottom: 8rem;
}
.announcements p {
  position: absolute;
  top: 6.5rem;
  right: var(--gutter);
  max-width: calc(100vw - 2 * var(--gutter));
  padding: 0.5rem 1rem;
  border-radius: var(--radius);
  background: rgb(0 0 0 / 78%);
  font-size: var(--text-lg);
}
.announcements .entry {
  font-size: 2.5rem;
  font-weight: 620;
}
</style>
