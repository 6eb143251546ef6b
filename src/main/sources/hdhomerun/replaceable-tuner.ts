import type { Signal } from '@shared/source'
import { asUserError } from '../network'
import type { PidList, StreamSink, Tuner } from '../source'

/** A tuner that can be exchanged for another without its reader's knowing. */
export class ReplaceableTuner implements Tuner {
  private readonly ending = new AbortController()
  private replacing: Promise<void> = Promise.resolve()

  constructor(
    private current: Tuner,
    private readonly sink: StreamSink,
  ) {}

  /** The old one is closed first, since the device may have no other. The new one must deliver every PID. */
  replace(open: (abort: AbortSignal) => Promise<Tuner>): void {
    const { signal } = this.ending
    if (signal.aborted) return
    this.replacing = this.current
      .close()
      .then(async () => {
        signal.throwIfAborted()
        this.current = await open(signal)
      })
      .catch((error: unknown) => {
        if (!signal.aborted) this.sink.lost(asUserError(error))
      })
  }

  setPids(pids: PidList): void {
    this.current.setPids(pids)
  }

  signal(): Signal | null {
    return this.current.signal()
  }

  async close(): Promise<void> {
    this.ending.abort()
    await Promise.all([this.current.close(), this.replacing])
    await this.current.close()
  }
}
