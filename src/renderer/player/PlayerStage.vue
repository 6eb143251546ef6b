<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue'
import { useEventListener, useIdle } from '@vueuse/core'
import { computed, onMounted, onUnmounted, ref, useTemplateRef } from 'vue'
import type { PlayerSubject } from '@shared/contract/player'
import { SECOND } from '@shared/time'
import { useChannels } from '../channels/store'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { say } from '../i18n/say'
import { useClock } from '../time/clock'
import UiButton from '../ui/UiButton.vue'
import LiveButtons from './LiveButtons.vue'
import { programmeStart, startPosition } from './marks'
import PlayerBanner from './PlayerBanner.vue'
import PlayerControls from './PlayerControls.vue'
import PlayerStatusLayer from './PlayerStatusLayer.vue'
import { Session } from './session'
import SubtitleLayer from './SubtitleLayer.vue'
import TeletextViewer from './TeletextViewer.vue'
import { useKeys } from './use-keys'
import { useMarks } from './use-marks'

const CONTROLS_SHOWN_FOR = 4 * SECOND

const { subject } = defineProps<{ subject: PlayerSubject }>()
const emit = defineEmits<{ announce: [text: string]; zap: [by: 1 | -1]; retry: []; close: [] }>()

const { topics } = useEngine()
const channels = useChannels()
const clock = useClock()
const picture = useTemplateRef('picture')
const session = new Session(document.createElement('video'))
const { state } = session

const channel = computed(() => (subject.kind === 'channel' ? channels.byId.get(subject.id) : undefined))
const recording = computed(() => topics.recordings.find(({ id }) => subject.kind === 'recording' && id === subject.id))
const live = subject.kind === 'channel' && topics.workspace.kind !== 'capture'
const broadcastTime = computed(
  () => clock.now - (live && state.status ? state.status.range.to - state.position : 0) * SECOND,
)
const atProgrammeEnd = useMarks(
  session,
  () => recording.value,
  () => emit('announce', t('player.breakSkipped')),
)

const chosenSubtitles = ref<string | null>(null)
const subtitleId = computed({
  get: () => chosenSubtitles.value ?? (state.status?.subtitleChoice?.shown ? state.status.subtitleChoice.id : ''),
  set: (id) => (chosenSubtitles.value = id),
})
const menuOpen = ref(false)
const teletextOpen = ref(false)
const { idle } = useIdle(CONTROLS_SHOWN_FOR, { events: ['mousemove', 'mousedown', 'keydown', 'touchstart'] })
const resting = computed(
  () => idle.value && state.hasPicture && !(state.paused || state.starved || state.ended || menuOpen.value),
)

function replay(): void {
  atProgrammeEnd.value = false
  session.seek(recording.value ? programmeStart(recording.value) : 0)
  session.setPaused(false)
}

function toggle(): void {
  if (state.ended) replay()
  else session.setPaused(!state.paused)
}

function clickPicture(): void {
  if (menuOpen.value) menuOpen.value = false
  else toggle()
}

function toggleTeletext(): void {
  if (state.status?.teletextStartPage) teletextOpen.value = !teletextOpen.value
  else emit('announce', t('player.teletext.none'))
}

useKeys({ Escape: () => menuOpen.value && void (menuOpen.value = false) }, true)
useEventListener(window, 'pagehide', () => session.close())
onMounted(() => {
  picture.value!.append(Object.assign(session.video, { playsInline: true }))
  void session.open(subject, recording.value ? startPosition(recording.value) : 0)
  if (recording.value?.viewing?.position) emit('announce', t('player.resumed'))
})
onUnmounted(() => session.close())
</script>

<template>
  <div class="stage" :class="{ resting }">
    <div ref="picture" class="picture" @click="clickPicture" />
    <SubtitleLayer v-if="subtitleId" :session :track-id="subtitleId" />
    <PlayerStatusLayer
      :session
      :at-programme-end
      :name="channel?.name ?? recording?.channel.name ?? ''"
      @retry="emit('retry')"
      @replay="replay"
      @close="emit('close')"
    />
    <header v-show="!teletextOpen" class="bar">
      <UiButton variant="quiet" icon-only :icon="ArrowLeft" :label="t('player.close')" @click="emit('close')" />
      <PlayerBanner :channel :recording :time="broadcastTime" />
      <p v-if="state.status?.caveat" class="caveat" role="status">{{ say(state.status.caveat) }}</p>
    </header>
    <PlayerControls
      v-show="!teletextOpen"
      v-model:subtitle-id="subtitleId"
      v-model:menu-open="menuOpen"
      class="bar"
      :session
      :live
      :recording
      @announce="emit('announce', $event)"
      @toggle="toggle"
      @replay="replay"
      @teletext="toggleTeletext"
    >
      <LiveButtons v-if="channel" :channel @zap="emit('zap', $event)" />
    </PlayerControls>
    <TeletextViewer
      v-if="teletextOpen && session.id && state.status?.teletextStartPage"
      :session-id="session.id"
      :start-page="state.status.teletextStartPage"
      @close="teletextOpen = false"
    />
  </div>
</template>

<style scoped>
.stage,
.picture,
.picture :deep(video) {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
.bar {
  position: absolute;
  right: 0;
  left: 0;
  transition: opacity 0.25s;
}
header.bar {
  top: 0;
  display: flex;
  flex-wrap: wrap;
  gap: 0.75rem;
  align-items: flex-start;
  padding: 1rem var(--gutter) 2.5rem;
  background: linear-gradient(rgb(0 0 0 / 85%), rgb(0 0 0 / 62%) 65%, transparent);
}
.controls.bar {
  bottom: 0;
  padding: 2rem var(--gutter) 0.75rem;
  background: linear-gradient(transparent, rgb(0 0 0 / 65%) 30%, rgb(0 0 0 / 88%));
}
.caveat {
  color: var(--warning-text);
}
.resting {
  cursor: none;
}
.resting .bar:not(:has(:focus-visible)) {
  opacity: 0;
}
</style>
