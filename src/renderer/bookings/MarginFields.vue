<script setup lang="ts">
import type { Margins } from '@shared/booking'
import { t } from '../i18n'
import DurationField from '../ui/DurationField.vue'
import { LONGEST } from './limits'

const margins = defineModel<Margins>({ required: true })
</script>

<template>
  <div class="columns">
    <DurationField
      :label="t('bookings.margins.before')"
      :most="LONGEST.marginBefore"
      :model-value="margins.before"
      @update:model-value="margins = { ...margins, before: $event }"
    />
    <DurationField
      :label="t('bookings.margins.after')"
      :most="LONGEST.marginAfter"
      :model-value="margins.after"
      @update:model-value="margins = { ...margins, after: $event }"
    />
  </div>
</template>
