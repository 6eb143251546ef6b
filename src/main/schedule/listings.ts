import type { Channel } from '@shared/channel'
import { isTimed, type GuideEvent, type TimedEvent } from '@shared/event'
import { foldText } from '@shared/fold-text'

/** The guide by channel, as rules and planning read it. */
export interface Listings {
  channels(): readonly Channel[]
  channel(id: string): Channel | null
  /** The same array until something in it changes. */
  events(channelId: string): readonly GuideEvent[]
}

export interface Airing {
  channel: Channel
  event: TimedEvent
}

const titleIndexes = new WeakMap<readonly GuideEvent[], Map<string, TimedEvent[]>>()

/** A channel's events by their folded title. */
export function byTitle(events: readonly GuideEvent[]): Map<string, TimedEvent[]> {
  let index = titleIndexes.get(events)
  if (index) return index
  index = new Map()
  for (const event of events.filter(isTimed)) {
    const title = foldText(event.title)
    const known = index.get(title)
    if (known) known.push(event)
    else index.set(title, [event])
  }
  titleIndexes.set(events, index)
  return index
}
