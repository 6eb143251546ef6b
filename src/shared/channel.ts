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
  kind: ChannelKind
  scrambled: boolean
}
