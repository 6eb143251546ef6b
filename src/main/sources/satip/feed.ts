import type { UserError } from '@shared/messages'
import type { Signal } from '@shared/source'
import type { Endpoint } from '../network'
import type { PidList } from '../source'

export const RTSP_PORT = 554
export const HTTP_PORT = 80

/** In the order in which they are tried. */
export const TRANSPORTS = ['udp', 'tcp', 'http'] as const
export type Transport = (typeof TRANSPORTS)[number]
export type TransportChoice = Transport | 'auto'

/** In milliseconds. */
export interface Timing {
  connect: number
  /** For the answer to SETUP, PLAY or GET, which may wait for a dish to turn. */
  reply: number
  /** For the answer to TEARDOWN. */
  goodbye: number
  /** How long PID changes are gathered. */
  batch: number
  /** How long nothing may arrive before the cause is looked for. */
  silence: number
  /** The pauses before each attempt to set a lost session up again. */
  retries: readonly number[]
}

export const USUAL_TIMING: Timing = {
  connect: 5000,
  reply: 20_000,
  goodbye: 2000,
  batch: 50,
  silence: 2500,
  retries: [0, 250, 500, 1000, 2000, 2000, 4000, 4000],
}

export interface FeedEvents {
  data(chunk: Uint8Array): void
  /** Something came over the media path, if only an empty packet. */
  heard(): void
  report(signal: Signal): void
  /** The feed is of no more use, and must be closed. */
  broken(cause: UserError): void
}

export interface FeedRequest {
  server: Endpoint
  /** The tuning, without PIDs. */
  query: string
  pids: PidList
  timing: Timing
  events: FeedEvents
}

/** One stream from a server over one transport. */
export interface Feed {
  readonly lostDatagrams: number
  /** The feed must be closed whether or not this succeeds. */
  open(): Promise<void>
  /** Resolves to false where it takes a new feed to get these PIDs. */
  changePids(pids: PidList): Promise<boolean>
  /** Finds out whether the server still knows the stream, and reports `broken` if not. */
  probe(): void
  /** Never rejects. */
  close(): Promise<void>
}
