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
}

/** As a remote control takes it: 7, or 7.2. Empty where there is none. */
export function formatChannelNumber({ number, minorNumber }: Pick<Channel, 'number' | 'minorNumber'>): string {
  if (number === null) return ''
  return minorNumber === null ? `${number}` : `${number}.${minorNumber}`
}
