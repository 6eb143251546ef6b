import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { SourceConfig } from '@shared/source'

type Step = { name: 'find' } | { name: 'plan' | 'scan'; source: SourceConfig }

/** Null while the wizard is closed. It outlives the change of workspace that the first tuner brings. */
export const useWizard = defineStore('wizard', () => {
  const step = shallowRef<Step | null>(null)
  return {
    step,
    findTuner: () => void (step.value = { name: 'find' }),
    planScan: (source: SourceConfig) => void (step.value = { name: 'plan', source }),
    followScan: (source: SourceConfig) => void (step.value = { name: 'scan', source }),
    close: () => void (step.value = null),
  }
})
