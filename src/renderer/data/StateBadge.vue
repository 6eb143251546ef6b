<script setup lang="ts">
import type { EntryState } from '@shared/data'
import { message } from '@shared/messages'
import { say } from '../i18n/say'
import type { Tone } from '../ui/tone'
import UiBadge from '../ui/UiBadge.vue'

defineProps<{ state: EntryState }>()

const TONES: Record<EntryState, Tone> = {
  complete: 'good',
  outdated: 'neutral',
  incomplete: 'warning',
  refused: 'danger',
  elsewhere: 'neutral',
}
</script>

<template>
  <UiBadge :tone="TONES[state]" :label="say(message(`data.state.${state}`))" />
</template>
