<script setup lang="ts">
import { GENRES } from '@shared/event'
import { t } from '../../i18n'
import ChipGroup from '../../ui/ChipGroup.vue'
import FormField from '../../ui/FormField.vue'
import TimeField from '../../ui/TimeField.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import WeekdayField from '../../ui/WeekdayField.vue'
import type { DraftOf } from '../drafts'
import TimeZoneField from './TimeZoneField.vue'

const rule = defineModel<DraftOf<'keyword'>>({ required: true })
</script>

<template>
  <FormField
    v-slot="{ control }"
    :label="t(rule.regularExpression ? 'rules.field.expression' : 'rules.field.pattern')"
    :hint="rule.regularExpression ? undefined : t('rules.field.patternHint')"
  >
    <input v-model="rule.pattern" v-bind="control" maxlength="500" spellcheck="false" />
  </FormField>
  <UiSwitch v-model="rule.searchText" :label="t('rules.field.searchText')" />
  <UiSwitch v-model="rule.regularExpression" :label="t('rules.field.useExpression')" />
  <ChipGroup
    v-model="rule.genres"
    :label="t('rules.field.genres')"
    :hint="t('rules.field.noneIsAny')"
    :options="GENRES.map((value) => ({ value, label: t(`guide.genre.${value}`) }))"
  />
  <WeekdayField v-model="rule.weekdays" :hint="t('rules.field.noneIsAny')" />
  <UiSwitch
    :label="t('rules.field.limitStart')"
    :model-value="rule.startsBetween !== null"
    @update:model-value="rule.startsBetween = $event ? { from: 18 * 60, to: 23 * 60 } : null"
  />
  <div v-if="rule.startsBetween" class="columns">
    <TimeField v-model="rule.startsBetween.from" :label="t('rules.field.startsFrom')" />
    <TimeField v-model="rule.startsBetween.to" :label="t('rules.field.startsUntil')" />
  </div>
  <TimeZoneField v-if="rule.startsBetween || rule.weekdays.length > 0" v-model="rule.timeZone" />
</template>
