import { useLocalStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { ref } from 'vue'
import { PRIME_TIME_HOUR } from './evening'

export type Tab = 'now' | 'tonight' | 'reminders'

export const useWhatsOn = defineStore('whatsOn', () => ({
  tab: ref<Tab>('now'),
  fromHour: useLocalStorage('nownext/1/evening-hour', PRIME_TIME_HOUR),
}))
