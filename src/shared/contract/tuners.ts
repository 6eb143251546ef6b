import { z } from 'zod'
import type { Channel } from '../channel'
import type { Message } from '../messages'
import type { Signal, SourceConfig } from '../source'
import { request } from './define'

/** In rising order of precedence. */
export type TunerPurpose = 'guide' | 'scan' | 'watch' | 'live' | 'recording'

export interface TunerStatus {
  id: string
  sourceName: string
  /** Counts from 1 within its source. */
  number: number
  /** Empty while the tuner is idle. */
  purposes: TunerPurpose[]
  /** The multiplex, in words. */
  tunedTo: string | null
  signal: Signal | null
  problem: Message | null
}

export interface TunerTopics {
  /** In the order in which they are shown. */
  channels: Channel[]
  /** The user's own devices. While there is none, the demo runs. */
  sources: SourceConfig[]
  tuners: TunerStatus[]
}

export const tunerRequests = {
  /**
   * Tunes to the multiplex of a `satip://host[:port]/?<query>` address and, if it is received, keeps the server as a
   * source. The other multiplexes of its network are then found from the NIT.
   */
  'sources.add': request()(
    z.object({ address: z.string().trim().min(1).max(2000), tunerCount: z.number().int().min(1).max(64) }),
  ),
  'sources.remove': request()(z.object({ id: z.string() })),
}
