import { setTimeout as pause } from 'node:timers/promises'
import type { UserError } from '@shared/messages'
import type { Signal } from '@shared/source'
import { asUserError, type Endpoint } from '../network'
import type { PidList, StreamSink, Tuner } from '../source'
import type { Feed, FeedEvents, Timing, Transport } from './feed'
import { FlowWatch } from './flow-watch'
import { HttpFeed } from './http-feed'
import { MultiplexPids } from './multiplex-pids'
import { RtspFeed } from './rtsp-feed'
import type { Workarounds } from './workarounds'

export interface TunerSetup {
  servers: Record<Transport, Endpoint>
  query: string
  pids: PidList
  sink: StreamSink
  workarounds: Workarounds
  timing: Timing
  closed(): void
}

function samePids(one: PidList, other: PidList): boolean {
  if (one === 'all' || other === 'all') return one === other
  const members = new Set(one)
  return one.length === other.length && other.every((pid) => members.has(pid))
}

function distinct(pids: PidList): PidList {
  return pids === 'all' ? pids : [...new Set(pids)]
}

/** Keeps one multiplex coming, through as many feeds as that takes. */
export class SatipTuner implements Tuner {
  private wanted: PidList
  private asked: PidList = []
  private feed: Feed | null = null
  private readonly watch: FlowWatch
  private multiplexPids: MultiplexPids | null = null
  private report: Signal | null = null
  private heard = false
  private mostDelivered: number | null = null
  private lostEarlier = 0
  /** Feeds in a row that broke as soon as they were open. Each uses up a retry, or that would go on for ever. */
  private quickBreaks = 0
  private work: Promise<void> = Promise.resolve()
  private releasing: Promise<void> = Promise.resolve()
  private batchTimer?: NodeJS.Timeout
  private readonly ending = new AbortController()

  constructor(private readonly setup: TunerSetup) {
    this.wanted = distinct(setup.pids)
    this.watch = new FlowWatch(setup.timing.silence, {
      steady: () => this.noteDelivery(),
      starved: () => this.forFeed(this.feed, () => this.lookIntoSilence()),
      mute: () => this.feed?.probe(),
    })
  }

  start(): Promise<void> {
    const started = this.connect()
    this.work = started.catch(() => undefined)
    return started
  }

  setPids(pids: PidList): void {
    this.wanted = distinct(pids)
    if (pids !== 'all') this.multiplexPids = null
    this.planPidChange()
  }

  signal(): Signal | null {
    const { flowing } = this.watch
    if (!this.report && !flowing) return null
    return {
      strength: null,
      quality: null,
      ...this.report,
      // Some servers report no lock while they deliver.
      locked: flowing || (this.report?.locked ?? null),
      lostDatagrams: this.lostEarlier + (this.feed?.lostDatagrams ?? 0),
    }
  }

  async close(): Promise<void> {
    const first = !this.ended
    this.ending.abort()
    clearTimeout(this.batchTimer)
    if (this.watch.flowing) this.setup.workarounds.confirm()
    await this.release()
    if (first) this.setup.closed()
  }

  private get ended(): boolean {
    return this.ending.signal.aborted
  }

  /** Runs after the work under way, unless the feed that it concerns has gone by then. */
  private forFeed(feed: Feed | null, job: (feed: Feed) => Promise<void>): void {
    this.work = this.work
      .then(() => (feed && feed === this.feed ? job(feed) : undefined))
      .catch((error) => {
        if (!this.ended) this.setup.sink.lost(asUserError(error))
      })
  }

  private pidsToAsk(): PidList {
    return this.setup.workarounds.pidsFor(this.wanted, () => {
      this.multiplexPids ??= new MultiplexPids(() => this.planPidChange())
      return this.multiplexPids.list()
    })
  }

  private planPidChange(): void {
    if (this.ended) return
    this.batchTimer ??= setTimeout(() => {
      this.batchTimer = undefined
      this.forFeed(this.feed, (feed) => this.changePids(feed))
    }, this.setup.timing.batch)
  }

  private async changePids(feed: Feed): Promise<void> {
    for (let pids = this.pidsToAsk(), refused = false; !this.ended; pids = this.pidsToAsk()) {
      // After a refusal it is not known which list the server holds.
      if (!refused && samePids(pids, this.asked)) return
      try {
        if (!(await feed.changePids(pids))) break
        return this.noteRequest(pids)
      } catch (error) {
        refused = true
        if (this.setup.workarounds.afterPidChangeFailure(error, pids)) continue
        // No list was taken, so the fault is the session's.
        this.setup.workarounds.abandon()
        break
      }
    }
    await this.setUpAgain()
  }

  private async lookIntoSilence(): Promise<void> {
    this.quickBreaks = 0
    const { asked, heard, mostDelivered } = this
    const silence = { asked, heard, mostDelivered, locked: this.report?.locked ?? null }
    if (this.setup.workarounds.afterSilence(silence)) await this.setUpAgain()
  }

  private async setUpAgain(cause?: UserError): Promise<void> {
    let failure: unknown = cause
    await this.release()
    for (const delay of this.setup.timing.retries.slice(cause ? this.quickBreaks++ : 0)) {
      await pause(delay, undefined, { signal: this.ending.signal })
      try {
        return await this.connect()
      } catch (error) {
        failure = error
      }
    }
    throw failure
  }

  private async connect(): Promise<void> {
    const { workarounds } = this.setup
    for (let failure: unknown; ;) {
      this.ending.signal.throwIfAborted()
      const { transport } = workarounds
      const pids = this.pidsToAsk()
      try {
        await this.createFeed(transport, pids).open()
        this.ending.signal.throwIfAborted()
        this.noteRequest(pids)
        return this.planPidChange()
      } catch (error) {
        await this.release()
        // HTTP as a last resort may meet any web server, whose answer explains nothing.
        if (transport !== 'http' || workarounds.transports.length === 1 || !failure) failure = error
        if (!workarounds.afterFailure(error, pids) && !workarounds.abandon()) throw failure
      }
    }
  }

  private createFeed(transport: Transport, pids: PidList): Feed {
    const { servers, query, timing, workarounds } = this.setup
    const isCurrent = (): boolean => feed === this.feed
    const events: FeedEvents = {
      data: (chunk) => {
        if (isCurrent()) this.take(chunk)
      },
      heard: () => {
        if (!isCurrent()) return
        this.heard = true
        this.watch.heard()
      },
      report: (signal) => {
        if (!isCurrent()) return
        this.report = signal
        events.heard()
      },
      broken: (cause) => this.forFeed(feed, () => this.setUpAgain(cause)),
    }
    const request = { server: servers[transport], query, pids, timing, events }
    const feed: Feed =
      transport === 'http'
        ? new HttpFeed(request)
        : new RtspFeed({ ...request, interleaved: transport === 'tcp', setupPids: workarounds.setupPids })
    this.heard = false
    return (this.feed = feed)
  }

  private take(chunk: Uint8Array): void {
    this.watch.sawData()
    this.mostDelivered ??= 0
    this.multiplexPids?.push(chunk)
    this.setup.sink.data(chunk)
  }

  private noteRequest(pids: PidList): void {
    this.asked = pids
    if (!this.ended) this.watch.restart()
  }

  private noteDelivery(): void {
    this.quickBreaks = 0
    const count = this.asked === 'all' ? 0 : this.asked.length
    this.mostDelivered = Math.max(this.mostDelivered ?? 0, count)
    this.setup.workarounds.confirm()
  }

  /** Resolves when the server has been told, so that a server with one tuner has it free again. */
  private release(): Promise<void> {
    const { feed } = this
    this.feed = null
    this.report = null
    this.watch.stop()
    if (feed) {
      this.releasing = feed.close()
      this.lostEarlier += feed.lostDatagrams
    }
    return this.releasing
  }
}
