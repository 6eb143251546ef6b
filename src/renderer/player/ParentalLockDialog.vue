<script setup lang="ts">
import { ref } from 'vue'
import { LOCK_AGES } from '@shared/player'
import { call } from '../engine/bridge'
import { InputError } from '../engine/error-text'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import FormDialog from '../ui/FormDialog.vue'
import FormField from '../ui/FormField.vue'
import PinInput from './PinInput.vue'

const USUAL_AGE = 16
const AGES = Array.from({ length: LOCK_AGES.oldest - LOCK_AGES.youngest + 1 }, (_, index) => LOCK_AGES.youngest + index)

const lock = useEngine().topics.parentalLock
const age = ref<number | null>(lock?.age ?? USUAL_AGE)
const [pin, newPin, repeated] = [ref(''), ref(''), ref('')]

async function save(): Promise<void> {
  if (age.value !== null && newPin.value !== repeated.value) throw new InputError(t('player.lock.mismatch'))
  await call('player.setLock', {
    age: age.value,
    pin: lock ? pin.value : newPin.value,
    newPin: newPin.value || undefined,
  })
}
</script>

<template>
  <FormDialog :title="t('player.lock.title')" :submit-label="t('ui.save')" :action="save">
    <PinInput v-if="lock" v-model="pin" :label="t('player.lock.currentPin')" />
    <FormField v-slot="{ control }" :label="t('player.lock.age')">
      <select v-model="age" v-bind="control">
        <option v-if="lock" :value="null">{{ t('player.lock.remove') }}</option>
        <option v-for="value in AGES" :key="value" :value>{{ t('player.lock.andOver', { age: value }) }}</option>
      </select>
    </FormField>
    <div v-if="age !== null" class="columns">
      <PinInput
        v-model="newPin"
        :label="t('player.lock.newPin')"
        :optional="!!lock"
        :hint="t(lock ? 'player.lock.keepPin' : 'player.lock.pinRule')"
      />
      <PinInput v-model="repeated" :label="t('player.lock.repeatPin')" :optional="!!lock" />
    </div>
  </FormDialog>
</template>
