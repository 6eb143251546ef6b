import { idsOf, type Channel } from '@shared/channel'
import type { GuideEvent } from '@shared/event'
import { serviceKey } from '@shared/service'
import type { GuideReader } from '../guide/xmltv/filled-guide'
import type { Listings } from '../schedule/listings'

/** A list of channels joined with the guide of their services. */
export class ChannelListings implements Listings {
  private list: Channel[] = []
  private byId = new Map<string, Channel>()

  constructor(private readonly guide: GuideReader) {}

  setChannels(channels: Channel[]): void {
    this.list = channels
    this.byId = new Map(channels.flatMap((channel) => idsOf(channel).map((id) => [id, channel])))
  }

  channels(): Channel[] {
    return this.list
  }

  channel(id: string): Channel | null {
    return this.byId.get(id) ?? null
  }

  events(channelId: string): readonly GuideEvent[] {
    const channel = this.byId.get(channelId)
    return this.guide.events(channel ? serviceKey(channel.service) : '')
  }
}
