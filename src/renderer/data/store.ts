import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import type { DataItem, DataSource, DataView } from '@shared/contract/data'
import { SECOND } from '@shared/time'
import { call, Refusal } from '../engine/bridge'
import { errorText } from '../engine/error-text'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { useToasts } from '../ui/toasts'

const WHILE_READING = SECOND / 4
const WHILE_LIVE = SECOND
/** Nothing changes any more, but the engine closes a session that nobody asks after. */
const WHEN_DONE = 60 * SECOND

export const useData = defineStore('data', () => {
  const { topics } = useEngine()
  const toasts = useToasts()
  const source = shallowRef<DataSource | null>(null)
  const sessionId = ref('')
  const view = shallowRef<DataView | null>(null)
  const error = ref<string | null>(null)
  /** What the save dialog is open for. */
  const saving = shallowRef<{ item: DataItem; name: string } | null>(null)
  const folder = ref(topics.settings.recordingsFolder)
  let timer: ReturnType<typeof setTimeout> | undefined

  function release(id: string): void {
    // If this is lost, the engine frees the tuner when it is no longer asked.
    if (id) call('data.close', { id }).catch(() => undefined)
  }

  function close(): void {
    clearTimeout(timer)
    release(sessionId.value)
    sessionId.value = ''
    source.value = view.value = error.value = saving.value = null
  }

  async function poll(id: string): Promise<void> {
    const answer = await call('data.read', { id }).catch((failure: Error) => failure)
    if (id !== sessionId.value) return
    if (answer instanceof Refusal) return void (error.value = errorText(answer))
    if (!(answer instanceof Error)) view.value = answer
    const state = view.value?.state
    const wait = state === 'reading' ? WHILE_READING : state === 'done' || state === 'failed' ? WHEN_DONE : WHILE_LIVE
    timer = setTimeout(() => void poll(id), wait)
  }

  async function open(wanted: DataSource): Promise<void> {
    close()
    // A copy, so that opening the same source twice is told apart.
    const opening = (source.value = { ...wanted })
    try {
      const id = await call('data.open', opening)
      if (source.value !== opening) return release(id)
      sessionId.value = id
      await poll(id)
    } catch (failure) {
      if (source.value === opening) error.value = errorText(failure)
    }
  }

  async function saveIn(item: DataItem, path: string): Promise<void> {
    const saved = await call('data.save', { id: sessionId.value, item, folder: path })
    toasts.show({ tone: 'good', text: t('data.save.done', { path: saved.path, count: saved.files }) })
  }

  function save(item: DataItem, name: string): void {
    saving.value = { item, name }
  }

  return { source, sessionId, view, error, saving, folder, open, close, save, saveIn }
})
