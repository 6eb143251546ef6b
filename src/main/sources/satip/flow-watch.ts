/** Time is counted in ticks, so that a pause of the event loop does not look like silence. */
const TICKS_PER_SILENCE = 5
/** What was already on its way when a request was answered has arrived after this many. */
const TICKS_TO_SETTLE = 3

export interface FlowEvents {
  /** Data keeps coming after the last request. Said once. */
  steady(): void
  /** No data has come for a while, and none steadily since the last request. Said once. */
  starved(): void
  /** Not even empty packets have come for a while. Said again for as long as that lasts. */
  mute(): void
}

/** Tells from what arrives whether the last request had its effect, and whether the server is still there. */
export class FlowWatch {
  private timer?: NodeJS.Timeout
  private sinceRequest = 0
  private sinceData = Infinity
  private sinceHeard = 0
  private judged = false

  constructor(
    private readonly silence: number,
    private readonly events: FlowEvents,
  ) {}

  get flowing(): boolean {
    return this.sinceData < TICKS_TO_SETTLE
  }

  sawData(): void {
    this.sinceData = 0
  }

  heard(): void {
    this.sinceHeard = 0
  }

  /** A request has been answered. */
  restart(): void {
    this.sinceRequest = this.sinceHeard = 0
    this.judged = false
    this.timer ??= setInterval(() => this.tick(), this.silence / TICKS_PER_SILENCE)
  }

  stop(): void {
    clearInterval(this.timer)
    this.timer = undefined
    this.sinceData = Infinity
  }

  private tick(): void {
    this.sinceRequest++
    const steady = this.sinceData === 0 && this.sinceRequest >= TICKS_TO_SETTLE
    const starved = Math.min(++this.sinceData, this.sinceRequest) >= TICKS_PER_SILENCE
    if (!this.judged && (steady || starved)) {
      this.judged = true
      if (steady) this.events.steady()
      else this.events.starved()
    }
    if (++this.sinceHeard % TICKS_PER_SILENCE === 0) this.events.mute()
  }
}
