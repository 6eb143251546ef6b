<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed } from 'vue'
import { hex, isWholeFile, type Carousel } from '@shared/data'
import { carouselFacts, moduleText } from '@shared/data-text'
import { t } from '../i18n'
import { say } from '../i18n/say'
import UiButton from '../ui/UiButton.vue'
import UiDisclosure from '../ui/UiDisclosure.vue'
import UiNote from '../ui/UiNote.vue'
import UiProgress from '../ui/UiProgress.vue'
import DataRow from './DataRow.vue'
import FileTree from './FileTree.vue'
import StateBadge from './StateBadge.vue'
import { useData } from './store'
import { joinFacts, onPid } from './text'

const { carousel, services } = defineProps<{ carousel: Carousel; services: string }>()
const data = useData()
const heading = computed(() => onPid(`data.carousel.${carousel.kind}`, carousel.pid))

const fraction = computed(() => {
  const announced = carousel.modules.filter(({ size }) => size !== null)
  const size = announced.reduce((sum, module) => sum + module.size!, 0)
  return size > 0 ? announced.reduce((sum, { received }) => sum + received, 0) / size : null
})
</script>

<template>
  <div class="stack tight">
    <DataRow
      :heading
      :facts="
        joinFacts(services, t('data.carouselId', { id: hex(carousel.downloadId, 2) }), ...carouselFacts(carousel))
      "
    >
      <template #badge><StateBadge :state="carousel.complete ? 'complete' : 'incomplete'" /></template>
      <UiButton
        v-if="carousel.entries.some(isWholeFile)"
        :icon="Download"
        :label="t(carousel.complete ? 'data.save.all' : 'data.save.whole')"
        @click="data.save({ kind: 'carousel', carouselId: carousel.id }, carousel.id)"
      />
    </DataRow>
    <UiProgress v-if="!carousel.complete && fraction !== null" :label="t('data.received')" :fraction />
    <UiNote v-for="(note, index) in carousel.notes" :key="index" :text="say(note)" />
    <FileTree v-if="carousel.entries.length > 0" :carousel-id="carousel.id" :entries="carousel.entries" />
    <UiDisclosure v-if="carousel.modules.length > 0" :label="t('data.modules')">
      <ul class="soft figures">
        <li v-for="(module, index) in carousel.modules" :key="index">
          {{ joinFacts(moduleText(module), module.problem ?? '') }}
        </li>
      </ul>
    </UiDisclosure>
  </div>
</template>
