<script setup lang="ts">
import { Captions, Maximize, Minimize, Newspaper, Pause, Play, RotateCcw, RotateCw, SkipBack } from '@lucide/vue'
import { useFullscreen } from '@vueuse/core'
import { computed } from 'vue'
import type { Recording } from '@shared/recording'
import { SECOND } from '@shared/time'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { useClock } from '../time/clock'
import { formatMoment, formatOffset } from '../time/format'
import UiButton from '../ui/UiButton.vue'
import ExternalButton from './ExternalButton.vue'
import PlayerTimeline from './PlayerTimeline.vue'
import type { Session } from './session'
import { audioOptions, subtitleOptions } from './track-names'
import TrackMenu from './TrackMenu.vue'
import { useKeys } from './use-keys'
import VolumeControl from './VolumeControl.vue'

const SKIP = { back: 10, forward: 30 }
/** Seconds behind the broadcast that still count as live. */
const LIVE_WITHIN = 6

const {
  session,
  live,
  recording = undefined,
} = defineProps<{ session: Session; live: boolean; recording?: Recording }>()
const emit = defineEmits<{ announce: [text: string]; toggle: []; replay: []; teletext: [] }>()
const subtitleId = defineModel<string>('subtitleId', { required: true })
const menuOpen = defineModel<boolean>('menuOpen', { required: true })

const { state } = session
const { topics } = useEngine()
const clock = useClock()
const fullscreen = useFullscreen(document.documentElement)
const range = computed(() => state.status?.range ?? { from: 0, to: 0 })
const isBehind = computed(() => state.paused || range.value.to - state.position > LIVE_WITHIN)

function describe(position: number): string {
  if (!live) return formatOffset(position)
  return formatMoment({ instant: clock.now - (range.value.to - position) * SECOND, show: 'second' })
}

function goToEnd(): void {
  session.seek(Infinity)
  if (live) session.setPaused(false)
}

function cycle(
  options: { value: string; label: string }[],
  current: string | null,
  choose: (id: string) => void,
): void {
  const next = options[(options.findIndex(({ value }) => value === current) + 1) % options.length]
  if (!next) return
  if (next.value !== current) choose(next.value)
  emit('announce', next.label)
}

const back = (): void => session.seek(state.position - SKIP.back)
const forward = (): void => session.seek(state.position + SKIP.forward)
useKeys({
  ArrowLeft: back,
  j: back,
  ArrowRight: forward,
  l: forward,
  ' ': () => emit('toggle'),
  k: () => emit('toggle'),
  Home: () => emit('replay'),
  End: goToEnd,
  f: fullscreen.toggle,
  t: () => emit('teletext'),
  a: () =>
    cycle(audioOptions(state.status?.audioTracks ?? []), state.status?.audioId ?? null, (id) =>
      session.chooseAudio(id),
    ),
  s: () =>
    cycle(subtitleOptions(state.status?.subtitleTracks ?? []), subtitleId.value, (id) => (subtitleId.value = id)),
})
</script>

<template>
  <div class="controls">
    <PlayerTimeline :range :recording :describe :position="state.position" @seek="session.seek($event)" />
    <div class="buttons cluster">
      <UiButton
        variant="quiet"
        icon-only
        :icon="state.paused ? Play : Pause"
        :label="t(state.paused ? 'player.play' : 'player.pause')"
        @click="emit('toggle')"
      />
      <UiButton variant="quiet" icon-only :icon="SkipBack" :label="t('player.replay')" @click="emit('replay')" />
      <UiButton
        variant="quiet"
        icon-only
        :icon="RotateCcw"
        :label="t('player.back', { seconds: SKIP.back })"
        @click="back"
      />
      <UiButton
        variant="quiet"
        icon-only
        :icon="RotateCw"
        :label="t('player.forward', { seconds: SKIP.forward })"
        @click="forward"
      />
      <VolumeControl :session @announce="emit('announce', $event)" />
      <UiButton v-if="live && isBehind" :label="t('player.goLive')" @click="goToEnd" />
      <span v-else-if="live" class="live">{{ t('player.live') }}</span>
      <span class="spacer" />
      <slot />
      <UiButton
        v-if="state.status?.teletextStartPage"
        variant="quiet"
        icon-only
        :icon="Newspaper"
        :label="t('player.teletext.title')"
        @click="emit('teletext')"
      />
      <UiButton
        variant="quiet"
        icon-only
        :icon="Captions"
        :label="t('player.tracks.title')"
        :aria-expanded="menuOpen"
        @click="menuOpen = !menuOpen"
      />
      <TrackMenu v-if="menuOpen && state.status" v-model="subtitleId" :session :status="state.status" />
      <ExternalButton v-if="topics.host.desktop && state.status && !state.error" :session />
      <UiButton
        v-if="fullscreen.isSupported.value"
        variant="quiet"
        icon-only
        :icon="fullscreen.isFullscreen.value ? Minimize : Maximize"
        :label="t(fullscreen.isFullscreen.value ? 'player.leaveFullScreen' : 'player.fullScreen')"
        :action="fullscreen.toggle"
      />
    </div>
  </div>
</template>

<style scoped>
.buttons {
  gap: 0.25rem;
}
.buttons :deep(.square) {
  font-size: 1.0625rem;
}
.spacer {
  flex: 1;
}
.live {
  padding: 0 0.5rem;
  font-size: var(--text-sm);
  font-weight: 560;
}
.live::before {
  display: inline-block;
  width: 0.5rem;
  height: 0.5rem;
  margin-right: 0.4rem;
  border-radius: 50%;
  background: #ff4d67;
  content: '';
}
</style>
