import { useThrottleFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { useGuideData } from '../db/store'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { useClock } from '../time/clock'
import type { Found, Query } from './query'
import type { FromWorker, ToWorker } from './worker-protocol'

const REFRESH_INTERVAL_MS = 400

/** The page's side of the worker that indexes and searches the stored guide. */
export const useFinder = defineStore('finder', () => {
  const { topics } = useEngine()
  const clock = useClock()
  const data = useGuideData()
  /** Rises when an answer may have changed. */
  const edition = ref(0)
  /** Some of the stored guide has never been indexed, so answers may lack programmes. */
  const incomplete = ref(true)
  const problem = ref<string | null>(null)
  const toldRevisions = new Map<string, string>()
  const waiting = new Map<number, (found: Found | null) => void>()
  let worker: Worker | null = null
  let nextId = 0

  const send = (message: ToWorker): void => worker?.postMessage(message)
  const refreshSoon = useThrottleFn(() => void edition.value++, REFRESH_INTERVAL_MS, true)

  function stop(cause: string | null = null): void {
    worker?.terminate()
    worker = null
    problem.value = cause
    toldRevisions.clear()
    for (const resolve of waiting.values()) resolve(null)
    waiting.clear()
  }

  function receive(message: FromWorker): void {
    if (message.kind === 'failed') {
      stop(message.cause)
    } else if (message.kind === 'found') {
      waiting.get(message.id)?.(message.found)
      waiting.delete(message.id)
    } else if (incomplete.value && message.daysLeft === 0) {
      incomplete.value = false
      edition.value++
    } else {
      void refreshSoon()
    }
  }

  function tellChanges(): void {
    if (!worker || !data.wholeGuide) return
    const { stamps } = data.wholeGuide
    const removed = [...toldRevisions.keys()].filter((key) => !stamps.has(key))
    const written = [...stamps.values()].filter(({ key, revision }) => toldRevisions.get(key) !== revision)
    for (const key of removed) toldRevisions.delete(key)
    for (const { key, revision } of written) toldRevisions.set(key, revision)
    // What is on now comes first, and what is over comes last.
    const { now } = clock
    const urgency = ({ from, to }: (typeof written)[number]): number => (to > now ? from : Number.MAX_SAFE_INTEGER)
    send({
      kind: 'changed',
      keys: [...removed, ...written.sort((a, b) => urgency(a) - urgency(b)).map(({ key }) => key)],
    })
  }

  function restart(): void {
    stop()
    incomplete.value = true
    if (!data.wholeGuide) return
    worker = new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' })
    worker.onmessage = ({ data: message }: MessageEvent<FromWorker>) => receive(message)
    worker.onerror = (event) => stop(event.message || t('search.failed.notLoaded'))
    send({ kind: 'open', workspace: { kind: topics.workspace.kind, id: topics.workspace.id } })
    tellChanges()
  }

  /** Null if the index was closed meanwhile; `edition` rises when the next is there. */
  function find(query: Query): Promise<Found | null> {
    if (!worker) return Promise.resolve(null)
    const id = nextId++
    send({ kind: 'find', id, query })
    return new Promise((resolve) => waiting.set(id, resolve))
  }

  watch(() => data.wholeGuide, restart, { immediate: true, flush: 'sync' })
  watch(() => data.edition, tellChanges)

  return { edition, incomplete, problem, find, restart }
})
