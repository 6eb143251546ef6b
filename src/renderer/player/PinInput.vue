<script setup lang="ts">
import { PIN_PATTERN } from '@shared/player'
import { t } from '../i18n'
import FormField from '../ui/FormField.vue'

defineProps<{ label: string; hint?: string; error?: string | null; optional?: boolean }>()
const pin = defineModel<string>({ required: true })
</script>

<template>
  <FormField v-slot="{ control }" :label :hint :error>
    <input
      v-model="pin"
      v-bind="control"
      type="password"
      inputmode="numeric"
      autocomplete="off"
      :required="!optional"
      :pattern="PIN_PATTERN"
      :title="t('player.lock.pinRule')"
    />
  </FormField>
</template>
