<script setup lang="ts">
import { LONGEST } from '../../bookings/limits'
import ChannelSelect from '../../channels/ChannelSelect.vue'
import { t } from '../../i18n'
import DurationField from '../../ui/DurationField.vue'
import TimeField from '../../ui/TimeField.vue'
import WeekdayField from '../../ui/WeekdayField.vue'
import type { DraftOf } from '../drafts'
import TimeZoneField from './TimeZoneField.vue'

const rule = defineModel<DraftOf<'timer'>>({ required: true })
</script>

<template>
  <ChannelSelect v-model="rule.channelId" />
  <WeekdayField v-model="rule.weekdays" />
  <div class="columns">
    <TimeField v-model="rule.time" :label="t('rules.field.time')" />
    <DurationField v-model="rule.duration" :label="t('rules.field.duration')" :least="1" :most="LONGEST.timer" />
  </div>
  <TimeZoneField v-model="rule.timeZone" />
</template>
