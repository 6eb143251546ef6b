<script setup lang="ts">
import { EyeOff, FileQuestionMark, ListFilter, SatelliteDish } from '@lucide/vue'
import { computed } from 'vue'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { say } from '../i18n/say'
import { useNavigation } from '../shell/navigation'
import EmptyState from '../ui/EmptyState.vue'
import UiButton from '../ui/UiButton.vue'
import { useChannels } from './store'

const { topics } = useEngine()
const channels = useChannels()
const navigation = useNavigation()
const problem = computed(() => topics.tuners.find((tuner) => tuner.problem)?.problem)
const isLooking = computed(
  () => topics.workspace.kind === 'demo' || topics.tuners.some(({ purposes }) => purposes.length > 0),
)

function edit(): void {
  channels.editing = true
  navigation.go('channels')
}
</script>

<template>
  <EmptyState
    v-if="topics.channels.length > 0"
    :icon="ListFilter"
    :title="t('channels.none.filtered')"
    :text="t('channels.none.filteredText')"
  >
    <UiButton :label="t('channels.none.showAll')" @click="channels.showAll" />
  </EmptyState>
  <EmptyState
    v-else-if="topics.workspace.kind === 'capture'"
    :icon="FileQuestionMark"
    :title="t('channels.none.capture')"
    :text="t('channels.none.captureText')"
  />
  <EmptyState
    v-else-if="topics.lineup.entries.some(({ hidden }) => hidden)"
    :icon="EyeOff"
    :title="t('channels.none.hidden')"
    :text="t('channels.none.hiddenText')"
  >
    <UiButton :label="t('channels.edit.start')" @click="edit" />
  </EmptyState>
  <EmptyState
    v-else
    role="status"
    :icon="SatelliteDish"
    :title="t(isLooking ? 'channels.none.waiting' : 'channels.none.unscanned')"
    :text="problem ? say(problem) : t(isLooking ? 'channels.none.waitingText' : 'channels.none.unscannedText')"
  >
    <UiButton
      v-if="topics.workspace.kind === 'tuners'"
      :label="t('channels.none.tuners')"
      @click="navigation.go('tuners')"
    />
  </EmptyState>
</template>
