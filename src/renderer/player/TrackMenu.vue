<script setup lang="ts">
import { computed } from 'vue'
import type { PlayerStatus } from '@shared/player'
import { t } from '../i18n'
import ChipGroup from '../ui/ChipGroup.vue'
import type { Session } from './session'
import { audioOptions, subtitleOptions } from './track-names'

const { session, status } = defineProps<{ session: Session; status: PlayerStatus }>()
const subtitleId = defineModel<string>({ required: true })

const channels = computed(() => [
  { value: 0, label: t('player.tracks.firstChannel') },
  { value: 1, label: t('player.tracks.secondChannel') },
])
</script>

<template>
  <div class="menu card padded stack">
    <ChipGroup
      v-if="status.audioId"
      :label="t('player.tracks.sound')"
      :options="audioOptions(status.audioTracks)"
      :model-value="status.audioId"
      @update:model-value="session.chooseAudio($event)"
    />
    <ChipGroup
      v-if="status.dualMono"
      :label="t('player.tracks.dualMono')"
      :options="channels"
      :model-value="Number(session.state.secondChannel)"
      @update:model-value="session.chooseAudio(status.audioId, $event === 1)"
    />
    <ChipGroup
      v-model="subtitleId"
      :label="t('player.tracks.subtitles')"
      :options="subtitleOptions(status.subtitleTracks)"
      :hint="status.subtitleTracks.length === 0 ? t('player.tracks.noSubtitles') : undefined"
    />
  </div>
</template>

<style scoped>
.menu {
  position: absolute;
  right: var(--gutter);
  bottom: calc(100% - 2rem);
  width: min(24rem, 100vw - 2 * var(--gutter));
  max-height: 60vh;
  overflow-y: auto;
}
</style>
