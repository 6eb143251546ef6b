import { defineStore } from 'pinia'
import { computed } from 'vue'
import type { Channel } from '@shared/channel'
import type { Reminder } from '@shared/contract/reminders'
import type { TimedEvent } from '@shared/event'
import { HOUR } from '@shared/time'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { titleOf } from '../ui/title'
import { useToasts } from '../ui/toasts'

export const useReminders = defineStore('reminders', () => {
  const { topics } = useEngine()
  const toasts = useToasts()
  const byEvent = computed(() => new Map(topics.reminders.map((one) => [`${one.channelId}/${one.event.eventId}`, one])))

  /** An id may be used again on a later day. */
  function find(channel: Channel, { eventId, start }: TimedEvent): Reminder | undefined {
    const found = byEvent.value.get(`${channel.id}/${eventId}`)
    return found && Math.abs(found.event.start - start) < 3 * HOUR ? found : undefined
  }

  function remove({ id }: Reminder): Promise<void> {
    return call('reminders.remove', { id })
  }

  async function toggle(channel: Channel, event: TimedEvent): Promise<void> {
    const found = find(channel, event)
    if (found) return remove(found)
    await call('reminders.add', { channelId: channel.id, eventId: event.eventId, start: event.start })
    toasts.show({ tone: 'good', text: t('reminders.added', { title: titleOf(event) }) })
  }

  return { find, remove, toggle }
})
