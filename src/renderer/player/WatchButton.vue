<script setup lang="ts">
import { Play } from '@lucide/vue'
import type { PlayerSubject } from '@shared/contract/player'
import { t } from '../i18n'
import UiButton from '../ui/UiButton.vue'
import { usePlayer } from './store'

defineProps<{ subject: PlayerSubject; verb: 'watch' | 'listen' | 'play' | 'resume' }>()
const player = usePlayer()
</script>

<template>
  <UiButton :icon="Play" :label="t(`player.start.${verb}`)" @click="player.open(subject)" />
</template>
