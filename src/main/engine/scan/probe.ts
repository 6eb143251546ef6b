import type { Unsubscribe } from '@shared/emitter'
import { message, type Message } from '@shared/messages'
import { SECOND } from '@shared/time'
import type { Finding } from '../../lineup/lineup'
import { ServiceCatalogue } from '../../lineup/service-catalogue'
import { describeTuning } from '../../sources/describe-tuning'
import type { Route } from '../../sources/reception'
import type { Lease, TunerPool } from '../../sources/tuner-pool'

/** How long to wait for packets: from a tuner that reports no lock, one that also reports a signal, and any other. */
const NO_LOCK_PATIENCE = 3 * SECOND
const WEAK_SIGNAL_PATIENCE = 6 * SECOND
const SILENCE_PATIENCE = 20 * SECOND
const SOME_SIGNAL = 0.3
/** TS 101 211 §4.4 has the SDT come round every 2 s and the NIT every 10 s. These allow for lost sections. */
const SDT_PATIENCE = 6 * SECOND
const NIT_PATIENCE = 12 * SECOND
const PMT_PATIENCE = 3 * SECOND
/** Some servers pass only 16 PIDs, and the tables take half of those. */
const PMTS_AT_ONCE = 6

export type Outcome = { kind: 'found'; finding: Finding } | { kind: 'noSignal' } | { kind: 'failed'; cause: Message }

/** One try at one route, until its services are known or it is clear that nothing is there. */
export class Probe {
  private readonly lease: Lease
  private readonly catalogue = new ServiceCatalogue()
  private readonly stopListening: Unsubscribe
  private readonly pmtWatches = new Map<number, Unsubscribe>()
  private readonly qualities: number[] = []
  private silentFor = 0
  private unlockedFor = 0
  private receivedFor = 0

  /** A `patient` probe waits for packets for as long as a recording would. */
  constructor(
    pool: TunerPool,
    readonly route: Route,
    private readonly patient: boolean,
  ) {
    const id = `scan ${route.sourceId} ${JSON.stringify(route.tuning)}`
    this.lease = pool.acquire({ id, routes: [route] }, { purpose: 'scan', rank: 0 })
    this.stopListening = this.lease.multiplex.tables.on((table) => this.catalogue.add(table))
  }

  get hasTuner(): boolean {
    return this.lease.sourceId !== null
  }

  get receiving(): boolean {
    return this.lease.receiving
  }

  /** Null while it is undecided. Time without a tuner does not count. */
  tick(elapsed: number): Outcome | null {
    if (!this.hasTuner) {
      this.silentFor = this.unlockedFor = 0
      return null
    }
    if (this.receiving) return this.gather(elapsed)
    const { problem } = this.lease
    if (!problem) return this.awaitPackets(elapsed)
    if (this.catalogue.carriage()?.described) return this.conclude()
    return ['source.noLock', 'tuner.silent'].includes(problem.key)
      ? { kind: 'noSignal' }
      : { kind: 'failed', cause: problem }
  }

  close(): void {
    for (const stop of [this.stopListening, ...this.pmtWatches.values()]) stop()
    this.lease.release()
  }

  private awaitPackets(elapsed: number): Outcome | null {
    const { signal } = this.lease
    const { tuning } = this.route
    this.silentFor += elapsed
    this.unlockedFor = signal?.locked === false ? this.unlockedFor + elapsed : 0
    if (this.patient || tuning.system === 'named') return null
    // A dish's switch, too, needs its time.
    const promising = 'polarisation' in tuning || (signal?.strength ?? 0) >= SOME_SIGNAL
    const unlocked = this.unlockedFor >= (promising ? WEAK_SIGNAL_PATIENCE : NO_LOCK_PATIENCE)
    return unlocked || this.silentFor >= SILENCE_PATIENCE ? { kind: 'noSignal' } : null
  }

  private gather(elapsed: number): Outcome | null {
    const { catalogue, lease } = this
    const level = lease.signal?.quality ?? lease.signal?.strength
    if (typeof level === 'number') this.qualities.push(level)
    const waited = (this.receivedFor += elapsed)
    const carriage = catalogue.carriage()
    // ATSC has no NIT, and most streams have had theirs taken out.
    const nitPatience = { atsc: 0, named: SDT_PATIENCE }[this.route.tuning.system as string] ?? NIT_PATIENCE
    const hasServices = (carriage?.described && carriage.complete) || waited >= SDT_PATIENCE
    const hasNetwork = catalogue.network() !== null || waited >= nitPatience
    const hasStreams = this.followPmts() || waited >= PMT_PATIENCE
    return hasServices && hasNetwork && hasStreams ? this.conclude() : null
  }

  /** Returns whether all have come. */
  private followPmts(): boolean {
    const { multiplex } = this.lease
    const programs = multiplex.programs()
    const awaited = (programs ?? []).map(({ serviceId }) => serviceId).filter((id) => !this.catalogue.composition(id))
    for (const [serviceId, stop] of this.pmtWatches) {
      if (awaited.includes(serviceId)) continue
      stop()
      this.pmtWatches.delete(serviceId)
    }
    for (const serviceId of awaited.slice(0, PMTS_AT_ONCE).filter((id) => !this.pmtWatches.has(id))) {
      this.pmtWatches.set(
        serviceId,
        multiplex.watchPmt(serviceId, (pmt) => this.catalogue.add(pmt)),
      )
    }
    return programs !== null && awaited.length === 0
  }

  private conclude(): Outcome {
    const { route, catalogue, qualities } = this
    if (!catalogue.carriage()) {
      return { kind: 'failed', cause: message('scan.noServices', { multiplex: describeTuning(route.tuning) }) }
    }
    const median = [...qualities].sort((a, b) => a - b)[qualities.length >> 1]
    // In tenths, so that noise does not decide between two receptions.
    const quality = median === undefined ? null : Math.round(median * 10) / 10
    return { kind: 'found', finding: { route, quality, catalogue } }
  }
}
