<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { t } from '../i18n'
import EmptyState from '../ui/EmptyState.vue'
import UiButton from '../ui/UiButton.vue'

defineProps<{ error: Error }>()
const reload = (): void => location.reload()
</script>

<template>
  <EmptyState
    role="alert"
    :icon="TriangleAlert"
    :title="t('shell.failed.title')"
    :text="t('shell.failed.text', { cause: error.message })"
  >
    <UiButton :label="t('shell.failed.reload')" @click="reload" />
  </EmptyState>
</template>
