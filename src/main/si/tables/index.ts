import { MalformedError } from '../../mpeg/bit-reader'
import { isLongForm, readSection, type Section } from '../../mpeg/section'
import type { AribTable } from '../arib/tables'
import type { AtscTable } from '../atsc/tables'
import type { DecodingContext } from '../context'
import type { DvbTable } from './dvb'

/** A section that the standard does not define. Its bytes are in `section`. */
export interface UnknownTable {
  kind: 'unknown'
  section: Section
}

/** One decoded section. */
export type Table = (DvbTable | AribTable | AtscTable | UnknownTable) & {
  /** It was not broadcast, but stands for what another standard's tables say. */
  derived?: true
}

/** Null for a section that does not follow its table's syntax. The table keeps views of `bytes`. */
export function readTable(bytes: Uint8Array, context: DecodingContext): Table | null {
  try {
    const syntax = context.profile.tables.find(bytes[0] ?? 0xff)
    // Such a table has no header beyond its table_id, whatever the flag says.
    const section = syntax?.form === 'either' ? { ...readSection(bytes.subarray(0, 1)), bytes } : readSection(bytes)
    if (!syntax) return { kind: 'unknown', section }
    const fits = syntax.form === 'either' || isLongForm(bytes) === (syntax.form === 'long')
    return fits ? syntax.read(section, context) : null
  } catch (error) {
    if (error instanceof MalformedError) return null
    throw error
  }
}
