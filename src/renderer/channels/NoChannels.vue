<script setup lang="ts">
import { FileQuestionMark, SatelliteDish } from '@lucide/vue'
import { computed } from 'vue'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { say } from '../i18n/say'
import { useNavigation } from '../shell/navigation'
import EmptyState from '../ui/EmptyState.vue'
import UiButton from '../ui/UiButton.vue'

const { topics } = useEngine()
const navigation = useNavigation()
const problem = computed(() => topics.tuners.find((tuner) => tuner.problem)?.problem)
</script>

<template>
  <EmptyState
    v-if="topics.workspace.kind === 'capture'"
    :icon="FileQuestionMark"
    :title="t('channels.none.capture')"
    :text="t('channels.none.captureText')"
  />
  <EmptyState
    v-else
    role="status"
    :icon="SatelliteDish"
    :title="t('channels.none.waiting')"
    :text="problem ? say(problem) : t('channels.none.waitingText')"
  >
    <UiButton
      v-if="topics.workspace.kind === 'tuners'"
      :label="t('channels.none.settings')"
      @click="navigation.go('settings')"
    />
  </EmptyState>
</template>
