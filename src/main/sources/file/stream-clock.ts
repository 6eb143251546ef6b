import { Emitter, type Unsubscribe } from '@shared/emitter'
import { MINUTE, SECOND, type Instant } from '@shared/time'
import { NO_PLAIN_PACKETS } from '../../mpeg/demultiplexer'
import { hasTransportError, readPcr, signalsDiscontinuity, ticksBetween, TICKS_PER_SECOND } from '../../mpeg/packet'
import type { Multiplex } from '../../si/multiplex'

/** An unflagged step forward is a gap in the capture. Beyond this it is more likely a reset, and the TDT decides. */
const LONGEST_PCR_STEP = 15 * MINUTE
/** The TDT counts whole seconds, and may be sent late. */
const TDT_SLACK = 2 * SECOND
/** The TDT has no CRC, so a larger step is believed only when the next one agrees. */
const LONGEST_UNCONFIRMED_STEP = MINUTE
const TICK_INTERVAL = 200

/** A capture's own time: paced by one service's PCR, set by the TDT and TOT, and never going back. */
export class StreamClock {
  readonly ticked = new Emitter<Instant>()
  /** What the clock should have started at, as the first TDT or TOT tells. */
  trueStart: Instant | null = null
  private lastPcr: number | null = null
  private lastTick: Instant
  private paced = false
  private doubted: Instant | null = null
  private stopPcr: Unsubscribe | undefined

  constructor(
    multiplex: Multiplex,
    serviceId: number,
    public now: Instant,
    /** Whether `now` is a time of day, and not just a count from the capture's start. */
    private readonly absolute: boolean,
  ) {
    this.lastTick = now
    const start = now
    multiplex.watchPmt(serviceId, ({ pcrPid }) => {
      this.stopPcr?.()
      this.stopPcr = multiplex.demultiplexer.watchPackets(
        pcrPid,
        (bytes, at) => this.followPcr(bytes, at),
        NO_PLAIN_PACKETS,
      )
    })
    // The time fields read so far were taken to be in another zone.
    multiplex.contextChanged.on(() => (this.trueStart = this.doubted = null))
    multiplex.tables.on((table) => {
      if (table.kind !== 'time' || table.time === null) return
      this.trueStart ??= table.time - (this.now - start)
      if (this.absolute) this.followTdt(table.time)
    })
  }

  private followPcr(bytes: Uint8Array, at: number): void {
    const pcr = readPcr(bytes, at)
    if (pcr === null || hasTransportError(bytes, at)) return
    const step = this.lastPcr === null ? 0 : (ticksBetween(this.lastPcr, pcr) * SECOND) / TICKS_PER_SECOND
    this.lastPcr = pcr
    this.paced = true
    if (step > 0 && step <= LONGEST_PCR_STEP && !signalsDiscontinuity(bytes, at)) this.advanceTo(this.now + step)
  }

  private followTdt(time: Instant): void {
    const ahead = time - this.now
    const confirmed = this.doubted !== null && Math.abs(time - this.doubted) <= LONGEST_UNCONFIRMED_STEP
    this.doubted = ahead > LONGEST_UNCONFIRMED_STEP && !confirmed ? time : null
    if (this.doubted === null && ahead > (this.paced ? TDT_SLACK : 0)) this.advanceTo(time)
  }

  private advanceTo(time: Instant): void {
    this.now = time
    if (time - this.lastTick < TICK_INTERVAL) return
    this.lastTick = time
    this.ticked.emit(time)
  }
}
