import { setTimeout as sleep } from 'node:timers/promises'
import { UserError, type Message } from '@shared/messages'
import type { Tuning } from '@shared/tuning'
import type { Source } from '../../sources/source'
import { TunerPool, type Lease } from '../../sources/tuner-pool'

const TICK_INTERVAL = 200

/** One multiplex, received outside any station. Once packets have come, a lost tuner is tried again. */
export class LiveMultiplex {
  readonly lease: Lease
  private readonly pool = new TunerPool()

  constructor(source: Source, tuning: Tuning) {
    this.pool.setSources([source])
    this.lease = this.pool.acquire(
      { id: '', routes: [{ sourceId: source.id, tuning }] },
      { purpose: 'recording', rank: 0 },
    )
  }

  /** The tuners' protocols are loaded only now, which spares a command that reads a file their time. */
  static async at(address: string): Promise<LiveMultiplex> {
    const { source, tuning } = (await import('../../sources/address')).sourceAt(address)
    return new LiveMultiplex(source, tuning)
  }

  /** Asks several times a second whether it is done. Rejects if the multiplex cannot be received at all. */
  async until(isDone: () => boolean): Promise<void> {
    for (;;) {
      this.pool.tick(Date.now())
      const { problem, multiplex } = this.lease
      if (problem && multiplex.framer.packets === 0) throw toError(problem)
      if (isDone()) return
      await sleep(TICK_INTERVAL)
    }
  }

  close(): Promise<void> {
    return this.pool.close()
  }
}

function toError({ key, params }: Message): UserError {
  return new UserError(key, params)
}
