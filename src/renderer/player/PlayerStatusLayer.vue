<script setup lang="ts">
import { CircleAlert, CircleCheck, LoaderCircle, Lock, Radio, RotateCcw, TvMinimal } from '@lucide/vue'
import { computed } from 'vue'
import { t } from '../i18n'
import { say } from '../i18n/say'
import UiButton from '../ui/UiButton.vue'
import PlayerNotice from './PlayerNotice.vue'
import type { Session } from './session'
import UnlockForm from './UnlockForm.vue'

const { session } = defineProps<{ session: Session; name: string; atProgrammeEnd: boolean }>()
const emit = defineEmits<{ retry: []; replay: []; close: [] }>()
const { state } = session

/** What is buffered plays first; why nothing follows it is said then. */
const stopped = computed(() => state.starved || state.ended)
const lockedAt = computed(() => (stopped.value ? (state.status?.lockedAt ?? null) : null))
</script>

<template>
  <PlayerNotice v-if="state.error" :icon="CircleAlert" :text="state.error">
    <UiButton :icon="RotateCcw" :label="t('player.retry')" @click="emit('retry')" />
  </PlayerNotice>
  <div v-else-if="lockedAt !== null" class="cover">
    <PlayerNotice :icon="Lock" :text="t('player.lock.barred', { age: lockedAt })">
      <UnlockForm :unlock="(pin) => session.unlock(pin)" />
    </PlayerNotice>
  </div>
  <PlayerNotice v-else-if="stopped && state.status?.problem" :icon="TvMinimal" :text="say(state.status.problem)" />
  <PlayerNotice
    v-else-if="state.ended || atProgrammeEnd"
    :icon="CircleCheck"
    :text="t(state.ended ? 'player.ended' : 'player.programmeEnded')"
  >
    <UiButton v-if="!state.ended" :label="t('player.playMargin')" @click="session.setPaused(false)" />
    <UiButton :icon="RotateCcw" :label="t('player.replay')" @click="emit('replay')" />
    <UiButton variant="primary" :label="t('ui.close')" @click="emit('close')" />
  </PlayerNotice>
  <LoaderCircle
    v-else-if="state.starved && !state.paused"
    class="spinner"
    role="img"
    :aria-label="t('player.loading')"
  />
  <div v-else-if="!state.hasPicture" class="radio stack">
    <Radio class="icon" />
    <p>{{ name }}</p>
  </div>
</template>

<style scoped>
.cover {
  position: absolute;
  inset: 0;
  background: #000;
}
.spinner {
  position: absolute;
  inset: 0;
  margin: auto;
  font-size: 2.5rem;
  /* A wait too short to notice shows nothing. */
  animation:
    spin 0.9s linear infinite,
    appear 0.4s step-end;
  pointer-events: none;
}
.radio {
  position: absolute;
  inset: 0;
  align-items: center;
  justify-content: center;
  background: radial-gradient(circle, #262457, #07080c 70%);
  font-size: 1.75rem;
  font-weight: 620;
  pointer-events: none;
}
.icon {
  color: var(--accent-text);
  font-size: 4rem;
}
@keyframes spin {
  to {
    rotate: 1turn;
  }
}
@keyframes appear {
  from {
    opacity: 0;
  }
}
</style>
