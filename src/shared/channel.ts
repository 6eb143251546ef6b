import type { GuideEvent } from './event'
import type { ServiceIds } from './service'

export type ChannelKind = 'tv' | 'radio' | 'data'

export interface Channel {
  /** Stays the same when the service moves, so bookings and rules refer to this. */
  id: string
  /** Where the channel is broadcast now. Its guide is filed under this service's key. */
  service: ServiceIds
  name: string
  provider: string
  number: number | null
  /** The 2 of ATSC's 7.2. */
  minorNumber: number | null
  kind: ChannelKind
  scrambled: boolean
  /** For narrow places, where the broadcaster gives one. */
  shortName?: string
  /** By the id with which an event asks for one. */
  preferredNames?: Record<string, string>
  /** In a capture: it has the channel's guide, and not its picture or sound. */
  guideOnly?: boolean
  favourite?: boolean
  /** Left out of the guide. Its bookings go on working. */
  hidden?: boolean
  /** The ids of channels that turned out to be this one, which bookings may still hold. */
  formerIds?: string[]
}

/** A channel may go by another name during some programmes (IEC 62216 §9.2.11.2.4). */
export function nameDuring(channel: Channel, event: GuideEvent | undefined): string {
  return channel.preferredNames?.[event?.channelNameId ?? ''] || channel.name
}

/** As a remote control takes it: 7, or 7.2. Empty where there is none. */
export function formatChannelNumber({ number, minorNumber }: Pick<Channel, 'number' | 'minorNumber'>): string {
  if (number === null) return ''
  return minorNumber === null ? `${number}` : `${number}.${minorNumber}`
}

/** What the user should know about a channel (IEC 62216 §9.5.2.1.3). One that is `gone` is no longer broadcast. */
export type ChannelStatus = 'new' | 'offAir' | 'missing' | 'unreachable' | 'gone'

/** A channel as the page that manages them shows it. */
export interface LineupEntry extends Channel {
  status: ChannelStatus | null
  /** What the broadcaster offers in its place while it is off the air. */
  replacedBy: string | null
  /** The names that it takes for some programmes. */
  otherNames: string[]
  /** Set where it competes with other regions' channels for its number. */
  region: string | null
  /** The multiplexes that carry it, in words, with the one in use first. */
  carriers: string[]
}

export const HIGHEST_CHANNEL_NUMBER = 9999

/** Every id by which a booking or a rule may name it. */
export function idsOf({ id, formerIds = [] }: Channel): string[] {
  return [id, ...formerIds]
}
