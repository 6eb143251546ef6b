import { serviceKey, type ServiceKey } from '@shared/service'
import { HOUR, MINUTE, SECOND, type Instant } from '@shared/time'
import { Guide } from '../../guide/guide'
import { loadGuideCache, saveGuideCache } from '../../guide/guide-cache'
import { FilledGuide } from '../../guide/xmltv/filled-guide'
import type { ContextMaker } from '../../si/context'
import { every } from '../every'

/** What has just been on stays in the guide at least this long. */
const PAST_KEPT = 6 * HOUR
/** A larger cache is saved less often, so that it wears the disk by no more than 3 GB a day. */
const CACHE_BYTES_PER_SECOND = 35_000
/** Rules read a changed service anew, and doing that for all at once would hold recordings up for seconds. */
const SERVICES_EXPIRED_PER_TICK = 5

/** By whole hours, since every event that goes has its day written to IndexedDB again. */
const expiryLimit = (now: Instant): Instant => Math.floor(now / HOUR) * HOUR - PAST_KEPT

/** A station's guide: read from its cache, rid of the past, and saved again. */
export class GuideKeeper {
  readonly broadcast = new Guide()
  readonly filled = new FilledGuide(this.broadcast)
  private readonly due = every(MINUTE)
  private readonly expiryDue = every(MINUTE)
  private toExpire: ServiceKey[] = []
  private unsaved = false
  private lastSave = { time: -Infinity, size: 0 }
  private saving: Promise<void> = Promise.resolve()

  constructor(private readonly cachePath: string) {
    this.broadcast.changed.on(() => (this.unsaved = true))
  }

  async load(makeContext: ContextMaker, now: Instant): Promise<void> {
    this.broadcast.expire(expiryLimit(now))
    await loadGuideCache(this.cachePath, this.broadcast, makeContext)
    this.unsaved = false
  }

  tick(now: Instant): void {
    this.expireSome(now)
    if (!this.due(now)) return
    const { time, size } = this.lastSave
    if (Math.abs(now - time) >= (size / CACHE_BYTES_PER_SECOND) * SECOND) this.save(now)
  }

  save(now: Instant): void {
    if (!this.unsaved) return
    this.unsaved = false
    this.saving = this.saving.then(async () => {
      // The broadcast refills the guide, so a cache that cannot be saved costs only time.
      this.lastSave = { time: now, size: await saveGuideCache(this.cachePath, this.broadcast).catch(() => 0) }
    })
  }

  settled(): Promise<void> {
    return this.saving
  }

  private expireSome(now: Instant): void {
    if (this.toExpire.length === 0 && this.expiryDue(now)) this.toExpire = this.filled.services().map(serviceKey)
    const services = this.toExpire.splice(0, SERVICES_EXPIRED_PER_TICK)
    this.broadcast.expire(expiryLimit(now), services)
    this.filled.expire(expiryLimit(now), services)
  }
}
