<script setup lang="ts">
import { useDevicePixelRatio, useElementSize, useEventListener, useRafFn } from '@vueuse/core'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { lineText, type SubtitleScreen } from '@shared/subtitles'
import { drawSubtitles, screenAt } from './draw-subtitles'
import type { Session } from './session'

const { session, trackId } = defineProps<{ session: Session; trackId: string }>()
const { video, state } = session

const canvas = useTemplateRef('canvas')
const stage = useElementSize(video)
const { pixelRatio } = useDevicePixelRatio()
const shape = (): number => video.videoWidth / video.videoHeight || 16 / 9
const aspect = ref(shape())
useEventListener(video, 'resize', () => (aspect.value = shape()))

/** The picture's own size, without the black bars around it. */
const size = computed(() => {
  const width = Math.min(stage.width.value, stage.height.value * aspect.value) * pixelRatio.value
  return { width: Math.round(width), height: Math.round(width / aspect.value) }
})
const screens = computed(() => state.screens.filter((screen) => screen.trackId === trackId))
const shown = shallowRef<SubtitleScreen | null>(null)
const text = computed(() => shown.value?.items.map((item) => (item.kind === 'text' ? lineText(item) : '')).join('\n'))

useRafFn(() => (shown.value = screenAt(screens.value, state.starved ? state.position : video.currentTime)), {
  fpsLimit: 25,
})
watch([shown, size], () => canvas.value && drawSubtitles(canvas.value, shown.value), { flush: 'post' })
</script>

<template>
  <canvas ref="canvas" class="subtitles" v-bind="size">{{ text }}</canvas>
</template>

<style scoped>
.subtitles {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  object-fit: contain;
  pointer-events: none;
}
</style>
