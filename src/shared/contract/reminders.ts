import { z } from 'zod'
import type { TimedEvent } from '../event'
import { request } from './define'

export interface Reminder {
  id: string
  channelId: string
  channelName: string
  /** As the guide last listed it. */
  event: TimedEvent
  /** It has left the guide, and keeps its last known time. */
  vanished: boolean
  /** The user has been told that it is about to start. */
  due: boolean
}

export interface ReminderTopics {
  /** By time. They are the tuners' even while a capture is open. */
  reminders: Reminder[]
}

export const reminderRequests = {
  'reminders.add': request()(
    z.object({ channelId: z.string().max(200), eventId: z.number().int(), start: z.number() }),
  ),
  'reminders.remove': request()(z.object({ id: z.string().max(200) })),
}
