import { useEventListener } from '@vueuse/core'
import { onBeforeUnmount, ref, watch, type Ref } from 'vue'
import type { Recording } from '@shared/recording'
import { call } from '../engine/bridge'
import { afterPlaying, viewingAt } from './marks'
import type { Session } from './session'

/** Seconds of playing between two saves of the position. */
const SAVE_INTERVAL = 10
/** An end margin of fewer seconds is not worth stopping for. */
const SHORTEST_MARGIN = 3

/** Skips a recording's breaks, stops at its end, and keeps where it was left. True while it has stopped at the end. */
export function useMarks(session: Session, recording: () => Recording | undefined, onSkip: () => void): Ref<boolean> {
  const { state } = session
  const atEnd = ref(false)
  let savedAt: number | null = null

  function save(): void {
    const current = recording()
    // What never played, as behind the parental lock, has not been begun.
    if (!current || !state.status || savedAt === null) return
    savedAt = state.position
    const viewing = viewingAt(current, state.ended ? Infinity : state.position, state.status.range.to)
    // A folder that cannot be written is no reason to interrupt the programme.
    call('recordings.setViewing', { id: current.id, viewing }).catch(() => undefined)
  }

  const stop = session.advanced.on((played) => {
    const current = recording()
    const next = current && afterPlaying(current, played)
    if (next === 'stop') {
      atEnd.value = (state.status?.range.to ?? 0) - played.to >= SHORTEST_MARGIN
      if (atEnd.value) session.setPaused(true)
    } else if (next) {
      session.seek(next.skipTo)
      onSkip()
    }
    if (Math.abs(played.to - (savedAt ??= played.from)) >= SAVE_INTERVAL) save()
  })
  watch([() => state.paused, () => state.ended], ([paused, ended]) => {
    if (paused || ended) save()
    else atEnd.value = false
  })
  useEventListener(window, 'pagehide', save)
  onBeforeUnmount(() => {
    stop()
    save()
  })
  return atEnd
}
