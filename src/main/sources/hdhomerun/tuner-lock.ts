import { randomInt } from 'node:crypto'
import { UserError } from '@shared/messages'
import { MAX_TUNERS } from '@shared/source'
import { formatEndpoint } from '../network'
import { DeviceRefusal, type Control } from './control'

/** One tuner of a device, held under a lock key of our own. */
export class TunerLock {
  readonly key = randomInt(1, 2 ** 32)

  private constructor(
    private readonly control: Control,
    private readonly index: number,
  ) {}

  /** Takes the first tuner that nobody uses. It never sends `force`. */
  static async takeFree(control: Control, abort: AbortSignal): Promise<TunerLock> {
    let answer = ''
    for (let index = 0; index < MAX_TUNERS; index++) {
      abort.throwIfAborted()
      const lock = new TunerLock(control, index)
      try {
        // A client need not lock the tuner that it streams from.
        if ((await lock.get('target')) !== 'none') answer = 'in use'
        else return await lock.take()
      } catch (error) {
        if (!(error instanceof DeviceRefusal)) throw error
        if (/locked|in use/i.test(error.answer)) answer = 'locked'
        else if (index === 0) throw error
        else break
      }
    }
    throw new UserError('source.busy', { server: formatEndpoint(control.device), answer })
  }

  get(variable: string): Promise<string> {
    return this.control.get(`/tuner${this.index}/${variable}`)
  }

  set(variable: string, value: string): Promise<string> {
    return this.control.set(`/tuner${this.index}/${variable}`, value, this.key)
  }

  /** Never rejects. A tuner that has passed to another client is left as it is. */
  async release(): Promise<void> {
    const passOverRefusal = (error: unknown): void => {
      if (!(error instanceof DeviceRefusal)) throw error
    }
    try {
      await this.set('target', 'none').catch(passOverRefusal)
      await this.set('channel', 'none').catch(passOverRefusal)
    } catch {
      // The lock matters most, so it is tried even when the device has not answered.
    }
    await this.set('lockkey', 'none').catch(() => undefined)
  }

  private async take(): Promise<TunerLock> {
    try {
      // With no key of its own: a request that has one claims to hold the lock already.
      await this.control.set(`/tuner${this.index}/lockkey`, String(this.key))
      return this
    } catch (error) {
      // The device may have granted the lock although its answer was lost.
      if (!(error instanceof DeviceRefusal)) await this.set('lockkey', 'none').catch(() => undefined)
      throw error
    }
  }
}
