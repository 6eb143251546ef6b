<script setup lang="ts">
import { computed } from 'vue'
import { PRIORITIES, type Margins, type Priority } from '@shared/booking'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { formatDuration } from '../time/format'
import ChipGroup from '../ui/ChipGroup.vue'
import UiSwitch from '../ui/UiSwitch.vue'
import MarginFields from './MarginFields.vue'

const props = defineProps<{
  /** A timer rule has no margins unless it is given some. */
  timerRule?: boolean
}>()
const priority = defineModel<Priority>('priority', { required: true })
const margins = defineModel<Margins | null>('margins', { required: true })

const { topics } = useEngine()
const usual = computed(() => topics.settings.margins)
const otherwise = computed(() => {
  const { before, after } = usual.value
  if (props.timerRule) return t('bookings.margins.none')
  return t('bookings.margins.usual', { before: formatDuration(before), after: formatDuration(after) })
})
</script>

<template>
  <ChipGroup
    v-model="priority"
    :label="t('bookings.priority.label')"
    :hint="t('bookings.priorityHint')"
    :options="PRIORITIES.map((value) => ({ value, label: t(`bookings.priority.${value}`) }))"
  />
  <UiSwitch
    :label="t('bookings.margins.own')"
    :hint="otherwise"
    :model-value="margins !== null"
    @update:model-value="margins = $event ? usual : null"
  />
  <MarginFields v-if="margins" v-model="margins" />
</template>
