<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue'
import { t } from '../i18n'
import { formatDuration } from '../time/format'
import FormField from './FormField.vue'

const {
  hint = undefined,
  least = 0,
  most,
} = defineProps<{ label: string; hint?: string; least?: number; most: number }>()
const seconds = defineModel<number>({ required: true })

const UNITS = { hours: 3600, minutes: 60, seconds: 1 }
type Unit = keyof typeof UNITS

const input = useTemplateRef('input')
const amount = ref<number | ''>('')
const unit = ref<Unit>('minutes')
const error = ref<string | null>(null)

const typedSeconds = (): number => (amount.value === '' ? NaN : Math.round(amount.value * UNITS[unit.value]))

watch(
  seconds,
  (value) => {
    if (value === typedSeconds()) return
    unit.value = value % 60 !== 0 ? 'seconds' : value > 0 && value % 3600 === 0 ? 'hours' : 'minutes'
    amount.value = value / UNITS[unit.value]
  },
  { immediate: true },
)

function commit(): void {
  const typed = typedSeconds()
  const valid = typed >= least && typed <= most
  error.value = valid ? null : t('ui.durationRange', { least: formatDuration(least), most: formatDuration(most) })
  input.value?.setCustomValidity(error.value ?? '')
  if (valid) seconds.value = typed
}
</script>

<template>
  <FormField v-slot="{ control }" :label :hint :error>
    <div class="duration">
      <input ref="input" v-model="amount" v-bind="control" type="number" min="0" step="any" @change="commit" />
      <select v-model="unit" :aria-label="t('ui.unitOf', { label })" @change="commit">
        <option v-for="(_, name) in UNITS" :key="name" :value="name">{{ t(`ui.unit.${name}`) }}</option>
      </select>
    </div>
  </FormField>
</template>

<style scoped>
.duration {
  display: grid;
  grid-template-columns: minmax(3rem, 6rem) minmax(5.5rem, 7rem);
  gap: 0.375rem;
}
</style>
