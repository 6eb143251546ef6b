import { shallowRef, watch } from 'vue'
import type { GuideDay, TimedEvent } from '@shared/event'
import { useGuideData } from '../db/store'
import type { Hit } from './query'

/** Reads the whole events of a few hits from the stored guide. The function gives nothing until they are there. */
export function useHitEvents(hits: () => readonly Hit[]): (hit: Hit) => TimedEvent | undefined {
  const data = useGuideData()
  const days = shallowRef<ReadonlyMap<string, GuideDay>>(new Map())
  const keys = (): string[] => [...new Set(hits().map(({ dayKey }) => dayKey))]
  let asked = 0

  async function load(): Promise<void> {
    const turn = ++asked
    try {
      const loaded = await data.guide?.days(keys())
      if (loaded && turn === asked) days.value = loaded
    } catch (error) {
      if (turn === asked) data.report(error)
    }
  }

  watch([() => keys().join(), () => data.edition], load, { immediate: true })
  return (hit) =>
    days.value.get(hit.dayKey)?.events.find(({ eventId, start }) => eventId === hit.eventId && start === hit.start)
}
