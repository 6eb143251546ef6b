import { defineStore } from 'pinia'
import { computed } from 'vue'
import type { Recording } from '@shared/recording'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { titleOf } from '../ui/title'
import { useToasts } from '../ui/toasts'

export const useRecordings = defineStore('recordings', () => {
  const { topics } = useEngine()
  const toasts = useToasts()

  const running = computed(() => topics.recordings.filter(({ status }) => status === 'recording'))
  const finished = computed(() => topics.recordings.filter(({ status }) => status !== 'recording'))
  const upcoming = computed(() =>
    topics.bookings.filter(({ id }) => !running.value.some(({ bookingId }) => bookingId === id)),
  )

  async function remove(recording: Recording): Promise<void> {
    const { id } = recording
    await call('recordings.delete', { id })
    toasts.show({
      tone: 'neutral',
      text: t('recordings.deleted', { title: titleOf(recording) }),
      action: { label: t('recordings.undo'), run: () => call('recordings.restore', { id }) },
    })
  }

  return { running, finished, upcoming, remove }
})
