<script setup lang="ts">
import { Volume2, VolumeX } from '@lucide/vue'
import { useLocalStorage } from '@vueuse/core'
import { watchEffect } from 'vue'
import { t } from '../i18n'
import { formatPercent } from '../i18n/numbers'
import UiButton from '../ui/UiButton.vue'
import type { Session } from './session'
import { useKeys } from './use-keys'

const STEP = 0.05

const { session } = defineProps<{ session: Session }>()
const emit = defineEmits<{ announce: [text: string] }>()

/** It belongs to the device, not to the engine, which several may share. */
const sound = useLocalStorage('player.sound.1', { volume: 1, muted: false }, { mergeDefaults: true })
const bounded = (volume: number): number => Math.max(0, Math.min(1, volume || 0))

function change(volume: number, muted = false): void {
  sound.value = { volume: bounded(volume), muted }
  emit('announce', muted ? t('player.muted') : t('player.volumeAt', { percent: formatPercent(sound.value.volume) }))
}
const toggle = (): void => change(sound.value.volume, !sound.value.muted)

watchEffect(() => session.setVolume(bounded(sound.value.volume), sound.value.muted))
useKeys({
  m: toggle,
  ArrowUp: () => change(sound.value.volume + STEP),
  ArrowDown: () => change(sound.value.volume - STEP),
})
</script>

<template>
  <UiButton
    variant="quiet"
    icon-only
    :icon="sound.muted ? VolumeX : Volume2"
    :label="t(sound.muted ? 'player.unmute' : 'player.mute')"
    @click="toggle"
  />
  <input
    class="volume"
    type="range"
    max="1"
    :step="STEP"
    :value="sound.muted ? 0 : sound.volume"
    :aria-label="t('player.volume')"
    @input="change(($event.target as HTMLInputElement).valueAsNumber)"
  />
</template>

<style scoped>
input.volume[type='range'] {
  width: 5.5rem;
  padding: 0;
  border: 0;
  background: none;
  accent-color: #fff;
}
@media (max-width: 640px) {
  .volume {
    display: none;
  }
}
</style>
