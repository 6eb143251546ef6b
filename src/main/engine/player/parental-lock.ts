import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { UserError } from '@shared/messages'
import { SECOND, type Instant } from '@shared/time'
import { z } from 'zod'
import { StateFile, type Report } from '../../storage/state-file'

const HASH_BYTES = 32
const TRIES_BEFORE_PAUSE = 5
const PAUSE = 60 * SECOND

const schema = z.object({
  lock: z.object({ age: z.number(), salt: z.string(), hash: z.string().regex(/^[0-9a-f]{64}$/) }).nullable(),
})

const hashOf = (pin: string, salt: string): Promise<Buffer> =>
  promisify(scrypt)(pin, salt, HASH_BYTES) as Promise<Buffer>

/** IEC 62216 §9.3.3. Only a salted hash of the PIN is kept. */
export class ParentalLock {
  private tries = 0
  private pausedUntil: Instant = 0

  private constructor(
    private readonly file: StateFile<z.infer<typeof schema>>,
    private readonly now: () => Instant,
  ) {}

  static async open(dataFolder: string, report: Report, now: () => Instant = Date.now): Promise<ParentalLock> {
    const path = join(dataFolder, 'parental-lock.json')
    return new ParentalLock(await StateFile.open(path, { version: 1, schema }, { lock: null }, report), now)
  }

  /** Null while there is no lock. */
  get age(): number | null {
    return this.file.value.lock?.age ?? null
  }

  bars(minimumAge: number | null): boolean {
    return minimumAge !== null && minimumAge >= (this.age ?? Infinity)
  }

  /** Rejects unless it is the PIN, or there is none. */
  async check(pin: string): Promise<void> {
    const { lock } = this.file.value
    if (!lock) return
    const seconds = Math.ceil((this.pausedUntil - this.now()) / SECOND)
    if (seconds > 0) throw new UserError('player.pinPause', { seconds })
    // Counted before the hash is awaited, so that tries sent all at once count too.
    if (++this.tries >= TRIES_BEFORE_PAUSE) this.pausedUntil = this.now() + PAUSE
    if (!timingSafeEqual(await hashOf(pin, lock.salt), Buffer.from(lock.hash, 'hex')))
      throw new UserError('player.wrongPin')
    this.tries = this.pausedUntil = 0
  }

  async set(pin: string, age: number | null, newPin = pin): Promise<void> {
    await this.check(pin)
    const salt = randomBytes(16).toString('hex')
    await this.file.set({
      lock: age === null ? null : { age, salt, hash: (await hashOf(newPin, salt)).toString('hex') },
    })
  }
}
