<script setup lang="ts">
import {
  ArrowLeftToLine,
  ArrowRightToLine,
  ChevronLeft,
  ChevronRight,
  ChevronsLeft,
  ChevronsRight,
  Scissors,
  SkipBack,
  SkipForward,
  StepBack,
  StepForward,
  Undo2,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue'
import { t } from '../../i18n'
import UiButton from '../../ui/UiButton.vue'
import { FRAME, type Trimming } from './use-trimming'

const { trimming } = defineProps<{ trimming: Trimming }>()

const by = (seconds: number) => (): void => trimming.seek(trimming.position + seconds)
const MOVES = [
  { name: 'previousMark', icon: SkipBack, run: () => trimming.seekEdge(-1) },
  { name: 'backTen', icon: ChevronsLeft, run: by(-10) },
  { name: 'backOne', icon: ChevronLeft, run: by(-1) },
  { name: 'backFrame', icon: StepBack, run: by(-FRAME) },
  { name: 'onFrame', icon: StepForward, run: by(FRAME) },
  { name: 'onOne', icon: ChevronRight, run: by(1) },
  { name: 'onTen', icon: ChevronsRight, run: by(10) },
  { name: 'nextMark', icon: SkipForward, run: () => trimming.seekEdge(1) },
  { name: 'zoomOut', icon: ZoomOut, run: () => trimming.zoom(-1) },
  { name: 'zoomIn', icon: ZoomIn, run: () => trimming.zoom(1) },
] as const
</script>

<template>
  <div class="controls cluster">
    <div class="moves cluster">
      <UiButton
        v-for="{ name, icon, run } in MOVES"
        :key="name"
        variant="quiet"
        icon-only
        :icon
        :label="t(`recordings.trim.move.${name}`)"
        @click="run"
      />
    </div>
    <div class="cluster">
      <UiButton :icon="ArrowLeftToLine" :label="t('recordings.trim.startHere')" @click="trimming.startHere()" />
      <UiButton :icon="ArrowRightToLine" :label="t('recordings.trim.endHere')" @click="trimming.endHere()" />
      <UiButton
        :variant="trimming.cutStart === null ? 'plain' : 'record'"
        :icon="Scissors"
        :label="t(trimming.cutStart === null ? 'recordings.trim.cutFrom' : 'recordings.trim.cutTo')"
        @click="trimming.cutHere()"
      />
      <UiButton
        variant="quiet"
        icon-only
        :icon="Undo2"
        :label="t('recordings.undo')"
        :unavailable="!trimming.canUndo"
        @click="trimming.undo()"
      />
    </div>
  </div>
</template>

<style scoped>
.controls {
  justify-content: space-between;
}
.moves {
  gap: 0;
}
</style>
