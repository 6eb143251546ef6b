import type { Message } from '@shared/messages'
import type { Tape } from '../../media/player/tape'

/** What a player has open: a live channel, a recording, or a service of a capture. */
export interface Showing {
  readonly tape: Tape
  readonly isLive: boolean
  /** Set if the service has a file to itself. */
  readonly path: string | null
  /** False once what it came from is gone. */
  readonly valid: boolean
  /** The age rating at a position, given what the stream has signalled; that is undefined until it has. */
  minimumAge(signalled: number | null | undefined, position: number): number | null
  /** Why nothing is being received. */
  problem(): Message | null
  /** Called several times a second. */
  tick(): void
  close(): Promise<void>
}
