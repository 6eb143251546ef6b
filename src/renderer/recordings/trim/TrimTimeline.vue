<script setup lang="ts">
import { clamp } from '@shared/clamp'
import { computed, ref, useTemplateRef } from 'vue'
import { within } from '@shared/marks'
import type { Recording } from '@shared/recording'
import type { Span } from '@shared/time'
import { t } from '../../i18n'
import { formatOffset } from '../../time/format'
import { fractionOf, placeWithin } from '../../time/spans'
import { barParts } from '../bar-parts'
import FramePicture from '../frames/FramePicture.vue'
import { frameAt } from '../frames/frame-at'
import { edgesOf } from './edit-marks'
import { formatPosition } from './format-position'
import { stepOf, type Trimming } from './use-trimming'

const { recording, trimming } = defineProps<{ recording: Recording; trimming: Trimming }>()

const PICTURES = 10
const TICKS = 5
/** Seconds in view. */
const FINE_TICKS_BELOW = 60

const track = useTemplateRef('track')
const playhead = useTemplateRef('playhead')
/** What the pointer has hold of: an edge, the playhead, or the end of a new cut. */
const drag = ref<{ edge: number; grip: number; moved: boolean } | { cutFrom: number | null } | null>(null)

const at = (fraction: number): number => trimming.view.from + fraction * (trimming.view.to - trimming.view.from)
const leftOf = (position: number): { left: string } => ({ left: `${fractionOf(trimming.view, position) * 100}%` })
const tickText = (position: number): string =>
  (trimming.view.to - trimming.view.from < FINE_TICKS_BELOW ? formatPosition : formatOffset)(position)

const pictures = computed(() =>
  Array.from({ length: PICTURES }, (_, index) => frameAt(recording, at((index + 0.5) / PICTURES), false)),
)
const shaded = computed(() =>
  barParts({ ...recording, programme: trimming.parts }).filter((part) => within([part], trimming.view).length > 0),
)
const newCut = computed((): Span | null => {
  const from = (drag.value && 'cutFrom' in drag.value ? drag.value.cutFrom : null) ?? trimming.cutStart
  return from === null ? null : { from: Math.min(from, trimming.position), to: Math.max(from, trimming.position) }
})
const edges = computed(() =>
  edgesOf(trimming.parts).map((position, edge, all) => {
    const kind = edge === 0 ? 'start' : edge === all.length - 1 ? 'end' : edge % 2 === 1 ? 'cutStart' : 'cutEnd'
    const hidden = position < trimming.view.from || position > trimming.view.to
    return { position, hidden, label: t(`recordings.trim.edge.${kind}`, { number: Math.ceil(edge / 2) }) }
  }),
)

function sliderFacts(label: string, position: number): Record<string, string | number> {
  const range = { 'aria-valuemin': 0, 'aria-valuemax': trimming.duration, 'aria-valuenow': position }
  return { role: 'slider', tabindex: 0, 'aria-label': label, 'aria-valuetext': formatPosition(position), ...range }
}

function pointedAt({ clientX }: PointerEvent): number {
  const { left, width } = track.value!.getBoundingClientRect()
  return at((clientX - left) / width)
}

function press(event: PointerEvent, edge: number | null): void {
  if (event.button !== 0) return
  track.value!.setPointerCapture(event.pointerId)
  const position = edge === null ? pointedAt(event) : edges.value[edge]!.position
  trimming.seek(position)
  if (edge !== null) return void (drag.value = { edge, grip: pointedAt(event) - position, moved: false })
  drag.value = { cutFrom: event.shiftKey ? trimming.position : null }
  playhead.value!.focus()
}

function move(event: PointerEvent): void {
  const held = drag.value
  if (!held) return
  const inView = (position: number): number => clamp(position, trimming.view.from, trimming.view.to)
  if (!('edge' in held)) return trimming.seek(inView(pointedAt(event)))
  trimming.moveEdge(held.edge, inView(pointedAt(event) - held.grip), held.moved)
  held.moved = true
}

function release(): void {
  const held = drag.value
  if (held && 'cutFrom' in held && held.cutFrom !== null) trimming.cut(held.cutFrom, trimming.position)
  drag.value = null
}

function step(event: KeyboardEvent, edge: number | null): void {
  const seconds = stepOf(event)
  if (seconds === null) return
  event.preventDefault()
  if (edge === null) trimming.seek(trimming.position + seconds)
  else trimming.moveEdge(edge, edges.value[edge]!.position + seconds, event.repeat)
}

defineExpose({ focus: () => playhead.value?.focus() })
</script>

<template>
  <div class="timeline">
    <div
      ref="track"
      class="track"
      @pointerdown="press($event, null)"
      @mousedown.self.prevent
      @pointermove="move"
      @pointerup="release"
      @pointercancel="drag = null"
    >
      <div class="strip">
        <FramePicture v-for="(order, index) in pictures" :key="index" :order />
        <span
          v-for="(part, index) in shaded"
          :key="`part${index}`"
          :class="part.kind"
          :style="placeWithin(trimming.view, part)"
        />
        <span v-if="newCut" class="new-cut" :style="placeWithin(trimming.view, newCut)" />
      </div>
      <div
        ref="playhead"
        class="playhead"
        v-bind="sliderFacts(t('recordings.trim.position'), trimming.position)"
        :style="leftOf(trimming.position)"
        @keydown="step($event, null)"
      />
      <div
        v-for="({ position, hidden, label }, edge) in edges"
        :key="edge"
        class="edge"
        :class="{ hidden, closing: edge % 2 === 1 }"
        v-bind="sliderFacts(label, position)"
        :title="label"
        :style="leftOf(position)"
        @pointerdown.stop="press($event, edge)"
        @keydown="step($event, edge)"
        @keyup.tab="trimming.seek(position)"
      />
    </div>
    <div class="ticks soft figures" aria-hidden="true">
      <span v-for="tick in TICKS" :key="tick">{{ tickText(at((tick - 1) / (TICKS - 1))) }}</span>
    </div>
  </div>
</template>

<style scoped>
.timeline {
  padding: 0.625rem 0.75rem 0;
  user-select: none;
}
.track {
  position: relative;
  height: 3.5rem;
  cursor: pointer;
  touch-action: none;
}
.strip {
  position: absolute;
  inset: 0;
  display: flex;
  pointer-events: none;
}
.strip > div {
  flex: 1;
}
.strip > span {
  position: absolute;
  height: 100%;
}
.programme {
  border-block: 3px solid var(--accent);
}
.margin,
.break {
  background: repeating-linear-gradient(135deg, rgb(20 22 36 / 82%) 0 5px, rgb(20 22 36 / 66%) 5px 10px);
}
.gap {
  border-bottom: 5px solid var(--record);
}
.new-cut {
  min-width: 2px;
  background: var(--record);
  opacity: 0.6;
}
.edge {
  position: absolute;
  width: 0.75rem;
  height: 100%;
  border-radius: 6px 0 0 6px;
  background: linear-gradient(var(--on-solid) 0 0) center / 2px 1rem no-repeat var(--accent);
  cursor: ew-resize;
  translate: -100%;
}
.edge.closing {
  border-radius: 0 6px 6px 0;
  translate: none;
}
.edge.hidden {
  opacity: 0;
  pointer-events: none;
}
.playhead {
  position: absolute;
  z-index: 1;
  top: -0.625rem;
  bottom: -0.25rem;
  width: 0.75rem;
  border-radius: 0.375rem;
  background:
    radial-gradient(circle at 50% 0.375rem, var(--warning) 0.35rem, transparent 0.375rem),
    linear-gradient(var(--warning) 0 0) center / 2px 100% no-repeat;
  outline-offset: 0;
  pointer-events: none;
  translate: -50%;
}
.ticks {
  display: flex;
  justify-content: space-between;
  margin-top: 0.375rem;
  font-size: var(--text-xs);
}
</style>
