import { explain, message, type Message } from '@shared/messages'
import type { Signal } from '@shared/source'
import { SECOND } from '@shared/time'
import type { Tuning } from '@shared/tuning'
import type { Multiplex } from '../si/multiplex'
import { Pid } from '../si/tables/ids'
import { describeTuning } from './describe-tuning'
import type { PidList, Source, Tuner } from './source'

/** Some tuners take over half a minute to deliver their first packet. */
const FIRST_PACKET_PATIENCE = 45 * SECOND
/** Leaves a source time to mend a stalled session by itself. */
const SILENCE_PATIENCE = 12 * SECOND
/** What a device with few PID filters can best do without. */
const DISPENSABLE_PIDS: number[] = [Pid.sdt, Pid.rst, Pid.nit]

/** One attempt to receive a multiplex on one tuner, from tuning until it fails or is closed. */
export class Connection {
  failure: Message | null = null
  receiving = false
  private tuner: Tuner | null = null
  private readonly abort = new AbortController()
  private readonly opening: Promise<void>
  private readonly stopWatchingPids: () => void
  private packetsSeen: number
  private silentFor = 0

  /** Tunes once `free` has settled, which is when the tuner's last user has let go. */
  constructor(
    readonly source: Source,
    readonly tuning: Tuning,
    private readonly multiplex: Multiplex,
    free: Promise<void>,
    private wholeMultiplex: boolean,
  ) {
    this.packetsSeen = multiplex.framer.packets
    this.stopWatchingPids = multiplex.demultiplexer.pidsChanged.on(() => this.tuner?.setPids(this.pids()))
    this.opening = free.then(() => this.open())
  }

  signal(): Signal | null {
    return this.tuner?.signal() ?? null
  }

  askForWholeMultiplex(whole: boolean): void {
    if (whole === this.wholeMultiplex) return
    this.wholeMultiplex = whole
    this.tuner?.setPids(this.pids())
  }

  /** Watches for silence by counting packets, since a tuner with no signal still sends empty datagrams. */
  tick(elapsed: number): void {
    const { packets } = this.multiplex.framer
    if (packets !== this.packetsSeen) {
      this.packetsSeen = packets
      this.silentFor = 0
      this.receiving = true
      return
    }
    this.silentFor += elapsed
    if (this.silentFor > (this.receiving ? SILENCE_PATIENCE : FIRST_PACKET_PATIENCE)) {
      const key = this.signal()?.locked === false ? 'source.noLock' : 'tuner.silent'
      this.failure ??= message(key, { source: this.source.name, multiplex: describeTuning(this.tuning) })
    }
  }

  async close(): Promise<void> {
    this.abort.abort()
    this.stopWatchingPids()
    this.multiplex.framer.end()
    this.multiplex.demultiplexer.forgetContinuity()
    await this.opening
    await this.tuner?.close()
  }

  private pids(): PidList {
    if (this.wholeMultiplex) return 'all'
    const dispensable = (pid: number): number => DISPENSABLE_PIDS.indexOf(pid)
    return this.multiplex.demultiplexer.pids().sort((a, b) => dispensable(a) - dispensable(b))
  }

  private async open(): Promise<void> {
    const { signal } = this.abort
    if (signal.aborted) return
    try {
      this.tuner = await this.source.tune({
        tuning: this.tuning,
        pids: this.pids(),
        abort: signal,
        sink: {
          data: (chunk) => {
            if (!signal.aborted) this.multiplex.framer.push(chunk)
          },
          lost: (cause) => (this.failure ??= cause.detail),
        },
      })
      // The PAT may have come while tuning, and with it more PIDs.
      if (!signal.aborted) this.tuner.setPids(this.pids())
    } catch (error) {
      this.failure ??= explain(error)
    }
  }
}
