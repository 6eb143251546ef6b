import type { Standard } from '@shared/standard'
import { DETECTORS } from './standards'
import type { Table } from './tables'

/** A stream that has not given itself away in so many distinct sections is taken for what it seems. */
const SECTIONS_TO_DECIDE = 2000

export interface ReceivedSection {
  bytes: Uint8Array
  pid: number | null
}

/** Weighs the evidence for a stream's standard, and keeps the sections that may have to be read again. */
export class StandardDetection {
  static readonly probePids = DETECTORS.flatMap(({ probePids }) => probePids)
  standard: Standard = 'dvb'
  decided = false
  private readonly kept: ReceivedSection[] = []
  private latestTime: ReceivedSection | null = null
  private seen = 0

  examine(table: Table, pid: number | null): void {
    const received = { bytes: table.section.bytes, pid }
    if (table.kind === 'time') this.latestTime = received
    // A running status is true only at the moment that it is sent.
    else if (table.kind !== 'rst') this.kept.push(received)
    for (const detector of DETECTORS) {
      const evidence = detector.examine(table, pid)
      if (!evidence) continue
      this.standard = evidence.standard
      this.decided = evidence.certain
      break
    }
    if (table.kind !== 'time' && ++this.seen >= SECTIONS_TO_DECIDE) this.decided = true
  }

  /** In the order of arrival, with only the latest time of day, which comes last. */
  sections(): ReceivedSection[] {
    return this.latestTime ? [...this.kept, this.latestTime] : [...this.kept]
  }
}
