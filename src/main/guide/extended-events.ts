import type { GuideEvent } from '@shared/event'
import type { Standard } from '@shared/standard'
import { TableId } from '../si/tables/ids'

/** ISDB sends long texts in the upper eight tables of each schedule, and all else about an event in the lower eight. */
export function isExtendedSchedule(standard: Standard, tableId: number): boolean {
  return standard.startsWith('isdb') && tableId >= TableId.eitScheduleActual && (tableId & 0x08) !== 0
}

/** Gives events their long texts, where they have none. Of two texts for one event, the later stands. */
export function withExtendedText(events: GuideEvent[], extended: GuideEvent[]): GuideEvent[] {
  if (extended.length === 0) return events
  const byId = new Map(extended.map((event) => [event.eventId, event]))
  return events.map((event) => {
    const more = byId.get(event.eventId)
    if (!more || event.description || event.items.length > 0) return event
    return { ...event, description: more.description, items: more.items }
  })
}
