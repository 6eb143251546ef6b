import type { reminderRequests, ReminderTopics } from '@shared/contract/reminders'
import { SECOND } from '@shared/time'
import type { App } from '../app'
import { every } from '../every'
import type { Feature } from './feature'

export function reminderFeature(app: App): Feature<typeof reminderRequests, ReminderTopics> {
  const reviewDue = every(SECOND)
  return {
    handlers: {
      'reminders.add': (programme) => app.station.reminders.add(programme, app.station.clock.now()),
      'reminders.remove': ({ id }) => app.station.reminders.remove(id),
    },
    topics: { reminders: () => app.station.reminders.list },
    tick() {
      if (!reviewDue(Date.now())) return
      for (const news of app.station.reminders.review(app.station.clock.now())) app.notices.tell('event', news)
    },
    close: () => app.station.reminders.settled(),
  }
}
