<script setup lang="ts">
import { reactive, useTemplateRef, watchPostEffect } from 'vue'
import { call } from '../engine/bridge'
import { InputError } from '../engine/error-text'
import { t } from '../i18n'
import FormField from '../ui/FormField.vue'
import { useToasts } from '../ui/toasts'
import UiButton from '../ui/UiButton.vue'
import { useTask } from '../ui/use-task'
import { useSettings } from './store'

const EXAMPLE = 'satip://192.168.1.20/?src=1&freq=11494&pol=h&msys=dvbs2&sr=22000'

const settings = useSettings()
const toasts = useToasts()
const task = useTask()
const form = reactive({ address: '', tunerCount: 2 })
const addressInput = useTemplateRef('addressInput')

watchPostEffect(() => {
  if (!settings.addingSource || !addressInput.value) return
  addressInput.value.focus()
  settings.addingSource = false
})

async function add(): Promise<void> {
  if (!/^satip:\/\//i.test(form.address)) throw new InputError(t('settings.source.notSatip'))
  await call('sources.add', form)
  form.address = ''
  toasts.show({ tone: 'good', text: t('settings.source.added') })
}
</script>

<template>
  <form class="stack" @submit.prevent="task.run(add)">
    <div class="stack tight">
      <FormField
        v-slot="{ control }"
        :label="t('settings.source.address')"
        :hint="t('settings.source.addressHint')"
        :error="task.error"
      >
        <input
          ref="addressInput"
          v-model.trim="form.address"
          v-bind="control"
          maxlength="2000"
          spellcheck="false"
          required
        />
      </FormField>
      <code>{{ EXAMPLE }}</code>
    </div>
    <div class="last cluster">
      <FormField v-slot="{ control }" :label="t('settings.source.tunerCount')">
        <input v-model="form.tunerCount" v-bind="control" type="number" min="1" max="64" required />
      </FormField>
      <UiButton
        submit
        variant="primary"
        :busy="task.busy"
        :label="t(`settings.source.${task.busy ? 'tuning' : 'add'}`)"
      />
    </div>
  </form>
</template>

<style scoped>
.last {
  align-items: end;
}
</style>
