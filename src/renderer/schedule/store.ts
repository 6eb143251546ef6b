import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { planByDay } from './plan'

export const useSchedule = defineStore('schedule', () => {
  const { topics } = useEngine()

  const days = computed(() =>
    planByDay(
      topics.bookings,
      topics.tuners.map(({ id }) => id),
    ),
  )
  /** Conflicts first: a skipped booking is what the user asked for. */
  const unrecorded = computed(() =>
    ['conflict', 'skipped'].flatMap((outcome) =>
      topics.bookings.filter(({ placement }) => placement.outcome === outcome),
    ),
  )

  function tunerName(tunerId: string): string {
    const tuner = topics.tuners.find(({ id }) => id === tunerId)
    if (!tuner) return t('schedule.unknownTuner')
    const severalSources = topics.tuners.some(({ sourceName }) => sourceName !== tuner.sourceName)
    return t(severalSources ? 'schedule.tunerOf' : 'schedule.tuner', { number: tuner.number, source: tuner.sourceName })
  }

  return { days, unrecorded, tunerName }
})
