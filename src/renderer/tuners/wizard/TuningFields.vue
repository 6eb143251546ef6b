<script setup lang="ts">
import { computed, reactive, watchEffect } from 'vue'
import { canReceive } from '@shared/scan'
import type { DeliverySystem, Tuning } from '@shared/tuning'
import { t } from '../../i18n'
import FormField from '../../ui/FormField.vue'

const NAMES = {
  dvbt: 'DVB-T',
  dvbt2: 'DVB-T2',
  dvbc: 'DVB-C',
  dvbs: 'DVB-S',
  dvbs2: 'DVB-S2',
  isdbt: 'ISDB-T',
  atsc: 'ATSC',
}
const POLARISATIONS = ['h', 'v', 'l', 'r'] as const
const MEGA = 1_000_000

const { systems } = defineProps<{ systems: DeliverySystem[] }>()
const tuning = defineModel<Tuning | null>({ required: true })

const offered = (Object.keys(NAMES) as (keyof typeof NAMES)[]).filter((system) => canReceive(systems, system))
const form = reactive({
  system: offered[0] ?? 'dvbt',
  megahertz: null as number | null,
  bandwidth: 8,
  kilosymbols: null as number | null,
  polarisation: 'h' as (typeof POLARISATIONS)[number],
  position: 1,
  plp: 0,
})
const isSatellite = computed(() => form.system.startsWith('dvbs'))

function typedTuning(): Tuning {
  const { system, polarisation, position, plp } = form
  const frequency = Math.round((form.megahertz ?? 0) * MEGA)
  const symbolRate = Math.round((form.kilosymbols ?? 0) * 1000)
  if (system === 'dvbs' || system === 'dvbs2') return { system, frequency, symbolRate, polarisation, position }
  if (system === 'dvbc') return { system, frequency, symbolRate }
  if (system === 'atsc') return { system, frequency }
  const bandwidth = (system === 'isdbt' ? 6 : form.bandwidth) * MEGA
  return { system, frequency, bandwidth, plp: system === 'dvbt2' ? plp : undefined }
}
watchEffect(() => (tuning.value = typedTuning()))
</script>

<template>
  <div class="columns">
    <FormField v-slot="{ control }" :label="t('tuners.single.system')">
      <select v-model="form.system" v-bind="control">
        <option v-for="system in offered" :key="system" :value="system">{{ NAMES[system] }}</option>
      </select>
    </FormField>
    <FormField v-slot="{ control }" :label="t('tuners.single.frequency')">
      <input
        v-model="form.megahertz"
        v-bind="control"
        type="number"
        step="any"
        :min="isSatellite ? 2000 : 40"
        :max="isSatellite ? 23000 : 1002"
        required
      />
    </FormField>
    <FormField v-if="form.system.startsWith('dvbt')" v-slot="{ control }" :label="t('tuners.single.bandwidth')">
      <input v-model="form.bandwidth" v-bind="control" type="number" min="5" max="8" required />
    </FormField>
    <FormField v-if="form.system === 'dvbt2'" v-slot="{ control }" :label="t('tuners.single.plp')">
      <input v-model="form.plp" v-bind="control" type="number" min="0" max="255" required />
    </FormField>
    <FormField v-if="isSatellite || form.system === 'dvbc'" v-slot="{ control }" :label="t('tuners.single.symbolRate')">
      <input v-model="form.kilosymbols" v-bind="control" type="number" min="100" max="99000" required />
    </FormField>
    <template v-if="isSatellite">
      <FormField v-slot="{ control }" :label="t('tuners.single.polarisation')">
        <select v-model="form.polarisation" v-bind="control">
          <option v-for="value in POLARISATIONS" :key="value" :value>{{ value.toUpperCase() }}</option>
        </select>
      </FormField>
      <FormField v-slot="{ control }" :label="t('tuners.single.position')">
        <input v-model="form.position" v-bind="control" type="number" min="1" max="255" required />
      </FormField>
    </template>
  </div>
</template>
