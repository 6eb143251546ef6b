import { useTimestamp } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { MINUTE, SECOND } from '@shared/time'
import { useEngine } from '../engine/store'

/** The broadcast's time: corrected where the computer's clock is wrong, and standing still in a capture. */
export const useClock = defineStore('clock', () => {
  const { topics } = useEngine()
  const computerTime = useTimestamp({ interval: SECOND })
  const now = computed(() => topics.workspace.frozenAt ?? computerTime.value + topics.workspace.clockCorrection)
  /** For what need not be drawn again every second. */
  const minute = computed(() => Math.floor(now.value / MINUTE) * MINUTE)
  return { now, minute }
})
