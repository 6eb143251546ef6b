import type { TunerPurpose } from '@shared/contract/tuners'
import { message, type Message, type MessageKey } from '@shared/messages'
import { SECOND } from '@shared/time'
import type { Tuning } from '@shared/tuning'
import type { Multiplex } from '../si/multiplex'
import { Connection } from './connection'
import type { Source } from './source'

export interface Route {
  sourceId: string
  tuning: Tuning
}

/** A multiplex, and the ways to receive it, best first. */
export interface MultiplexTarget {
  id: string
  routes: Route[]
}

/** Why a reader wants a multiplex. It may change these at any time. */
export interface Claim {
  purpose: TunerPurpose
  /** Decides between claims of one purpose; the higher wins. */
  rank: number
  preferredSourceId?: string
  /** Asks the tuner for every PID, and not only for those that the demultiplexer watches. */
  wholeMultiplex?: boolean
}

export interface TunerSlot {
  id: string
  number: number
  source: Source
  /** Settles when the last user has let go. */
  free: Promise<void>
  /** Another client held this tuner when it was last asked for. */
  busy: boolean
}

const PURPOSES: TunerPurpose[] = ['guide', 'inspect', 'scan', 'data', 'watch', 'live', 'recording']
const RANKS_PER_PURPOSE = 1000
const LONGEST_RETRY_DELAY = 10 * SECOND
/** A source gets a second try before another takes over, unless it is busy. */
export const TRIES_PER_SOURCE = 2
/** One that loses its tuner must not be quicker to ask the device again than the one that it was lost to. */
const GIVE_WAY = 3 * SECOND
export const BUSY: MessageKey[] = [
  'source.busy',
  'source.satipBusy',
  'source.satipSessions',
  'source.satipSingleStream',
]

function precedence({ purpose, rank }: Claim): number {
  return PURPOSES.indexOf(purpose) * RANKS_PER_PURPOSE + rank
}

/** One multiplex that somebody wants. Its readers keep the same `Multiplex` while tuners come and go. */
export class Reception {
  readonly claims = new Set<Claim>()
  slot: TunerSlot | null = null
  connection: Connection | null = null
  /** The one that was tried last. */
  route: Route | null = null
  private lastFailure: Message | null = null
  private readonly failures = new Map<string, number>()
  private retryIn = 0

  constructor(
    public target: MultiplexTarget,
    readonly multiplex: Multiplex,
  ) {}

  get precedence(): number {
    return Math.max(...[...this.claims].map(precedence))
  }

  get preferredSourceId(): string | undefined {
    const claims = [...this.claims].sort((a, b) => precedence(b) - precedence(a))
    return claims.find((claim) => claim.preferredSourceId)?.preferredSourceId
  }

  get receiving(): boolean {
    return this.connection?.receiving ?? false
  }

  /** Null while it is being received, or tuned for the first time. */
  get problem(): Message | null {
    return this.slot ? this.lastFailure : message('tuner.noneFree')
  }

  /** How many times in a row the source has failed to deliver this multiplex. */
  failuresOn(sourceId: string): number {
    return this.failures.get(sourceId) ?? 0
  }

  moveTo(slot: TunerSlot | null): void {
    this.retryIn = slot?.busy ? Math.max(this.retryIn, this.connection ? GIVE_WAY : 0) : 0
    this.disconnect()
    this.slot = slot
  }

  /** Calls `foundBusy` when the device says that other clients hold its tuners. */
  tick(elapsed: number, foundBusy: (source: Source) => void): void {
    const { slot, connection } = this
    if (!slot) return
    const sourceId = slot.source.id
    const wholeMultiplex = [...this.claims].some((claim) => claim.wholeMultiplex)
    if (!connection) {
      this.retryIn -= elapsed
      // A source that has the multiplex on several frequencies tries each in turn.
      const routes = this.target.routes.filter((candidate) => candidate.sourceId === sourceId)
      const route = routes[Math.floor(this.failuresOn(sourceId) / TRIES_PER_SOURCE) % routes.length]
      if (!route || this.retryIn > 0) return
      this.route = route
      this.connection = new Connection(slot.source, route.tuning, this.multiplex, slot.free, wholeMultiplex)
      return
    }
    connection.askForWholeMultiplex(wholeMultiplex)
    connection.tick(elapsed)
    if (connection.failure) {
      const busy = BUSY.includes(connection.failure.key)
      this.lastFailure = connection.failure
      this.retryIn = Math.min(this.failuresOn(sourceId) * SECOND, LONGEST_RETRY_DELAY)
      this.failures.set(sourceId, this.failuresOn(sourceId) + (busy ? TRIES_PER_SOURCE : 1))
      this.disconnect()
      if (busy) foundBusy(slot.source)
    } else if (connection.receiving) {
      slot.busy = false
      this.lastFailure = null
      this.failures.delete(sourceId)
    }
  }

  private disconnect(): void {
    if (this.slot && this.connection) this.slot.free = this.connection.close()
    this.connection = null
  }
}
