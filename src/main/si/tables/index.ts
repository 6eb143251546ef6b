import { MalformedError } from '../../mpeg/bit-reader'
import { isLongForm, readSection, type Section } from '../../mpeg/section'
import type { TextOptions } from '../text/dvb-text'
import { readEit, type Eit } from './eit'
import { isEit, TableId } from './ids'
import { readNit, type Nit } from './nit'
import { readPat, readPmt, type Pat, type Pmt } from './psi'
import { readRst, type Rst } from './rst'
import { readSdt, type Sdt } from './sdt'
import { readTimeTable, type TimeTable } from './time'

/** One decoded section. */
export type Table = Pat | Pmt | Nit | Sdt | Eit | TimeTable | Rst

function decode(section: Section, text: TextOptions): Table | null {
  const { tableId } = section
  if (!isLongForm(section.bytes)) {
    if (tableId === TableId.tdt || tableId === TableId.tot) return readTimeTable(section)
    return tableId === TableId.rst ? readRst(section) : null
  }
  if (isEit(tableId)) return readEit(section, text)
  if (tableId === TableId.pat) return readPat(section)
  if (tableId === TableId.pmt) return readPmt(section, text)
  if (tableId === TableId.nitActual || tableId === TableId.nitOther) return readNit(section, text)
  if (tableId === TableId.sdtActual || tableId === TableId.sdtOther) return readSdt(section, text)
  return null
}

/** Null for a table that is unknown or malformed. The table keeps views of `bytes`. */
export function readTable(bytes: Uint8Array, text: TextOptions): Table | null {
  try {
    return decode(readSection(bytes), text)
  } catch (error) {
    if (error instanceof MalformedError) return null
    throw error
  }
}
