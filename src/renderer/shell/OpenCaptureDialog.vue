<script setup lang="ts">
import { ref } from 'vue'
import { t } from '../i18n'
import FormDialog from '../ui/FormDialog.vue'
import FormField from '../ui/FormField.vue'
import { useCapture } from './capture'

const capture = useCapture()
const path = ref('')
</script>

<template>
  <FormDialog
    :title="t('shell.capture.openTitle')"
    :submit-label="t('shell.capture.openAction')"
    :action="() => capture.open(path)"
  >
    <FormField v-slot="{ control }" :label="t('shell.capture.path')" :hint="t('shell.capture.pathHint')">
      <input v-model.trim="path" v-bind="control" maxlength="4096" spellcheck="false" required />
    </FormField>
  </FormDialog>
</template>
