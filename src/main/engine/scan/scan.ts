import { message, type Message } from '@shared/messages'
import { canReceive, type FoundMultiplex, type ScanStatus } from '@shared/scan'
import type { SourceConfig } from '@shared/source'
import { SECOND, type Instant } from '@shared/time'
import type { Tuning } from '@shared/tuning'
import { adoptList } from '../../lineup/edits'
import type { Finding, Lineup } from '../../lineup/lineup'
import { tuningsInNit } from '../../lineup/nit-tunings'
import { distinctTunings, sameAttempt, sameChannel } from '../../lineup/same-tuning'
import { describeTuning } from '../../sources/describe-tuning'
import { BUSY } from '../../sources/reception'
import type { TunerPool } from '../../sources/tuner-pool'
import type { Itinerary } from './itinerary'
import { Probe, type Outcome } from './probe'

export interface ScanOptions {
  pool: TunerPool
  lineup: Lineup
  source: Pick<SourceConfig, 'id' | 'name' | 'tunerCount' | 'systems'>
  itinerary: Itinerary
  /** For a tuner that is slow to deliver. */
  patient: boolean
  /** The channels that are being recorded, which must stay where they are. */
  channelsInUse(): ReadonlySet<string>
  report(error: unknown): void
}

/** A search for channels with every tuner of one source that has nothing better to do. It acts only in `tick`. */
export class Scan {
  private state: ScanStatus['state'] = 'running'
  private queue: Tuning[] = []
  private probes: Probe[] = []
  private tunersToUse: number
  private readonly tried: Tuning[] = []
  private readonly received: Tuning[] = []
  private readonly found: FoundMultiplex[] = []
  private readonly failures: Message[] = []
  private lastTick: Instant | null = null

  constructor(private readonly options: ScanOptions) {
    this.putFirst(options.itinerary.tunings)
    this.tunersToUse = options.source.tunerCount
  }

  get running(): boolean {
    return this.state === 'running'
  }

  status(): ScanStatus {
    const { state, probes, found, queue, tried } = this
    return {
      sourceId: this.options.source.id,
      state,
      tried: tried.length - probes.length,
      total: tried.length + queue.length,
      trying: [...new Set(probes.filter((probe) => probe.hasTuner).map(({ route }) => describeTuning(route.tuning)))],
      found: [...found],
      problem: this.problem(),
    }
  }

  tick(now: Instant): void {
    if (!this.running) return
    // A computer that slept has not been listening.
    const elapsed = Math.min(Math.max(now - (this.lastTick ?? now), 0), SECOND)
    this.lastTick = now
    for (const probe of this.probes) {
      const outcome = this.probes.includes(probe) && probe.tick(elapsed)
      if (outcome) this.settle(probe, outcome)
    }
    this.startProbes()
    if (this.probes.length > 0) return
    if (this.found.length === 0) this.putFirst(this.options.itinerary.lastResorts)
    if (this.queue.length === 0) this.end('done')
  }

  /** What has been found stays. */
  cancel(): void {
    if (this.running) this.end('cancelled')
  }

  private isWorthTrying(tuning: Tuning): boolean {
    return (
      canReceive(this.options.source.systems, tuning.system) &&
      !this.received.some((other) => sameChannel(other, tuning)) &&
      !this.tried.some((other) => sameAttempt(other, tuning))
    )
  }

  private putFirst(tunings: Tuning[]): void {
    if (tunings.length === 0) return
    this.queue = distinctTunings([...tunings, ...this.queue]).filter((tuning) => this.isWorthTrying(tuning))
  }

  private startProbes(): void {
    const { pool, source, patient } = this.options
    while (this.probes.length < this.tunersToUse) {
      const tuning = this.queue.shift()
      if (!tuning) return
      if (!this.isWorthTrying(tuning)) continue
      this.tried.push(tuning)
      this.probes = [...this.probes, new Probe(pool, { sourceId: source.id, tuning }, patient)]
    }
  }

  private stop(...probes: Probe[]): void {
    for (const probe of probes) probe.close()
    this.probes = this.probes.filter((probe) => !probes.includes(probe))
  }

  private settle(probe: Probe, outcome: Outcome): void {
    const { route } = probe
    this.stop(probe)
    if (outcome.kind === 'found') return this.take(outcome.finding)
    if (outcome.kind === 'noSignal') return this.options.lineup.noteSignal(route, false)
    if (!BUSY.includes(outcome.cause.key) || this.tunersToUse === 1) return void this.failures.push(outcome.cause)
    // Other clients hold some of the device's tuners, so the multiplex waits for one of those that we have.
    this.tunersToUse--
    this.tried.splice(this.tried.indexOf(route.tuning), 1)
    this.queue.unshift(route.tuning)
  }

  private take(finding: Finding): void {
    const { lineup, itinerary } = this.options
    const { route, quality, catalogue } = finding
    const carriage = catalogue.carriage()!
    this.received.push(route.tuning)
    this.stop(...this.probes.filter((probe) => sameChannel(probe.route.tuning, route.tuning)))
    lineup.receive(finding, this.options.channelsInUse())
    const announced = tuningsInNit(catalogue.network() ?? [], route.tuning, carriage, { alternatives: true })
    // The NIT of a cable network names all of it, which spares trying rare parameters on every frequency.
    if (announced.length > 0) this.queue = this.queue.filter((tuning) => !itinerary.lastResorts.includes(tuning))
    this.putFirst(announced)

    const { originalNetworkId, transportStreamId, serviceIds } = carriage
    const services = serviceIds.map((serviceId) =>
      catalogue.describe({ originalNetworkId, transportStreamId, serviceId }),
    )
    const channels = services
      .filter(({ kind }) => kind !== 'data')
      .map(({ name, service }) => name || `${service.serviceId}`)
    this.found.push({ name: describeTuning(route.tuning), quality, channels })
  }

  private end(state: 'done' | 'cancelled'): void {
    const { lineup, itinerary } = this.options
    this.stop(...this.probes)
    this.state = state
    if (itinerary.order.length > 0) lineup.edit(adoptList(itinerary.order)).catch((error) => this.options.report(error))
  }

  /** A tuner command fails on every empty frequency, so failures matter only while nothing is found. */
  private problem(): Message | null {
    const { failures } = this
    const busy = failures.filter(({ key }) => BUSY.includes(key))
    if (this.found.length > 0) return busy[0] ? message('scan.someBusy', { count: busy.length, cause: busy[0] }) : null
    return (
      failures.at(-1) ?? (this.state === 'done' ? message('scan.noSignal', { source: this.options.source.name }) : null)
    )
  }
}
