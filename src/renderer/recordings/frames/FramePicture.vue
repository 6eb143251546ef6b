<script setup lang="ts">
import { ref, useTemplateRef, watch, type Component } from 'vue'
import { fetchFrame, type FrameOrder } from './fetch-frame'

const { order, icon = undefined } = defineProps<{
  order: FrameOrder | null
  /** Stands in while there is no picture. */
  icon?: Component
}>()

const canvas = useTemplateRef('canvas')
const state = ref<'empty' | 'shown' | 'stale'>('empty')

// A canvas needs no address, so the content security policy can go on refusing blob: and data: images.
watch(
  () => order?.key,
  async (_key, _previous, onCleanup) => {
    let wanted = true
    onCleanup(() => (wanted = false))
    if (state.value === 'shown') state.value = 'stale'
    const picture = order && (await fetchFrame(order, () => wanted).catch(() => null))
    const bitmap = picture && wanted ? await createImageBitmap(picture).catch(() => null) : null
    if (wanted && canvas.value) {
      if (bitmap) {
        Object.assign(canvas.value, { width: bitmap.width, height: bitmap.height })
        canvas.value.getContext('2d')?.drawImage(bitmap, 0, 0)
      }
      state.value = bitmap ? 'shown' : 'empty'
    }
    bitmap?.close()
  },
  { immediate: true },
)
</script>

<template>
  <div class="frame" :class="state" aria-hidden="true">
    <component :is="icon" v-if="icon && state === 'empty'" />
    <canvas ref="canvas" width="0" height="0" />
  </div>
</template>

<style scoped>
.frame {
  position: relative;
  display: grid;
  place-items: center;
  overflow: hidden;
  background: var(--sunken);
  color: var(--line-control);
  font-size: var(--text-xl);
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  object-fit: var(--fit, cover);
}
.empty canvas {
  display: none;
}
.stale canvas {
  opacity: 0.6;
  transition: opacity 0.15s 0.25s;
}
</style>
