import type { Unsubscribe } from '@shared/emitter'
import type { Message } from '@shared/messages'
import { SECOND, type Instant } from '@shared/time'
import { watchSignals } from '../../recording/signals'
import { fileWindow } from '../../recording/trigger/decide'
import type { Limits, TriggerState } from '../../recording/trigger/state'
import { step } from '../../recording/trigger/step'
import { callsForMore } from '../../recording/trigger/track'
import type { Lease } from '../../sources/tuner-pool'

/** Time for a slow tuner's first packet, and for present/following. */
const PATIENCE = 60 * SECOND
/** In this time both of its sections come (TS 101 211 §4.4). */
const LISTENING = 2 * SECOND

/** Asks a channel whether a programme whose time has passed, while nobody was watching, is running late. */
export class LateLook {
  /** What the trigger has said meanwhile. */
  readonly notes: Message[] = []
  private readonly began: Instant
  private readonly stopSignals: Unsubscribe
  private heardAt = Infinity

  constructor(
    private readonly lease: Lease,
    serviceId: number,
    public trigger: TriggerState,
    private readonly limits: Limits,
    private readonly now: () => Instant,
  ) {
    this.began = now()
    this.stopSignals = watchSignals(lease.multiplex, serviceId, (input) => {
      const { state, notes } = step(this.trigger, input, limits, now())
      this.trigger = state
      this.notes.push(...notes)
      if (input.kind === 'presentFollowing') this.heardAt = Math.min(this.heardAt, now())
    })
  }

  get answer(): 'notYet' | 'late' | 'over' {
    const { trigger, began } = this
    const now = this.now()
    if (now < Math.min(this.heardAt + LISTENING, began + PATIENCE)) return 'notYet'
    const isWanted = [trigger.eit, trigger.pdc].some(
      ({ last }) => last && last.time >= began && callsForMore(last.verdict),
    )
    return isWanted && now < fileWindow(trigger, this.limits).to ? 'late' : 'over'
  }

  close(): void {
    this.stopSignals()
    this.lease.release()
  }
}
