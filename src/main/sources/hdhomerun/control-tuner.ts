import type { Socket } from 'node:dgram'
import { setTimeout as pause } from 'node:timers/promises'
import type { Signal } from '@shared/source'
import { asUserError, formatEndpoint, serverFailure } from '../network'
import { DatagramStream } from '../rtp/datagram-stream'
import { openUdpPort } from '../rtp/udp-ports'
import type { PidList, StreamSink, Tuner } from '../source'
import { DeviceRefusal, type Control } from './control'
import { uint32 } from './packet'
import type { TunerLock } from './tuner-lock'
import { formatFilter, readStatus, type TunerReport } from './variables'

/** Time is counted in polls of the status. The vendor's library polls every 250 ms, and waits 2.5 s for a lock. */
export const POLL_INTERVAL = 250
const POLLS_PER_MODULATION = 10
const POLLS_PER_KEEP_ALIVE = 4
/** When the device has been sending for this long and nothing has come, something between us drops it. */
const POLLS_UNTIL_BLOCKED = 12

export interface ControlTunerSetup {
  control: Control
  lock: TunerLock
  frequency: number
  modulations: string[]
  pids: PidList
  sink: StreamSink
  keepAlivePort: number
  pollInterval: number
  locked(modulation: string): void
  blocked(): void
}

/** One multiplex, tuned by the control protocol and received over UDP. It owns the lock that it is given. */
export class ControlTuner implements Tuner {
  private readonly stream: DatagramStream
  private readonly ending = new AbortController()
  private socket: Socket | null = null
  private wantedFilter: string
  private filter: string | null = null
  private target = ''
  private report: TunerReport | null = null
  private modulation = ''
  private attempts = 0
  private unlockedPolls = 0
  private starvedPolls = 0
  private sendingPolls = 0
  private heard = false
  private hasHeard = false
  private hasLocked = false
  private closing: Promise<void> | null = null

  constructor(private readonly setup: ControlTunerSetup) {
    this.wantedFilter = formatFilter(setup.pids)
    this.stream = new DatagramStream((payload) => {
      if (!this.ending.signal.aborted) setup.sink.data(payload)
    })
  }

  /** The tuner must be closed whether or not this succeeds. */
  async start(): Promise<void> {
    const { local, remote } = this.setup.control.ends
    this.socket = await openUdpPort({ local, sender: remote }, (datagram) => {
      this.heard = this.hasHeard = true
      this.stream.push(datagram)
    })
    await this.tryNextModulation()
    this.watch().catch((error: unknown) => this.lose(error))
  }

  setPids(pids: PidList): void {
    this.wantedFilter = formatFilter(pids)
    this.sendFilter().catch((error: unknown) => this.lose(error))
  }

  signal(): Signal | null {
    if (!this.report) return null
    const { locked, signalPresent, strength, quality } = this.report
    const searching = signalPresent && !this.hasLocked && this.attempts <= this.setup.modulations.length
    return { locked: locked || (searching ? null : false), strength, quality, lostDatagrams: this.stream.lost }
  }

  close(): Promise<void> {
    this.ending.abort()
    this.stream.close()
    this.closing ??= this.setup.lock.release().then(() => {
      this.setup.control.close()
      this.socket?.close()
    })
    return this.closing
  }

  private lose(error: unknown): void {
    if (!this.ending.signal.aborted) this.setup.sink.lost(asUserError(error))
  }

  /** Once the lock has gone back, a set would disturb whoever comes next. */
  private async set(variable: string, value: string): Promise<void> {
    this.ending.signal.throwIfAborted()
    await this.setup.lock.set(variable, value)
  }

  private async sendFilter(): Promise<void> {
    if (this.filter === this.wantedFilter) return
    this.filter = this.wantedFilter
    await this.set('filter', this.filter)
  }

  /** Passes over those that the device does not know. */
  private async tryNextModulation(): Promise<void> {
    const { modulations, frequency } = this.setup
    for (let refusals = 1; ; refusals++) {
      this.modulation = modulations[this.attempts++ % modulations.length]!
      try {
        await this.set('channel', `${this.modulation}:${frequency}`)
        break
      } catch (error) {
        if (!(error instanceof DeviceRefusal) || refusals === modulations.length) throw error
      }
    }
    this.unlockedPolls = 0
    // A change of channel opens the filter, and may end the stream.
    this.filter = null
    await this.sendFilter()
    await this.sendTarget()
  }

  private async sendTarget(): Promise<void> {
    const { address: host, port } = this.socket!.address()
    this.target = formatEndpoint({ host, port })
    await this.set('target', `rtp://${this.target}`).catch((error: unknown) => {
      if (!(error instanceof DeviceRefusal)) throw error
      return this.set('target', `udp://${this.target}`)
    })
    this.keepAlive()
  }

  /** It also opens the way back through a firewall that follows connections. */
  private keepAlive(): void {
    const { lock, control, keepAlivePort } = this.setup
    this.socket?.send(uint32(lock.key), keepAlivePort, control.ends.remote)
  }

  private async watch(): Promise<void> {
    const { lock, pollInterval } = this.setup
    for (let poll = 1; ; poll++) {
      await pause(pollInterval, undefined, { signal: this.ending.signal })
      if (poll % POLLS_PER_KEEP_ALIVE === 0) this.keepAlive()
      const { heard } = this
      this.heard = false
      try {
        this.report = readStatus(await lock.get('status'))
      } catch (error) {
        // A stream that still flows is worth keeping.
        if (this.heard || heard) continue
        throw error
      }
      await this.judge(this.report, heard)
    }
  }

  private async judge({ locked, signalPresent, sending }: TunerReport, heard: boolean): Promise<void> {
    const { setup } = this
    this.starvedPolls = heard ? 0 : this.starvedPolls + 1
    if (locked && !this.hasLocked) {
      this.hasLocked = true
      setup.locked(this.modulation)
    }
    if (this.starvedPolls > 0 && this.starvedPolls % POLLS_PER_KEEP_ALIVE === 0) await this.checkStillOurs()
    if (locked && sending && !this.hasHeard && ++this.sendingPolls === POLLS_UNTIL_BLOCKED) setup.blocked()
    if (this.hasLocked || !signalPresent) return
    // Each round of the modulations is more patient than the last, for a tuner that is merely slow.
    const round = Math.floor((this.attempts - 1) / setup.modulations.length)
    if (++this.unlockedPolls >= POLLS_PER_MODULATION * 2 ** round) await this.tryNextModulation()
  }

  /** The device has restarted, or another client has forced the lock. */
  private async checkStillOurs(): Promise<void> {
    const { lock, control } = this.setup
    this.ending.signal.throwIfAborted()
    if (!(await lock.get('target')).includes(this.target)) throw serverFailure('source.hdhomerunTaken', control.device)
  }
}
