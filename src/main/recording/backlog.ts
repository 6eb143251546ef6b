import type { Unsubscribe } from '@shared/emitter'
import type { Instant } from '@shared/time'
import type { BlockFacts } from './block'

/** What a live player has already received of a service, up to this very moment. */
export interface Backlog {
  blocks: BlockFacts[]
  bytes: AsyncIterable<Uint8Array>
  /** Call it when the bytes are no longer needed. */
  release(): void
}

type Lender = (from: Instant) => Backlog

/** Where live players offer their buffers to recordings of the same channel. */
export class Backlogs {
  private readonly lenders = new Map<Lender, string>()

  offer(channelId: string, lender: Lender): Unsubscribe {
    this.lenders.set(lender, channelId)
    return () => void this.lenders.delete(lender)
  }

  /** From the player that has had the channel on for longest. */
  borrow(channelId: string, from: Instant): Backlog | null {
    return [...this.lenders].find(([, id]) => id === channelId)?.[0](from) ?? null
  }
}
