import type { Channel } from '@shared/channel'
import { isTimed, type GuideEvent, type TimedEvent } from '@shared/event'
import { foldText } from '@shared/fold-text'
import { memoise } from '@shared/memoise'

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

/** A channel's events by their folded title. */
export const byTitle = memoise((events: readonly GuideEvent[]) => {
  const index = new Map<string, TimedEvent[]>()
  const asWritten = new Map<string, TimedEvent[]>()
  for (const event of events.filter(isTimed)) {
    let namesakes = asWritten.get(event.title)
    if (!namesakes) {
      const title = foldText(event.title)
      namesakes = index.get(title) ?? []
      index.set(title, namesakes)
      asWritten.set(event.title, namesakes)
    }
    namesakes.push(event)
  }
  return index
})

/** The channels that show each of these folded titles. */
export function channelsShowing(titles: ReadonlySet<string>, listings: Listings): Map<string, Channel[]> {
  const showing = new Map<string, Channel[]>([...titles].map((title) => [title, []]))
  for (const channel of listings.channels()) {
    for (const title of byTitle(listings.events(channel.id)).keys()) showing.get(title)?.push(channel)
  }
  return showing
}
