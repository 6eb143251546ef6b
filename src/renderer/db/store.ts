import { promiseTimeout, useThrottleFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import { call } from '../engine/bridge'
import { errorText } from '../engine/error-text'
import { ConnectionLost } from '../engine/socket-bridge'
import { useEngine } from '../engine/store'
import { useClock } from '../time/clock'
import { deleteClosedCaptures, GuideDatabase } from './database'
import { StoredGuide } from './stored-guide'
import { GuideSync } from './sync'

const REDRAW_INTERVAL_MS = 200
/** Reading all stamps, and the engine's reading of its cache at the first request, would slow the grid's drawing. */
const GRID_HEAD_START_MS = 600

/** The stored guide of the workspace that is open. */
export const useGuideData = defineStore('guideData', () => {
  const { topics } = useEngine()
  const clock = useClock()
  const guide = shallowRef<StoredGuide | null>(null)
  /** The same guide, once it has the stamps of all its days. */
  const wholeGuide = shallowRef<StoredGuide | null>(null)
  /** Rises when the stored guide has changed. */
  const edition = ref(0)
  const problem = ref<string | null>(null)
  let database: GuideDatabase | null = null
  let sync: GuideSync | null = null

  const announceChange = useThrottleFn(() => void edition.value++, REDRAW_INTERVAL_MS, true)

  function report(error: unknown): void {
    // A new connection sends every topic again, and that starts the next pass.
    if (!(error instanceof ConnectionLost)) problem.value = errorText(error)
  }

  async function catchUp(): Promise<void> {
    const started = sync
    try {
      await started?.catchUp()
      if (started) problem.value = null
    } catch (error) {
      if (sync === started) report(error)
    }
  }

  async function open({ empty } = { empty: false }): Promise<void> {
    sync?.stop()
    database?.close()
    sync = guide.value = wholeGuide.value = problem.value = null
    const workspaceId = topics.workspace.id
    const opening = (database = new GuideDatabase(topics.workspace))
    try {
      if (empty) await opening.delete({ disableAutoOpen: false })
      const opened = new StoredGuide(opening)
      if (database !== opening) return
      opened.changed.on(() => void announceChange())
      guide.value = opened
      if (await opening.services.toCollection().first()) await promiseTimeout(GRID_HEAD_START_MS)
      await opened.readAllStamps()
      if (database !== opening) return
      wholeGuide.value = opened
      sync = new GuideSync(opened, {
        workspaceId,
        changes: (since) => call('guide.changes', { since }),
        days: (keys) => call('guide.days', { workspaceId, keys }),
        now: () => clock.now,
      })
      await Promise.all([catchUp(), deleteClosedCaptures(() => topics.workspace)])
    } catch (error) {
      if (database === opening) report(error)
    }
  }

  watch(
    () => topics.workspace.id,
    () => open(),
    { immediate: true },
  )
  watch(() => topics.guide, catchUp)

  return { guide, wholeGuide, edition, problem, report, rebuild: () => open({ empty: true }) }
})
