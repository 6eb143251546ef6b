import type { Span } from '@shared/time'
import type { Pmt } from '../../si/tables/psi'

/** A place from which a tape can be read. */
export interface TapeMark {
  offset: number
  position: number
  /** The stream's own clock at `position`, if it is known. */
  ticks: number | null
}

/** One service as bytes that can be entered anywhere: a file, or the live buffer. */
export interface Tape {
  readonly serviceId: number
  /** Taken to hold until the stream brings another. */
  readonly firstPmt: Pmt | null
  /** Set where there is no PCR: this stream's time stamps are then the clock. */
  readonly stampedPid: number | null
  /** The same array for as long as the tape lasts. */
  readonly gaps: Span[]
  readonly range: Span
  readonly growing: boolean
  /** A mark at the position or a little before it. */
  seek(position: number): Promise<TapeMark>
  /** Empty at the end; null if the offset is no longer held. */
  read(offset: number): Promise<Uint8Array | null>
}

export const READ_SIZE = 128 * 1024
