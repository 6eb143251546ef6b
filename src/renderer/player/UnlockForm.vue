<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue'
import { t } from '../i18n'
import UiButton from '../ui/UiButton.vue'
import { useTask } from '../ui/use-task'
import PinInput from './PinInput.vue'

const { unlock } = defineProps<{ unlock: (pin: string) => Promise<void> }>()

const form = useTemplateRef('form')
const pin = ref('')
const task = useTask()

async function submit(): Promise<void> {
  await task.run(() => unlock(pin.value))
  pin.value = ''
}

onMounted(() => form.value?.querySelector('input')?.focus())
</script>

<template>
  <form ref="form" class="stack" @submit.prevent="submit">
    <PinInput v-model="pin" :label="t('player.lock.pin')" :error="task.error" />
    <UiButton submit variant="primary" :label="t('player.lock.unlock')" :busy="task.busy" />
  </form>
</template>

<style scoped>
form {
  width: 14rem;
  text-align: left;
}
</style>
