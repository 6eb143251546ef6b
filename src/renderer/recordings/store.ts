import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { isUnfinished } from '@shared/export-job'
import type { Recording } from '@shared/recording'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { titleOf } from '../ui/title'
import { useToasts } from '../ui/toasts'

export const useRecordings = defineStore('recordings', () => {
  const { topics } = useEngine()
  const toasts = useToasts()

  const running = computed(() => topics.runningRecordings)
  const finished = computed(() => topics.recordings.filter(({ status }) => status !== 'recording'))
  const upcoming = computed(() =>
    topics.bookings.filter(({ id }) => !running.value.some(({ bookingId }) => bookingId === id)),
  )

  const exportingIds = computed(() => new Set(topics.exports.filter(isUnfinished).map((job) => job.recordingId)))
  /** What the export dialog and the trim editor are open for. */
  const toExport = shallowRef<Recording[] | null>(null)
  const toTrim = shallowRef<Recording | null>(null)

  async function remove(chosen: Recording[]): Promise<void> {
    try {
      await call('recordings.delete', { ids: chosen.map(({ id }) => id) })
    } finally {
      // Those that went before a failure can be brought back too.
      const left = new Set(topics.recordings.map(({ id }) => id))
      offerUndo(chosen.filter(({ id }) => !left.has(id)))
    }
  }

  function offerUndo(deleted: Recording[]): void {
    if (!deleted[0]) return
    const ids = deleted.map(({ id }) => id)
    toasts.show({
      tone: 'neutral',
      text: t('recordings.deleted', { count: ids.length, title: titleOf(deleted[0]) }),
      action: { label: t('recordings.undo'), run: () => call('recordings.restore', { ids }) },
    })
  }

  function markWatched(chosen: Recording[], watched: boolean): Promise<void> {
    return call('recordings.markWatched', { ids: chosen.map(({ id }) => id), watched })
  }

  return { running, finished, upcoming, exportingIds, toExport, toTrim, remove, markWatched }
})
