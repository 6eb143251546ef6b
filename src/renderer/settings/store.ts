import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import type { Settings } from '@shared/settings'
import { call } from '../engine/bridge'
import { errorText } from '../engine/error-text'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { useToasts } from '../ui/toasts'

/** Each setting is saved as it is changed. */
export const useSettings = defineStore('settings', () => {
  const { topics } = useEngine()
  const toasts = useToasts()
  const values = computed(() => topics.settings)
  const errors = ref<Partial<Record<keyof Settings, string>>>({})

  /** For typed values, where nothing else shows that they were taken. A refusal is shown beside the field. */
  async function save<Key extends keyof Settings>(key: Key, value: Settings[Key]): Promise<void> {
    delete errors.value[key]
    if (value === values.value[key]) return
    try {
      await call('settings.update', { [key]: value })
      toasts.show({ tone: 'good', text: t('settings.saved') })
    } catch (error) {
      errors.value[key] = errorText(error)
    }
  }

  /** For switches and choices, which show the stored value themselves. */
  function choose(change: Partial<Settings>): Promise<void> {
    return toasts.attempt(() => call('settings.update', change))
  }

  return { values, errors, save, choose, forgetErrors: () => void (errors.value = {}) }
})
