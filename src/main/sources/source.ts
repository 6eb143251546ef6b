import type { UserError } from '@shared/messages'
import type { Signal } from '@shared/source'
import type { Tuning } from '@shared/tuning'

/** The PIDs that are wanted, most important first, so that a device with a limit drops the last. */
export type PidList = readonly number[] | 'all'

export interface StreamSink {
  /** Transport stream bytes, cut anywhere. They are valid only during the call. */
  data(chunk: Uint8Array): void
  /** The stream has ended for good. The tuner must still be closed. */
  lost(cause: UserError): void
}

export interface TuneRequest {
  tuning: Tuning
  pids: PidList
  sink: StreamSink
  /** Abandons the tuning, releasing whatever it has claimed. */
  abort: AbortSignal
}

/** One multiplex being received. */
export interface Tuner {
  /** A tuner may deliver more than it is asked for. */
  setPids(pids: PidList): void
  signal(): Signal | null
  /** Frees the device. It never rejects, and nothing reaches the sink afterwards. */
  close(): Promise<void>
}

/** A device, or anything else that delivers multiplexes. */
export interface Source {
  readonly id: string
  readonly name: string
  readonly tunerCount: number
  /** Rejects with a `UserError` that names the cause. Success does not mean that there is a signal. */
  tune(request: TuneRequest): Promise<Tuner>
  /** Only where the source knows its own multiplexes, so that a scan needs no band plan. */
  listMultiplexes?(): Promise<Tuning[]>
}

/** Keeps what a source has found out about its device from one run to the next. */
export interface QuirkMemory {
  load(): unknown
  save(quirks: unknown): void
}
