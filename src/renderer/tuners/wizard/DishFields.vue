<script setup lang="ts">
import { SATELLITES, type Satellite } from '@shared/scan'
import type { Dishes } from '@shared/scan-plan'
import { t } from '../../i18n'
import FormField from '../../ui/FormField.vue'

const INPUTS = ['A', 'B', 'C', 'D']

const { satellites } = defineProps<{ satellites: string[] }>()
const dishes = defineModel<Dishes>({ required: true })

function nameOf(satellite: string): string {
  if (satellite === '') return t('tuners.dishes.unnamed')
  return `${satellite.replace(/[EW]$/, '°$&')} ${SATELLITES[satellite as Satellite] ?? ''}`
}

function indexOn(position: number): number {
  const dish = dishes.value.find((one) => one.position === position)
  return dish ? satellites.indexOf(dish.satellite) : -1
}

function connect(position: number, event: Event): void {
  const satellite = satellites[Number((event.target as HTMLSelectElement).value)]
  const others = dishes.value.filter((dish) => dish.position !== position && dish.satellite !== satellite)
  dishes.value = satellite === undefined ? others : [...others, { satellite, position }]
}
</script>

<template>
  <div class="stack tight">
    <div class="inputs">
      <FormField
        v-for="(letter, index) in INPUTS"
        :key="letter"
        v-slot="{ control }"
        :label="t('tuners.dishes.input', { letter })"
      >
        <select v-bind="control" :value="indexOn(index + 1)" @change="connect(index + 1, $event)">
          <option :value="-1">{{ t('tuners.dishes.unused') }}</option>
          <option v-for="(satellite, at) in satellites" :key="satellite" :value="at">{{ nameOf(satellite) }}</option>
        </select>
      </FormField>
    </div>
    <p class="soft">{{ t('tuners.dishes.hint') }}</p>
  </div>
</template>

<style scoped>
.inputs {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0.5rem 0.875rem;
}
</style>
