<script setup lang="ts">
import { History, ImageOff, X } from '@lucide/vue'
import { refDebounced } from '@vueuse/core'
import { computed, onMounted, useTemplateRef } from 'vue'
import { totalLength } from '@shared/marks'
import type { Recording } from '@shared/recording'
import { call } from '../../engine/bridge'
import { t } from '../../i18n'
import { formatOffset } from '../../time/format'
import FormDialog from '../../ui/FormDialog.vue'
import { titleOf } from '../../ui/title'
import UiButton from '../../ui/UiButton.vue'
import FramePicture from '../frames/FramePicture.vue'
import { frameAt } from '../frames/frame-at'
import { cutsOf } from './edit-marks'
import { formatPosition } from './format-position'
import TrimControls from './TrimControls.vue'
import TrimTimeline from './TrimTimeline.vue'
import { useTrimming } from './use-trimming'

const { recording } = defineProps<{ recording: Recording }>()

const PREVIEW_DELAY = 80

const trimming = useTrimming(recording)
const timeline = useTemplateRef('timeline')
const previewed = refDebounced(
  computed(() => trimming.position),
  PREVIEW_DELAY,
)

const KEYS: Record<string, () => void> = {
  i: () => trimming.startHere(),
  o: () => trimming.endHere(),
  x: () => trimming.cutHere(),
  '[': () => trimming.seekEdge(-1),
  ']': () => trimming.seekEdge(1),
  '+': () => trimming.zoom(1),
  '=': () => trimming.zoom(1),
  '-': () => trimming.zoom(-1),
}

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase()
  // Where a bracket is typed with AltGr, Windows reports Ctrl and Alt.
  const command = (event.ctrlKey && !event.altKey) || event.metaKey
  const run = command ? (key === 'z' ? () => trimming.undo() : undefined) : KEYS[key]
  if (!run) return
  event.preventDefault()
  run()
}

function removeCut(cut: number): void {
  trimming.removeCut(cut)
  timeline.value?.focus()
}

function save(): Promise<void> {
  return call('recordings.setMarks', { id: recording.id, programme: trimming.isAsRecorded ? null : trimming.parts })
}

// After the dialog has put the focus on its own first control.
onMounted(() => setTimeout(() => timeline.value?.focus()))
</script>

<template>
  <FormDialog
    wide
    :title="t('recordings.trim.title', { title: titleOf(recording) })"
    :submit-label="t('recordings.trim.save')"
    :action="save"
  >
    <div class="stack" @keydown="onKey">
      <div class="top">
        <div class="screen">
          <FramePicture class="preview" :order="frameAt(recording, previewed, true)" :icon="ImageOff" />
          <span class="clock figures">{{ formatPosition(trimming.position) }}</span>
        </div>
        <div class="side stack tight">
          <p class="label figures" role="status">
            {{
              t('recordings.trim.kept', {
                kept: formatOffset(totalLength(trimming.parts)),
                file: formatOffset(trimming.duration),
              })
            }}
          </p>
          <ul class="figures">
            <li>
              <span class="soft">{{ t('recordings.trim.edge.start') }}</span>
              {{ formatPosition(trimming.parts[0]!.from) }}
            </li>
            <li v-for="({ from, to }, cut) in cutsOf(trimming.parts)" :key="cut">
              <span class="soft">{{ t('recordings.trim.cut', { number: cut + 1 }) }}</span>
              {{ t('time.range', { from: formatPosition(from), to: formatPosition(to) }) }}
              <UiButton
                variant="quiet"
                icon-only
                :icon="X"
                :label="t('recordings.trim.removeCut', { number: cut + 1 })"
                @click="removeCut(cut)"
              />
            </li>
            <li>
              <span class="soft">{{ t('recordings.trim.edge.end') }}</span>
              {{ formatPosition(trimming.parts.at(-1)!.to) }}
            </li>
          </ul>
          <UiButton
            :icon="History"
            :label="t('recordings.trim.restore')"
            :unavailable="trimming.isAsRecorded"
            @click="trimming.restore()"
          />
        </div>
      </div>
      <TrimTimeline ref="timeline" :recording :trimming />
      <TrimControls :trimming />
      <p class="soft">{{ t('recordings.trim.help') }}</p>
    </div>
  </FormDialog>
</template>

<style scoped>
.top {
  --height: clamp(9rem, 100dvh - 25.5rem, 21rem);
  display: flex;
  flex-wrap: wrap;
  gap: 1rem;
}
.screen {
  position: relative;
  flex: 3 1 18rem;
}
.preview {
  --fit: contain;
  height: var(--height);
  max-height: 56vw;
  border-radius: var(--radius);
  background: #000;
}
.clock {
  position: absolute;
  bottom: 0.5rem;
  left: 0.5rem;
  padding: 0.125rem 0.5rem;
  border-radius: var(--radius);
  background: rgb(0 0 0 / 75%);
  color: #fff;
}
.side {
  flex: 1 1 16rem;
  max-height: var(--height);
}
ul {
  flex: 1;
  overflow-y: auto;
}
li {
  display: grid;
  grid-template-columns: 3.5rem 1fr auto;
  align-items: center;
  min-height: var(--control-height);
  border-top: 1px solid var(--line);
}
</style>
