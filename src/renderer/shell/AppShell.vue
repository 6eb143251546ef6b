<script setup lang="ts">
import { usePreferredDark } from '@vueuse/core'
import { watchEffect } from 'vue'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { useLanguage } from '../i18n/use-language'
import AppLogo from './AppLogo.vue'
import AppWindow from './AppWindow.vue'

const engine = useEngine()
const languageSettled = useLanguage()
const systemIsDark = usePreferredDark()

watchEffect(() => {
  const theme = engine.ready ? engine.topics.settings.theme : 'system'
  document.documentElement.dataset.theme = theme !== 'system' ? theme : systemIsDark.value ? 'dark' : 'light'
})
</script>

<template>
  <AppWindow v-if="languageSettled" />
  <main v-else class="starting stack" aria-busy="true">
    <AppLogo />
    <p role="status">{{ t(engine.connectionLost ? 'shell.connection.lost' : 'shell.starting') }}</p>
    <p v-if="engine.connectionLost" class="soft">{{ t('shell.connection.lostHint') }}</p>
  </main>
</template>

<style scoped>
.starting {
  align-items: center;
  justify-content: center;
  height: 100%;
  padding: var(--gutter);
  text-align: center;
}
</style>
