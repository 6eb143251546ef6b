import type { Bridge, RequestInput } from '@shared/contract'
import type { Message } from '@shared/messages'
import type { Tuning } from '@shared/tuning'

/** What only the desktop can do. */
export interface Desktop {
  choosePath(what: RequestInput<'host.choosePath'>['what']): Promise<string | null>
  showInFolder(path: string): void
}

/** A running SAT>IP server on loopback. */
export interface DemoServer {
  host: string
  port: number
  tunerCount: number
  multiplexes: Tuning[]
  close(): Promise<void>
}

export interface DemoOptions {
  /** Where the demo keeps its pictures and sound, and the moment at which its schedule began. */
  folder: string
  /** Null where there is none: the demo then has a guide and records, without pictures. */
  ffmpeg: string | null
}

export interface EngineOptions {
  dataFolder: string
  defaultRecordingsFolder: string
  version: string
  desktop: Desktop | null
  /**
   * Milliseconds for which reading the cached guide may wait for the first request, so that a window opens without
   * sharing the processor. It does not wait while a recording is near.
   */
  headStart?: number
  startDemo(options: DemoOptions): Promise<DemoServer>
}

export interface Engine extends Bridge {
  /** Shows a host's own warning among the notices, in place of the last with that id; null takes it down. */
  warn(id: string, warning: Message | null): void
  /** Checks timers and tuners at once, as after the computer has slept. */
  resume(): void
  /** Closes files and frees tuners. A running recording goes on at the next start. */
  close(): Promise<void>
}
