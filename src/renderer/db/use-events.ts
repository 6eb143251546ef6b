import { shallowRef, watch, type Ref } from 'vue'
import type { ServiceKey } from '@shared/service'
import { HOUR, type Span } from '@shared/time'
import { roundOut } from '../time/spans'
import { useGuideData } from './store'
import type { EventsByService } from './stored-guide'

export interface LoadedEvents {
  /** Every event that touches this span is there. */
  span: Span
  byService: EventsByService
}

/** Coarse, so that scrolling and the passing of time seldom ask for anything new. */
const SPAN_STEP = 3 * HOUR

/** Vue draws a row again when its list is a new object, so equal ones keep their identity. */
function keepUnchanged(old: LoadedEvents, fresh: LoadedEvents): LoadedEvents {
  const byService = new Map(fresh.byService)
  for (const [service, events] of old.byService) {
    const next = byService.get(service)
    if (next?.length === events.length && next.every((event, index) => event === events[index])) {
      byService.set(service, events)
    }
  }
  const sameSpan = old.span.from === fresh.span.from && old.span.to === fresh.span.to
  return { span: sameSpan ? old.span : fresh.span, byService }
}

/** Follows the stored events of some services over some time. The last answer stays until the next is ready. */
export function useEvents(services: () => ServiceKey[], span: () => Span): Readonly<Ref<LoadedEvents>> {
  const data = useGuideData()
  const loaded = shallowRef<LoadedEvents>({ span: { from: 0, to: 0 }, byService: new Map() })
  const wideSpan = (): Span => roundOut(span(), SPAN_STEP)
  let asked = 0
  let answered = 0

  async function load(): Promise<void> {
    const turn = ++asked
    const span = wideSpan()
    try {
      const byService: EventsByService = (await data.guide?.read(services(), span)) ?? new Map()
      if (turn < answered) return
      answered = turn
      loaded.value = keepUnchanged(loaded.value, { span, byService })
    } catch (error) {
      if (turn === asked) data.report(error)
    }
  }

  const wanted = (): string => JSON.stringify([services(), wideSpan()])
  watch([wanted, () => data.guide, () => data.edition], load, { immediate: true })
  return loaded
}
