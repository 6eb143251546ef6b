import { stat } from 'node:fs/promises'
import type { DataProgress } from '@shared/contract/data'
import type { TunerPurpose } from '@shared/contract/tuners'
import { explain, message, type Message } from '@shared/messages'
import { DataReceiver } from '../../datacast/data-receiver'
import type { DecodingOptions } from '../../si/multiplex'
import { describeTuning } from '../../sources/describe-tuning'
import { fileCapture } from '../../sources/file/capture'
import type { MultiplexTarget } from '../../sources/reception'
import type { Lease, TunerPool } from '../../sources/tuner-pool'
import { feedLive } from './live-feed'
import { NO_SPOOL, readCapture } from './read-capture'
import type { SpoolFolder } from './spool-folder'

/** Where a session's packets come from. */
export interface DataInput {
  readonly receiver: DataReceiver
  progress(): DataProgress
  /** `watched`: a page is still showing it. */
  tick?(watched: boolean): void
  close(): void | Promise<void>
}

export class FileInput implements DataInput {
  receiver = new DataReceiver({ spool: NO_SPOOL, now: () => 0 })
  private current: DataProgress = { state: 'reading', fraction: 0, problem: null }
  private readonly abort = new AbortController()
  private readonly reading: Promise<void>

  constructor(path: string, spool: SpoolFolder, decoding?: DecodingOptions) {
    this.reading = this.read(path, spool, decoding).then(
      () => void (this.current = { state: 'done', fraction: 1, problem: null }),
      (error: unknown) => void (this.current = { ...this.current, state: 'failed', problem: explain(error) }),
    )
  }

  progress(): DataProgress {
    return this.current
  }

  close(): Promise<void> {
    this.abort.abort()
    return this.reading
  }

  private async read(path: string, spool: SpoolFolder, decoding?: DecodingOptions): Promise<void> {
    // Reading it says better why a file cannot be read.
    const { size } = await stat(path).catch(() => ({ size: 0 }))
    await readCapture(fileCapture(path), {
      spool,
      decoding,
      abort: this.abort.signal,
      onProgress: (receiver, bytesRead) => {
        this.receiver = receiver
        this.current = { ...this.current, fraction: Math.min(1, bytesRead / size) }
        return spool.flush()
      },
    })
    await spool.flush()
  }
}

/** The pool and the multiplex as they now are; null once no source receives it. */
export type TunerFinder = () => { pool: TunerPool; target: MultiplexTarget } | null

const OUTRANKING: TunerPurpose[] = ['watch', 'live', 'recording']

function isOutranked(pool: TunerPool, { routes }: MultiplexTarget): boolean {
  const names = routes.map(({ tuning }) => describeTuning(tuning))
  return pool
    .status()
    .some(({ tunedTo, purposes }) => names.includes(tunedTo ?? '') && purposes.some((one) => OUTRANKING.includes(one)))
}

export class LiveInput implements DataInput {
  readonly receiver: DataReceiver
  private held: { pool: TunerPool; lease: Lease; stopFeed: () => void } | null = null
  private failure: Message | null = null

  constructor(
    private readonly findTuners: TunerFinder,
    private readonly spool: SpoolFolder,
    decoding?: DecodingOptions,
  ) {
    this.receiver = new DataReceiver({ spool, decoding, now: Date.now })
    this.tick(true)
  }

  progress(): DataProgress {
    const { failure, held } = this
    if (failure) return { state: 'failed', fraction: null, problem: failure }
    const { receiving = false, problem = null, claim } = held?.lease ?? {}
    const limited = claim?.wholeMultiplex === false ? message('data.sharedTuner') : null
    return { state: receiving ? 'receiving' : 'waiting', fraction: null, problem: problem ?? limited }
  }

  tick(watched: boolean): void {
    this.spool.flush().catch((error: unknown) => this.fail(explain(error)))
    if (this.failure) return
    const tuners = this.findTuners()
    if (!tuners) return this.fail(message('data.noSuchMultiplex'))
    const { pool, target } = tuners
    if (!watched || this.held?.pool !== pool) this.close()
    if (!watched) return
    if (!this.held) {
      const lease = pool.acquire(target, { purpose: 'data', rank: 0 })
      this.held = {
        pool,
        lease,
        stopFeed: feedLive(lease.multiplex, this.receiver, (error) => this.fail(explain(error))),
      }
    }
    // Asking for more could overrun a device's PID filters or its network, at the cost of what it is recording.
    this.held.lease.claim.wholeMultiplex = !isOutranked(pool, target)
  }

  close(): void {
    this.held?.stopFeed()
    this.held?.lease.release()
    this.held = null
  }

  private fail(cause: Message): void {
    this.failure ??= cause
    this.close()
  }
}
