<script setup lang="ts">
import { t } from '../../i18n'
import FormField from '../../ui/FormField.vue'
import UiButton from '../../ui/UiButton.vue'
import type { DraftOf } from '../drafts'

const rule = defineModel<DraftOf<'series'>>({ required: true })
</script>

<template>
  <FormField
    v-slot="{ control }"
    :label="t('rules.field.title')"
    :hint="rule.seriesCrid ? t('rules.field.byCrid', { crid: rule.seriesCrid }) : undefined"
  >
    <input v-model="rule.title" v-bind="control" maxlength="1000" />
  </FormField>
  <div v-if="rule.seriesCrid"><UiButton :label="t('rules.field.forgetCrid')" @click="rule.seriesCrid = null" /></div>
</template>
