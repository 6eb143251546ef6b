<script setup lang="ts">
import { ref, watch } from 'vue'
import { fromTimeValue, toTimeValue } from '../time/input-values'
import FormField from './FormField.vue'

defineProps<{ label: string }>()
/** Minutes after midnight. */
const minute = defineModel<number>({ required: true })

// The text is empty while a time is half typed.
const text = ref('')
watch(minute, (value) => (text.value = toTimeValue(value)), { immediate: true })
watch(text, (value) => value && (minute.value = fromTimeValue(value)))
</script>

<template>
  <FormField v-slot="{ control }" :label><input v-model="text" v-bind="control" type="time" required /></FormField>
</template>
