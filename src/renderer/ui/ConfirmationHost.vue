<script setup lang="ts">
import { t } from '../i18n'
import { useConfirmation } from './confirmation'
import UiButton from './UiButton.vue'
import UiDialog from './UiDialog.vue'

const confirmation = useConfirmation()
</script>

<template>
  <UiDialog
    v-if="confirmation.question"
    :title="confirmation.question.title"
    @close="confirmation.answer(false)"
    @submit="confirmation.answer(true)"
  >
    <p>{{ confirmation.question.body }}</p>
    <template #actions>
      <UiButton :label="t('ui.cancel')" @click="confirmation.answer(false)" />
      <UiButton submit variant="record" :label="confirmation.question.confirmLabel" />
    </template>
  </UiDialog>
</template>
