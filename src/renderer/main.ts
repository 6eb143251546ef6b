import '@fontsource-variable/inter'
import './styles/tokens.css'
import './styles/base.css'
import './styles/layout.css'
import { Dexie } from 'dexie'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import AppShell from './shell/AppShell.vue'
import { formatTimeRange } from './time/format'

createApp(AppShell).use(createPinia()).mount('#app')

// Both take long the first time, and the page has nothing else to do until the engine answers.
Dexie.getDatabaseNames().catch(() => undefined)
setTimeout(() => formatTimeRange({ from: 0, to: 1 }))
