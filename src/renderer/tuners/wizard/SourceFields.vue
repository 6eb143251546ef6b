<script setup lang="ts">
import { reactive, watch } from 'vue'
import type { SourceConfig } from '@shared/source'
import { t } from '../../i18n'
import FormField from '../../ui/FormField.vue'
import { takesChannelNames } from './choices'

const source = defineModel<SourceConfig>({ required: true })
const original = source.value
const form = reactive({
  name: original.name,
  tunerCount: original.tunerCount,
  lnb: original.kind === 'local' ? (original.lnb ?? '') : '',
  channels: original.kind === 'command' ? original.channels.join(' ') : '',
})

watch(form, ({ name, tunerCount, lnb, channels }) => {
  const edited = { ...original, name, tunerCount }
  if (edited.kind === 'local') edited.lnb = lnb || undefined
  if (edited.kind === 'command') edited.channels = channels.split(/[\s,]+/).filter(Boolean)
  source.value = edited
})
</script>

<template>
  <div class="columns">
    <FormField v-slot="{ control }" :label="t('tuners.plan.name')">
      <input v-model.trim="form.name" v-bind="control" maxlength="200" required />
    </FormField>
    <FormField v-if="source.kind !== 'local'" v-slot="{ control }" :label="t('tuners.plan.tunerCount')">
      <input v-model="form.tunerCount" v-bind="control" type="number" min="1" max="64" required />
    </FormField>
  </div>
  <FormField
    v-if="source.kind === 'local' && source.systems.some((system) => system.startsWith('dvbs'))"
    v-slot="{ control }"
    :label="t('tuners.plan.lnb')"
    :hint="t('tuners.plan.lnbHint')"
  >
    <input v-model.trim="form.lnb" v-bind="control" spellcheck="false" />
  </FormField>
  <FormField
    v-if="takesChannelNames(source)"
    v-slot="{ control }"
    :label="t('tuners.plan.channels')"
    :hint="t('tuners.plan.channelsHint')"
  >
    <input v-model="form.channels" v-bind="control" spellcheck="false" />
  </FormField>
</template>
