<script setup lang="ts">
import { computed } from 'vue'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import FactList from '../ui/FactList.vue'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'

const emit = defineEmits<{ close: [] }>()
const { topics } = useEngine()

const facts = computed(() => {
  const control = navigator.userAgent.includes('Mac') ? '⌘' : t('shell.keys.control')
  const inMenu = [
    { name: `${control}1 … ${control}9`, text: t('shell.keys.views') },
    { name: `${control}O`, text: t('shell.capture.openTitle') },
    { name: `${control},`, text: t('settings.title') },
  ]
  return [
    { name: `/  ${control}K`, text: t('search.field') },
    ...(topics.host.desktop ? inMenu : []),
    { name: '↑ ↓', text: t('shell.keys.rows') },
    { name: '?', text: t('shell.keys.title') },
  ]
})
</script>

<template>
  <UiDialog :title="t('shell.keys.title')" @close="emit('close')" @submit="emit('close')">
    <FactList :facts />
    <h3>{{ t('guide.grid') }}</h3>
    <p class="soft">{{ t('guide.keys') }}</p>
    <template #actions><UiButton submit variant="primary" :label="t('shell.keys.done')" /></template>
  </UiDialog>
</template>
