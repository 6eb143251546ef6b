import type { Unsubscribe } from '@shared/emitter'
import type { GuideEvent } from '@shared/event'
import type { Standard } from '@shared/standard'
import type { DecodingContext } from './context'
import type { DescriptorRegistry } from './descriptors/registry'
import type { Table } from './tables'
import type { EitEvent } from './tables/eit'
import type { TableRegistry } from './tables/registry'
import type { TextOptions } from './text/dvb-text'

/** What a standard may do to the multiplex that it is read from. */
export interface TableHost {
  readonly context: DecodingContext
  /** Receives and decodes the sections of one more PID, until the standard changes at the latest. */
  watchTables(pid: number): Unsubscribe
  /** Hands readers a section that was worked out from others, unless they have had it. */
  derive(section: Uint8Array): void
}

/** All that differs between the standards. */
export interface StandardProfile {
  descriptors: DescriptorRegistry
  tables: TableRegistry
  /** Received as well as DVB's own, once the stream is known to follow this standard. */
  extraPids: readonly number[]
  timeOffset: number
  /** Decodes one text field, or several that continue one another. */
  decodeText(fields: Uint8Array[], options: TextOptions, language?: string): string
  /** Called once for a multiplex. What it returns says whether a section that has arrived is to be read. */
  screen?(): (section: Uint8Array, pid: number | null) => boolean
  /** Called once for a multiplex. What it returns sees each new table, for those that point to others. */
  follow?(host: TableHost): (table: Table, pid: number | null) => void
  /** Amends what the guide has made of an event by DVB's rules. */
  refineEvent?(described: GuideEvent, event: EitEvent, context: DecodingContext): GuideEvent
}

/** Evidence that is not certain holds until other evidence comes. */
export interface Evidence {
  standard: Standard
  certain: boolean
}

/** Tells a standard from the stream. */
export interface StandardDetector {
  /** Received for as long as the standard is in doubt. */
  probePids: readonly number[]
  /** Sees each new section before any reader does, decoded by the standard assumed so far. */
  examine(table: Table, pid: number | null): Evidence | null
}
