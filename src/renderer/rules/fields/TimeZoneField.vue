<script setup lang="ts">
import { t } from '../../i18n'
import { localTimeZone } from '../../time/local-days'
import FormField from '../../ui/FormField.vue'

const zone = defineModel<string>({ required: true })
// The browser's list leaves out aliases, UTC among them.
const zones = new Set([localTimeZone(), zone.value, ...Intl.supportedValuesOf('timeZone')])
</script>

<template>
  <FormField v-slot="{ control }" :label="t('rules.field.timeZone')">
    <select v-model="zone" v-bind="control">
      <option v-for="name in zones" :key="name">{{ name }}</option>
    </select>
  </FormField>
</template>
