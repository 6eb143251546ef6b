<script setup lang="ts">
import { t } from '../i18n'
import { formatWeekday } from '../time/format'
import ChipGroup from './ChipGroup.vue'

defineProps<{ hint?: string }>()
const weekdays = defineModel<number[]>({ required: true })
const options = [1, 2, 3, 4, 5, 6, 7].map((value) => ({ value, label: formatWeekday(value) }))
</script>

<template>
  <ChipGroup v-model="weekdays" :label="t('ui.weekdays')" :hint :options />
</template>
